//! A file that is to be replaced, whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::output::Output;
use crate::error::{Error, Result, write_failure};

pub struct Destination {
    path: PathBuf,
}

impl Destination {
    /// Finds out before the work whether its result can be saved.
    pub fn new(path: &Path) -> Result<Self> {
        // Through a link, it is the target that is replaced.
        let destination = Self { path: fs::canonicalize(path).unwrap_or_else(|_| path.into()) };
        if destination.path.is_dir() {
            return Err(destination.failure(io::ErrorKind::IsADirectory.into()));
        }
        if !destination.is_device() {
            destination.draft().map_err(|error| destination.failure(error))?;
        }
        Ok(destination)
    }

    /// A device or a pipe cannot be replaced, only written to.
    fn is_device(&self) -> bool {
        fs::metadata(&self.path).is_ok_and(|metadata| !metadata.is_file())
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        let folder = match self.path.parent() {
            Some(folder) if !folder.as_os_str().is_empty() => folder,
            _ => Path::new("."),
        };
        let draft = tempfile::Builder::new()
            .prefix(".radicand")
            .make_in(folder, |path| File::create_new(path))?;
        if let Ok(old) = fs::metadata(&self.path) {
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(draft)
    }

    fn failure(&self, error: io::Error) -> Error {
        write_failure(error).about(self.path.display())
    }

    pub fn write(&self, contents: impl FnOnce(&mut Output) -> Result<()>) -> Result<()> {
        let failure = |error| self.failure(error);
        let fill = |file: File| {
            let mut out = Output::new(Box::new(file), false);
            contents(&mut out).map_err(|error| error.about(self.path.display()))?;
            out.flush().map_err(failure)
        };
        if self.is_device() {
            return fill(File::create(&self.path).map_err(failure)?);
        }
        let draft = self.draft().map_err(failure)?;
        fill(draft.as_file().try_clone().map_err(failure)?)?;
        draft.as_file().sync_all().map_err(failure)?;
        draft.persist(&self.path).map(drop).map_err(|error| failure(error.error))
    }
}

//! A file that is written as the shell's `>` would, except that a failure leaves it as it was.
//!
//! It is written in place, so it keeps its links, its owner and its permissions, and there is no
//! draft to leave behind. What is overwritten is held in memory, to be put back if need be.

use std::cell::RefCell;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::output::Output;
use crate::error::{Error, Result, write_failure};

/// While this is held, no file is half written. Whatever ends the program takes it first.
pub fn between_saves() -> MutexGuard<'static, ()> {
    static SAVING: Mutex<()> = Mutex::new(());
    SAVING.lock().unwrap_or_else(PoisonError::into_inner)
}

pub struct Destination {
    path: PathBuf,
    kind: Kind,
}

enum Kind {
    StandardOutput,
    StandardError,
    /// A device, a pipe or another open descriptor, which can only be added to.
    Stream,
    /// Where the links lead, even if nothing is there yet.
    File(PathBuf),
}

impl Kind {
    fn of(path: &Path) -> Self {
        const MOST_LINKS: usize = 40;
        let mut path = path.to_path_buf();
        for _ in 0..MOST_LINKS {
            let descriptor = path.strip_prefix("/dev/fd").or(path.strip_prefix("/proc/self/fd"));
            match descriptor.ok().and_then(Path::to_str) {
                Some("1") => return Self::StandardOutput,
                Some("2") => return Self::StandardError,
                Some(_) => return Self::Stream,
                None => {}
            }
            let Ok(target) = fs::read_link(&path) else { break };
            path = path.parent().unwrap_or(&path).join(target);
        }
        match fs::metadata(&path) {
            Ok(metadata) if !metadata.is_file() && !metadata.is_dir() => Self::Stream,
            _ => Self::File(path),
        }
    }
}

impl Destination {
    /// Finds out before the work whether its result can be saved.
    pub fn new(path: &Path) -> Result<Self> {
        let destination = Self { path: path.into(), kind: Kind::of(path) };
        if let Kind::File(target) = &destination.kind {
            let _saving = between_saves();
            let probe = open(target).and_then(|(file, is_new)| {
                drop(file);
                if is_new { fs::remove_file(target) } else { Ok(()) }
            });
            probe.map_err(|error| destination.failure(error))?;
        }
        Ok(destination)
    }

    fn failure(&self, error: io::Error) -> Error {
        write_failure(error).about(self.path.display())
    }

    pub fn write(&self, contents: impl FnOnce(&mut Output) -> Result<()>) -> Result<()> {
        let failure = |error| self.failure(error);
        let gathered = Gathered::default();
        let sink: Box<dyn Write> = match self.kind {
            Kind::StandardOutput => Box::new(io::stdout()),
            Kind::StandardError => Box::new(io::stderr()),
            Kind::Stream => {
                Box::new(File::options().append(true).open(&self.path).map_err(failure)?)
            }
            Kind::File(_) => Box::new(gathered.clone()),
        };
        let mut out = Output::new(sink, false);
        contents(&mut out).map_err(|error| error.about(self.path.display()))?;
        out.flush().map_err(failure)?;
        match &self.kind {
            Kind::File(target) => replace(target, &gathered.0.take()).map_err(failure),
            _ => Ok(()),
        }
    }
}

/// The file, unchanged, and whether it had to be made.
fn open(path: &Path) -> io::Result<(File, bool)> {
    match File::options().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            Ok((File::create_new(path)?, true))
        }
        opened => Ok((opened?, false)),
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let _saving = between_saves();
    let (mut file, is_new) = open(path)?;
    let length = file.metadata()?.len();
    let mut overwritten = Vec::new();
    // A file that may be written but not read cannot be put back.
    if let Ok(old) = File::open(path) {
        old.take(bytes.len() as u64).read_to_end(&mut overwritten)?;
    }
    let written = file.write_all(bytes).and_then(|()| file.sync_data());
    let outcome = written.and_then(|()| file.set_len(bytes.len() as u64));
    if outcome.is_err() {
        // If this fails too, the first failure is still the one to tell.
        let _ = file.set_len(length);
        let _ = file.rewind().and_then(|()| file.write_all(&overwritten));
        drop(file);
        if is_new {
            let _ = fs::remove_file(path);
        }
    }
    outcome
}

#[derive(Clone, Default)]
struct Gathered(Rc<RefCell<Vec<u8>>>);

impl Write for Gathered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut gathered = self.0.borrow_mut();
        gathered.try_reserve(bytes.len())?;
        gathered.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Makes a signal wait for a file that is being written. One for passing the limit on a file's size
/// is dropped, so that the write fails and can be undone.
#[cfg(unix)]
pub fn put_off_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ])?;
    std::thread::Builder::new().spawn(move || {
        for signal in signals.forever().filter(|&signal| signal != SIGXFSZ) {
            let _saving = between_saves();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

//! Where printed results go: standard output or a file, as text, JSON or CSV.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};
use tempfile::NamedTempFile;

use crate::error::{Error, Result, write_failure};
use crate::text;

pub struct Output {
    sink: BufWriter<Box<dyn Write>>,
    ascii: bool,
}

/// Writes a message to standard error. If that fails, there is nobody left to tell.
pub fn tell(message: &str, ascii: bool) {
    let _ = writeln!(
        io::stderr(),
        "radicand: {}",
        if ascii { text::ascii(message) } else { message.into() }
    );
}

impl Output {
    pub fn new(sink: Box<dyn Write>, ascii: bool) -> Self {
        Self { sink: BufWriter::with_capacity(1 << 16, sink), ascii }
    }

    pub fn text(&mut self, text: &str) -> Result<()> {
        let transliterated = (self.ascii && !text.is_ascii()).then(|| text::ascii(text));
        self.write_all(transliterated.as_deref().unwrap_or(text).as_bytes()).map_err(write_failure)
    }

    pub fn line(&mut self, line: impl Display) -> Result<()> {
        self.text(&line.to_string())?;
        self.text("\n")
    }

    /// Rows in columns, each aligned to the right if its place in `alignment` holds `>`.
    pub fn table<const N: usize>(&mut self, alignment: &str, rows: &[[String; N]]) -> Result<()> {
        let spelled = |cell: &String| if self.ascii { text::ascii(cell) } else { cell.clone() };
        let rows: Vec<[String; N]> = rows.iter().map(|row| row.each_ref().map(spelled)).collect();
        text::columns(alignment, &rows).into_iter().try_for_each(|line| self.line(line))
    }

    pub fn note(&self, notes: impl IntoIterator<Item = String>) {
        notes.into_iter().for_each(|note| tell(&note, self.ascii));
    }

    pub fn json(&mut self, value: &impl Serialize) -> Result<()> {
        serde_json::to_writer(&mut *self, value).map_err(|error| write_failure(error.into()))?;
        self.text("\n")
    }

    pub fn csv<const N: usize>(
        &mut self,
        header: [&str; N],
        rows: impl Iterator<Item = [String; N]>,
    ) -> Result<()> {
        let mut writer = csv::Writer::from_writer(self);
        let failure = |error: csv::Error| match error.into_kind() {
            csv::ErrorKind::Io(error) => write_failure(error),
            _ => unreachable!("every row has N fields"),
        };
        writer.write_record(header).map_err(failure)?;
        for row in rows {
            writer.write_record(row.map(inert)).map_err(failure)?;
        }
        writer.flush().map_err(write_failure)
    }
}

/// Keeps a spreadsheet from running text as a formula. A negative number stays a number.
fn inert(field: String) -> String {
    let is_formula =
        field.trim_start().starts_with(['=', '+', '-', '@']) && field.parse::<f64>().is_err();
    if is_formula { format!("'{field}") } else { field }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush()
    }
}

/// A JSON string that is made only as it is written.
pub struct Shown<T>(pub T);

impl<T: Display> Serialize for Shown<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

/// A JSON array whose items are made only as they are written.
pub struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// A file that is to be replaced, whole or not at all.
pub struct Destination(PathBuf);

impl Destination {
    /// Finds out before the work whether its result can be saved.
    pub fn new(path: &Path) -> Result<Self> {
        // Through a link, it is the target that is replaced.
        let destination = Self(fs::canonicalize(path).unwrap_or_else(|_| path.into()));
        if destination.0.is_dir() {
            return Err(destination.failure(io::ErrorKind::IsADirectory.into()));
        }
        if !destination.is_device() {
            destination.draft().map_err(|error| destination.failure(error))?;
        }
        Ok(destination)
    }

    /// A device or a pipe cannot be replaced, only written to.
    fn is_device(&self) -> bool {
        fs::metadata(&self.0).is_ok_and(|metadata| !metadata.is_file())
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        let folder = self
            .0
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let draft = tempfile::Builder::new()
            .prefix(".radicand")
            .make_in(folder, |path| File::create_new(path))?;
        if let Ok(old) = fs::metadata(&self.0) {
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(draft)
    }

    fn failure(&self, error: io::Error) -> Error {
        write_failure(error).about(self.0.display())
    }

    pub fn write(&self, contents: impl FnOnce(&mut Output) -> Result<()>) -> Result<()> {
        let failure = |error| self.failure(error);
        let fill = |file: File| {
            let mut out = Output::new(Box::new(file), false);
            contents(&mut out).map_err(|error| error.about(self.0.display()))?;
            out.flush().map_err(failure)
        };
        if self.is_device() {
            return fill(File::create(&self.0).map_err(failure)?);
        }
        let draft = self.draft().map_err(failure)?;
        fill(draft.as_file().try_clone().map_err(failure)?)?;
        draft.as_file().sync_all().map_err(failure)?;
        draft.persist(&self.0).map(drop).map_err(|error| failure(error.error))
    }
}

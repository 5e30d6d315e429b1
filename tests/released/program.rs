//! Runs today's program among the recorded files.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_radicand");

pub struct Output {
    /// `None` if a signal ended the program.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// A file or folder beside this source.
pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

pub fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// Runs a line such as `radicand isqrt - < whole.txt` in `files/`, as a shell would.
pub fn run(line: &str) -> Output {
    let mut command = Command::new(PROGRAM);
    let mut words = shlex::split(line).expect("every quotation mark is closed");
    if let [.., sign, name] = words.as_slice()
        && sign == "<"
    {
        command.write_stdin(read(&format!("files/{name}")));
        words.truncate(words.len() - 2);
    }
    assert_eq!(words[0], "radicand");
    command.args(&words[1..]).current_dir(path("files"));
    // The recordings are in UTF-8, whatever the locale of the person who runs the tests.
    command.env("LC_ALL", "C.UTF-8");
    let output = command.output().unwrap();
    Output {
        status: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The standard output of a line that must succeed.
pub fn printed(line: &str) -> String {
    let output = run(line);
    assert_eq!(output.status, Some(0), "{line}: {}", output.stderr);
    output.stdout
}

//! `-o` does what `>` does, except that a failure keeps the old file.
#![cfg(unix)]

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

/// What a script prints in a new folder, where `save` writes 1/3 to a file. Permissions do not bind
/// the superuser, who therefore runs it as nobody.
fn outcome(script: &str) -> String {
    const NOBODY: u32 = 65_534;
    let folder = tempfile::tempdir().unwrap();
    std::fs::set_permissions(&folder, std::fs::Permissions::from_mode(0o777)).unwrap();
    let program = folder.path().join("radicand");
    let copied = Command::new("install").arg(env!("CARGO_BIN_EXE_radicand")).arg(&program).status();
    assert!(copied.unwrap().success());
    let script = format!("mkdir d; cd d; save() {{ \"$0\" digits 1/3 -d 3 -o \"$@\"; }}; {script}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).arg(&program).current_dir(&folder);
    if rustix::process::geteuid().is_root() {
        shell.uid(NOBODY).gid(NOBODY);
    }
    let printed = String::from_utf8(shell.output().unwrap().stdout).unwrap();
    printed.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn an_open_descriptor_is_added_to() {
    assert_eq!(outcome("echo old > log; save /dev/stdout >> log; cat log"), "old 0.333");
    assert_eq!(outcome("{ echo a; save /dev/stdout; echo b; } > log; cat log"), "a 0.333 b");
    assert_eq!(outcome("echo old > log; save /dev/fd/3 3>> log; cat log"), "old 0.333");
}

#[test]
fn a_read_only_file_is_refused() {
    assert_eq!(outcome("echo old > f; chmod 444 f; save f; echo $?; cat f"), "1 old");
}

#[test]
fn links_stay_links() {
    assert_eq!(outcome("ln -s target link; save link; cat target; readlink link"), "0.333 target");
    assert_eq!(outcome("echo a longer text > f; ln f g; save f; cat g"), "0.333");
}

#[test]
fn the_folder_need_not_be_writable() {
    assert_eq!(outcome("echo old > f; chmod 555 .; save f; chmod 755 .; cat f"), "0.333");
}

#[test]
fn a_failure_keeps_the_old_file_and_leaves_no_other() {
    let too_long = r#"(ulimit -f 1; "$0" digits -d 5000 -o $name); echo $?"#;
    let script = format!("echo old > f; for name in f new; do {too_long}; done; cat f; ls -A");
    assert_eq!(outcome(&script), "1 1 old f");
    assert_eq!(outcome(r#""$0" digits 1/0 -o new; ls -A"#), "");
}

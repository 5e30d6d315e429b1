//! The rules, tried on small crates whose faults are known.

use std::collections::BTreeMap;

use crate::resolve::Crate;
use crate::rules;

fn files(texts: &[(&str, &str)]) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for &(file, text) in texts {
        files.insert(file.into(), text.into());
    }
    files
}

/// The upward imports of a crate of three layers, with this text in a file of the middle one.
fn upward_imports(text: &str) -> Vec<String> {
    let source = Crate::new(&files(&[
        ("lib.rs", "pub use tui::run; pub use tui::run as start; pub use work::Job; fn own() {}"),
        ("tui/mod.rs", "pub use crate::work::Job; pub use app::*;"),
        ("tui/app.rs", "pub fn run() {}"),
        ("real/mod.rs", "pub struct Real; mod tui { pub fn near() {} }"),
        ("real/ball.rs", text),
        ("work.rs", "pub struct Job;"),
    ]));
    Vec::from_iter(rules::upward_imports(&source, &["tui", "real", "work"]))
}

#[test]
fn an_upward_import_is_found_however_it_is_spelled() {
    for text in [
        "use crate::tui;",
        "use crate::{tui, work};",
        "use crate::{work::{self, Job}, {tui::{app::run}}};",
        "use crate::{\n    work,\n    tui as screen,\n};",
        "use {std::fmt, crate::tui::*};",
        "pub(crate) use crate::tui::{self};",
        "use crate::tui::Job;",
        "use super::super::tui;",
        "use self::super::{super::tui};",
        "mod inner { use super::super::super::tui; }",
        "#[cfg(test)] mod tests { use crate::tui; }",
        "use crate::run;",
        "use crate::{Job, start};",
        "use crate::*; fn f() { run() }",
        "use crate as root; fn f() { root::run() }",
        "fn f() { use crate::tui; }",
        "fn f() { crate :: tui :: run() }",
        "fn f() { super::super::run() }",
        "fn f() { for _ in 0..crate::tui::run() {} }",
        "fn f() -> Vec<crate::tui::Job> { todo!() }",
        "fn f() { println!(\"{}\", crate::run()) }",
        "macro_rules! m { () => { $crate::tui::run() } }",
        "struct S(pub (crate::tui::Job, u8));",
        "#[arg(value_parser = crate::tui::run)] struct S;",
    ] {
        assert_eq!(upward_imports(text), ["real/ball.rs imports tui"], "{text}");
    }
    assert_eq!(upward_imports("use crate::own;"), ["real/ball.rs imports the crate root"]);
}

#[test]
fn what_only_looks_like_an_upward_import_passes() {
    for text in [
        "use crate::{Job, real::Real, work};",
        "use super::super::work;",
        "use super::tui::near;",
        "mod inner { use super::super::tui; }",
        "use ratatui::tui;",
        "pub(crate) fn run(tui: u8) {}",
        "use crate::*; fn f(job: Job) { job.run() }",
        "// crate::tui\n/* crate::tui */ /// [`crate::tui`]\nconst S: &str = \"crate::tui\";",
        "fn f() -> impl Sized + use<> {}",
    ] {
        assert!(upward_imports(text).is_empty(), "{text}");
    }
}

#[test]
fn modules_and_layers_must_match() {
    let source = Crate::new(&files(&[
        ("lib.rs", "mod inline {}"),
        ("main.rs", ""),
        ("folder/mod.rs", ""),
        ("file.rs", ""),
        ("work.rs", ""),
    ]));
    let expected = [
        "file is in no layer",
        "folder is in no layer",
        "inline is in no layer",
        "the layer gone does not exist",
    ];
    assert_eq!(Vec::from_iter(rules::unmatched_layers(&source, &["gone", "work"])), expected);
}

/// The loops in a folder that re-exports `A`, `B` and `C`, with these texts added to its files.
fn loops(parent: &str, a: &str, b: &str, c: &str) -> Vec<String> {
    let parent = format!("pub use a::A; pub(crate) use self::{{b::B, c::*}}; {parent}");
    let source = Crate::new(&files(&[
        ("lib.rs", "pub use m::A;"),
        ("m/mod.rs", &parent),
        ("m/a.rs", &format!("pub struct A; {a}")),
        ("m/b.rs", &format!("pub struct B; {b}")),
        ("m/c.rs", &format!("pub struct C; {c}")),
    ]));
    Vec::from_iter(rules::loops(&source))
}

#[test]
fn two_files_that_import_each_other_are_a_loop() {
    for b in [
        "use super::a::A;",
        "use super::A;",
        "use crate::A as Other;",
        "use super::a; fn f() { a::A::new() }",
        "use super::*; fn f(_: A) {}",
        "mod inner { use crate::m::A; }",
        "#[cfg(test)] mod tests {} use super::A;",
        "#[cfg(not(test))] use super::A;",
    ] {
        assert_eq!(
            loops("", "use super::B;", b, ""),
            ["m/a.rs -> m/b.rs\nm/b.rs -> m/a.rs\n"],
            "{b}"
        );
    }
}

#[test]
fn a_longer_loop_is_found_through_a_glob() {
    assert_eq!(
        loops("", "use super::B;", "use super::C;", "use super::A;"),
        ["m/a.rs -> m/b.rs\nm/b.rs -> m/c.rs\nm/c.rs -> m/a.rs\n"]
    );
}

#[test]
fn a_parent_is_party_to_a_loop_only_if_it_uses_its_child() {
    assert!(loops("struct Shared;", "use super::Shared;", "", "").is_empty());
    assert_eq!(
        loops("struct Shared(A);", "use super::Shared;", "", ""),
        ["m/a.rs -> m/mod.rs\nm/mod.rs -> m/a.rs\n"]
    );
}

#[test]
fn tests_and_imports_in_one_direction_make_no_loop() {
    for b in [
        "use super::C;",
        "use super::*; fn f(_: C) {}",
        "#[cfg(test)] use super::A;",
        "#[cfg(test)] mod tests { mod deeper { use crate::A; } }",
        "#[cfg(all(test, unix))] pub(crate) mod tests { use crate::A; }",
    ] {
        assert!(loops("", "use super::{B, C};", b, "").is_empty(), "{b}");
    }
    assert!(loops("#[cfg(test)] mod b;", "use super::B;", "use super::A;", "").is_empty());
}

#[test]
fn knowledge_of_the_command_line_is_found_in_code_and_not_in_comments() {
    let count = |text: &str| {
        let source = Crate::new(&files(&[("explore/a.rs", text), ("cli.rs", "use clap;")]));
        rules::command_line_knowledge(&source, "explore").len()
    };
    for text in [
        "#[derive(Clone, clap::ValueEnum)] enum E {}",
        "use std::{fmt, path::Path};",
        "fn f() { ::std::fs::read(name) }",
        "fn f() { format!(\"try --steps {n}\") }",
    ] {
        assert_eq!(count(text), 1, "{text}");
    }
    assert_eq!(count("//! --steps\n/// clap, --steps\nfn f(path: Path) { g(\"a -- b\", --x) }"), 0);
}

#[test]
fn a_line_is_measured_in_characters() {
    let breaches = rules::long_lines(&files(&[("a.rs", "√√√\r\nfour\n")]), 3);
    assert_eq!(Vec::from_iter(breaches), ["a.rs:2 has 4 characters"]);
}

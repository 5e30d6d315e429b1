//! Records the README's animation from the real program on a pseudo-terminal:
//! `cargo build --release && cargo run --example demo target/release/radicand > assets/demo.svg`.

use std::error::Error;
use std::io::{Read, Write};
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use vt100::{Cell, Color};

/// The keys that lead to each frame. `l` is `→`.
const FRAMES: [&str; 9] = ["", "l", "l", "l", "l", "c", "l", "l", "3"];
const SECONDS_A_FRAME: f64 = 1.6;
const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
const CELL: (u16, u16) = (9, 18);
const INK: &str = "#d4d4d4";
const PAPER: &str = "#16161e";
const PALETTE: [&str; 16] = [
    "#000000", "#e05555", "#2fc985", "#e5d510", "#3b82d8", "#cf5fcf", "#29b8db", "#e5e5e5",
    "#7a7a7a", "#f14c4c", "#23d18b", "#f5f543", "#5c9ff0", "#d670d6", "#29b8db", "#ffffff",
];

fn main() -> Result<(), Box<dyn Error>> {
    let program = std::env::args().nth(1).ok_or("give the path of the program")?;
    let pty =
        native_pty_system().openpty(PtySize { rows: ROWS, cols: COLUMNS, ..PtySize::default() })?;
    let mut command = CommandBuilder::new(std::path::absolute(program)?);
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    let mut child = pty.slave.spawn_command(command)?;
    let (mut reader, mut keyboard) = (pty.master.try_clone_reader()?, pty.master.take_writer()?);
    let (sender, output) = mpsc::channel();
    std::thread::spawn(move || {
        let mut byte = [0];
        while reader.read_exact(&mut byte).is_ok() && sender.send(byte).is_ok() {}
    });

    let (width, height, count) = (COLUMNS * CELL.0, ROWS * CELL.1, FRAMES.len());
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">"#
    );
    let (seconds, reel) = (SECONDS_A_FRAME * count as f64, usize::from(height) * count);
    println!(
        "<style>@keyframes play{{to{{transform:translateY(-{reel}px)}}}}#reel{{animation:play {seconds:.1}s steps({count}) infinite}}</style>"
    );
    println!(r#"<rect width="{width}" height="{height}" fill="{PAPER}"/><g id="reel">"#);
    let mut emulator = vt100::Parser::default();
    for (index, keys) in FRAMES.into_iter().enumerate() {
        keyboard.write_all(keys.as_bytes())?;
        while let Ok(byte) = output.recv_timeout(Duration::from_millis(700)) {
            emulator.process(&byte);
        }
        println!(r#"<g transform="translate(0 {})">"#, index * usize::from(height));
        (0..ROWS).for_each(|row| print_row(emulator.screen(), row));
        println!("</g>");
    }
    println!("</g></svg>");
    Ok(child.kill()?)
}

/// Ink, paper and weight.
fn look(cell: &Cell) -> (&'static str, &'static str, bool) {
    let colour = |colour, default| {
        if let Color::Idx(index @ ..16) = colour { PALETTE[usize::from(index)] } else { default }
    };
    let (ink, paper) = (colour(cell.fgcolor(), INK), colour(cell.bgcolor(), PAPER));
    if cell.inverse() { (paper, ink, cell.bold()) } else { (ink, paper, cell.bold()) }
}

/// Each word gets its own place and length, so that the columns line up in any font.
fn print_row(screen: &vt100::Screen, row: u16) {
    let cells: Vec<(u16, &Cell)> = (0..COLUMNS)
        .filter_map(|column| Some((column * CELL.0, screen.cell(row, column)?)))
        .collect();
    for run in cells.chunk_by(|a, b| look(a.1) == look(b.1)) {
        let ((ink, paper, is_bold), y) = (look(run[0].1), row * CELL.1);
        if paper != PAPER {
            print!(
                r#"<rect x="{}" y="{y}" width="{}" height="{}" fill="{paper}"/>"#,
                run[0].0,
                run.len() as u16 * CELL.0,
                CELL.1
            );
        }
        let is_blank = |cell: &Cell| cell.contents().trim().is_empty();
        for word in run.split(|(_, cell)| is_blank(cell)).filter(|word| !word.is_empty()) {
            let text = word
                .iter()
                .map(|(_, cell)| cell.contents())
                .collect::<String>()
                .replace('&', "&amp;")
                .replace('<', "&lt;");
            let (weight, length) =
                (if is_bold { r#" font-weight="bold""# } else { "" }, word.len() as u16 * CELL.0);
            print!(
                r#"<text x="{}" y="{}" textLength="{length}" fill="{ink}"{weight}>{text}</text>"#,
                word[0].0,
                y + 14
            );
        }
    }
    println!();
}

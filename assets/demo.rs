//! Records the README's animation from the real program on a pseudo-terminal:
//! `cargo build --release && cargo run --example demo target/release/radicand > assets/demo.svg`.

use std::error::Error;
use std::io::{Read, Write};
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use vt100::{Cell, Color};

/// The keys that lead to each frame. `l` is `→`, `G` is `End`, and `\x15` clears a field.
const FRAMES: [&str; 11] =
    ["", "l", "2", "e\x15x^3 = 10\t\x151.2\r", "l", "l", "G", "vvvv", "3", "5", "6"];
const SECONDS_A_FRAME: f64 = 1.6;
const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
const CELL_WIDTH: u16 = 9;
const CELL_HEIGHT: u16 = 18;
const FONTS: &str = "DejaVu Sans Mono,Menlo,Consolas,monospace";
const INK: &str = "#d4d4d4";
const PAPER: &str = "#16161e";

fn main() -> Result<(), Box<dyn Error>> {
    let program = std::env::args().nth(1).ok_or("give the path of the program")?;
    let pty =
        native_pty_system().openpty(PtySize { rows: ROWS, cols: COLUMNS, ..PtySize::default() })?;
    let mut command = CommandBuilder::new(std::path::absolute(program)?);
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    let mut child = pty.slave.spawn_command(command)?;
    let mut reader = pty.master.try_clone_reader()?;
    let mut keyboard = pty.master.take_writer()?;
    let (sender, output) = mpsc::channel();
    std::thread::spawn(move || {
        let mut byte = [0];
        while reader.read_exact(&mut byte).is_ok() && sender.send(byte).is_ok() {}
    });

    print_head();
    let mut emulator = vt100::Parser::default();
    for (index, keys) in FRAMES.into_iter().enumerate() {
        keyboard.write_all(keys.as_bytes())?;
        while let Ok(byte) = output.recv_timeout(Duration::from_millis(700)) {
            emulator.process(&byte);
        }
        println!(r#"<g transform="translate(0 {})">"#, index * usize::from(ROWS * CELL_HEIGHT));
        for row in 0..ROWS {
            print_row(emulator.screen(), row);
        }
        println!("</g>");
    }
    println!("</g></svg>");
    Ok(child.kill()?)
}

/// The frames stand one above another on a reel, which moves up a frame at a time.
fn print_head() {
    let width = COLUMNS * CELL_WIDTH;
    let height = ROWS * CELL_HEIGHT;
    let count = FRAMES.len();
    let seconds = SECONDS_A_FRAME * count as f64;
    let reel = usize::from(height) * count;
    print!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" "#);
    println!(r#"width="{width}" font-family="{FONTS}" font-size="15">"#);
    print!("<style>@keyframes play{{to{{transform:translateY(-{reel}px)}}}}");
    println!("#reel{{animation:play {seconds:.1}s steps({count}) infinite}}</style>");
    println!(r#"<rect width="{width}" height="{height}" fill="{PAPER}"/><g id="reel">"#);
}

#[derive(PartialEq)]
struct Look {
    ink: String,
    paper: String,
    is_bold: bool,
}

/// One of the fixed colours of a terminal's 256: a cube of six levels, and then the greys.
fn hex(index: u8) -> String {
    const LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
    let [red, green, blue] = match index {
        232.. => [8 + 10 * (index - 232); 3],
        _ => [36, 6, 1].map(|place| LEVELS[usize::from((index - 16) / place % 6)]),
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn look(cell: &Cell) -> Look {
    let colour = |colour, default: &str| match colour {
        Color::Idx(index @ 16..) => hex(index),
        _ => default.into(),
    };
    let mut ink = colour(cell.fgcolor(), INK);
    let mut paper = colour(cell.bgcolor(), PAPER);
    if cell.inverse() {
        std::mem::swap(&mut ink, &mut paper);
    }
    Look { ink, paper, is_bold: cell.bold() }
}

/// Each word gets its own place and length, so that the columns line up in any font.
fn print_row(screen: &vt100::Screen, row: u16) {
    let cell = |column: u16| screen.cell(row, column).expect("it lies on the screen");
    let columns: Vec<u16> = (0..COLUMNS).collect();
    let y = row * CELL_HEIGHT;
    for run in columns.chunk_by(|&a, &b| look(cell(a)) == look(cell(b))) {
        let Look { ink, paper, is_bold } = look(cell(run[0]));
        if paper != PAPER {
            let x = run[0] * CELL_WIDTH;
            let width = run.len() as u16 * CELL_WIDTH;
            print!(r#"<rect x="{x}" y="{y}" width="{width}" "#);
            print!(r#"height="{CELL_HEIGHT}" fill="{paper}"/>"#);
        }
        let weight = if is_bold { r#" font-weight="bold""# } else { "" };
        let words = run.split(|&column| cell(column).contents().trim().is_empty());
        for word in words.filter(|word| !word.is_empty()) {
            let text: String = word.iter().map(|&column| cell(column).contents()).collect();
            let text = text.replace('&', "&amp;").replace('<', "&lt;");
            let x = word[0] * CELL_WIDTH;
            let length = word.len() as u16 * CELL_WIDTH;
            print!(r#"<text x="{x}" y="{}" textLength="{length}" "#, y + 14);
            print!(r#"fill="{ink}"{weight}>{text}</text>"#);
        }
    }
    println!();
}

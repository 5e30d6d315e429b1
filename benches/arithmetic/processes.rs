//! Whole processes that print digits, from their start to the last byte read.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use crate::common::{header, race, row, time};
use crate::peers::{Gmp, Malachite, NumBigint, Number, peer_cells};

/// Set for a copy of this program that is to print √2 with one of the peers.
pub const PEER: &str = "RADICAND_BENCH_PEER";
/// Beyond these powers of ten, a peer would take many minutes.
const MALACHITE_LARGEST: u32 = 7;
const NUM_BIGINT_LARGEST: u32 = 6;

pub fn root_of_two(largest: u32) {
    header(
        "Printing √2, whole process",
        &["decimals", "radicand", "GMP", "malachite", "num-bigint", "memory", "GMP's memory"],
    );
    for power in 6..=largest {
        let decimals = 10u32.pow(power).to_string();
        let mut commands = vec![ours("sqrt(2)", &decimals), peer("gmp", &decimals)];
        if power <= MALACHITE_LARGEST {
            commands.push(peer("malachite", &decimals));
        }
        if power <= NUM_BIGINT_LARGEST {
            commands.push(peer("num-bigint", &decimals));
        }
        // The buffers are touched now, so that no contestant pays for the reader's page faults.
        let mut outputs = vec![vec![1; 10usize.pow(power) + 64]; commands.len()];
        let mut runs = Vec::new();
        for (command, output) in commands.iter_mut().zip(&mut outputs) {
            runs.push(move || run(command, output));
        }
        let times = race(20.0, &mut runs);
        assert!(outputs.iter().all(|output| *output == outputs[0]), "the digits differ");

        let mut cells = vec![format!("10^{power}"), time(times[0])];
        cells.extend(peer_cells(times[0], &times[1..]));
        cells.push(peak_memory(ours("sqrt(2)", &decimals)));
        cells.push(peak_memory(peer("gmp", &decimals)));
        row(&cells);
    }
}

pub fn other_numbers() {
    header("Other numbers, whole process", &["number", "time", "beside √2 to as many decimals"]);
    beside_root_of_two("the chord's AD", "5e11 - sqrt(5e11^2 - 1)", "1e6");
    beside_root_of_two("π", "pi", "1e7");
}

fn beside_root_of_two(name: &str, expression: &str, decimals: &str) {
    let contestant = |expression| {
        let mut command = ours(expression, decimals);
        let mut output = Vec::new();
        move || run(&mut command, &mut output)
    };
    let times = race(4.0, &mut [contestant(expression), contestant("sqrt(2)")]);
    let ratio = times[0] / times[1];
    row(&[format!("{name}, {decimals} decimals"), time(times[0]), format!("{ratio:.2}×")]);
}

/// What a copy of this program does when [`PEER`] is set.
pub fn print_root_as(peer: &str, decimals: u32) {
    match peer {
        "gmp" => print_root::<Gmp>(decimals),
        "malachite" => print_root::<Malachite>(decimals),
        _ => print_root::<NumBigint>(decimals),
    }
}

fn print_root<N: Number>(decimals: u32) {
    let scaled = N::power_of_ten(2 * decimals).times(&N::parse("2"));
    let digits = scaled.root().to_string();
    writeln!(std::io::stdout(), "{}.{}", &digits[..1], &digits[1..]).expect("a reader");
}

fn ours(expression: &str, decimals: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_radicand"));
    command.args(["digits", expression, "-d", decimals]);
    command
}

fn peer(name: &str, decimals: &str) -> Command {
    let mut command = Command::new(std::env::current_exe().expect("a path"));
    command.env(PEER, name).arg(decimals);
    command
}

/// Runs a process to its end, reading all that it prints.
fn run(command: &mut Command, output: &mut Vec<u8>) {
    let mut child = command.stdout(Stdio::piped()).spawn().expect("it starts");
    output.clear();
    child.stdout.take().expect("piped").read_to_end(output).expect("it prints");
    assert!(child.wait().expect("it ends").success());
}

/// The peak resident memory, read while the process waits for its output to be taken. Linux only.
fn peak_memory(mut command: Command) -> String {
    let mut child = command.stdout(Stdio::piped()).spawn().expect("it starts");
    child.stdout.as_mut().expect("piped").read_exact(&mut [0; 3]).expect("it prints");
    let status =
        std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    child.kill().expect("it is still there");
    child.wait().expect("it ends");
    match status.lines().find_map(peak_kib) {
        Some(kib) => format!("{} MiB", kib / 1024),
        None => "-".into(),
    }
}

fn peak_kib(status_line: &str) -> Option<u64> {
    status_line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse().ok()
}

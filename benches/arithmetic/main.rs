//! radicand beside GMP, malachite and num-bigint: `cargo bench --features peers --bench arithmetic`.
//!
//! After `--`, `process` or `operations` picks one part, and a number sets the largest power of ten.

#[path = "../common/mod.rs"]
mod common;
mod peers;

use std::hint::black_box;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use common::{digits, header, is_wanted, race, row, time};
use peers::{Gmp, Malachite, NumBigint, Number};
use radicand::Natural;

/// Set for a copy of this program that is to print √2 with one of the peers.
const PEER: &str = "RADICAND_BENCH_PEER";
/// Beyond these powers of ten, a peer would take many minutes.
const MALACHITE_REACH: u32 = 7;
const NUM_BIGINT_REACH: u32 = 6;

fn main() {
    let number = std::env::args().find_map(|word| word.parse().ok());
    match std::env::var(PEER).as_deref() {
        Ok("gmp") => return print_root::<Gmp>(number),
        Ok("malachite") => return print_root::<Malachite>(number),
        Ok(_) => return print_root::<NumBigint>(number),
        Err(_) => {}
    }
    let largest = number.unwrap_or(8);
    if is_wanted("process") {
        whole_processes(largest);
    }
    if is_wanted("operations") {
        operations(largest.min(7));
    }
}

fn print_root<N: Number>(decimals: Option<u32>) {
    let scaled = N::power_of_ten(2 * decimals.expect("a count of decimals")).times(&N::parse("2"));
    let digits = scaled.root().to_string();
    writeln!(std::io::stdout(), "{}.{}", &digits[..1], &digits[1..]).expect("a reader");
}

fn ours(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_radicand"));
    command.args(arguments);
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
fn peak_memory(command: &mut Command) -> String {
    let mut child = command.stdout(Stdio::piped()).spawn().expect("it starts");
    child.stdout.as_mut().expect("piped").read_exact(&mut [0; 3]).expect("it prints");
    let status =
        std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    child.kill().and_then(|()| child.wait()).expect("it ends");
    let kib = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse::<u64>().ok()
    });
    kib.map_or("-".into(), |kib| format!("{} MiB", kib / 1024))
}

fn beside(theirs: Option<&f64>, ours: f64) -> String {
    theirs.map_or("-".into(), |&theirs| format!("{} ({:.1}×)", time(theirs), theirs / ours))
}

fn whole_processes(largest: u32) {
    header(
        "Printing √2, whole process",
        &["decimals", "radicand", "GMP", "malachite", "num-bigint", "memory", "GMP's memory"],
    );
    for power in 6..=largest {
        let decimals = 10u32.pow(power).to_string();
        let mut commands =
            vec![ours(&["digits", "sqrt(2)", "-d", &decimals]), peer("gmp", &decimals)];
        commands.extend((power <= MALACHITE_REACH).then(|| peer("malachite", &decimals)));
        commands.extend((power <= NUM_BIGINT_REACH).then(|| peer("num-bigint", &decimals)));
        // The buffers are touched beforehand, so that no contestant pays for the reader's page faults.
        let mut outputs = vec![vec![1; 10usize.pow(power) + 64]; commands.len()];
        let mut runs: Vec<_> = commands
            .iter_mut()
            .zip(&mut outputs)
            .map(|(command, output)| move || run(command, output))
            .collect();
        let times =
            race(20.0, &mut runs.iter_mut().map(|run| run as &mut dyn FnMut()).collect::<Vec<_>>());
        assert!(outputs.iter().all(|output| *output == outputs[0]), "the digits differ");
        let mut cells = vec![format!("10^{power}"), time(times[0])];
        cells.extend((1..4).map(|peer| beside(times.get(peer), times[0])));
        cells.extend(commands[..2].iter_mut().map(peak_memory));
        row(&cells);
    }

    header("Other numbers, whole process", &["number", "time", "beside √2 to as many decimals"]);
    for (name, expression, decimals) in
        [("the chord's AD", "5e11 - sqrt(5e11^2 - 1)", "1e6"), ("π", "pi", "1e7")]
    {
        let [mut other, mut root] = [expression, "sqrt(2)"].map(|expression| {
            let (mut command, mut output) =
                (ours(&["digits", expression, "-d", decimals]), Vec::new());
            move || run(&mut command, &mut output)
        });
        let times = race(4.0, &mut [&mut other, &mut root]);
        row(&[
            format!("{name}, {decimals} decimals"),
            time(times[0]),
            format!("{:.2}×", times[0] / times[1]),
        ]);
    }
}

/// A product of n by n digits, a division of 2n by n, and the root of 2n.
fn contestants<N: Number + 'static>(texts: &[String; 3]) -> [Box<dyn FnMut()>; 3] {
    let numbers = std::rc::Rc::new(texts.each_ref().map(|text| N::parse(text)));
    let operations: [fn(&[N; 3]); 3] = [
        |[x, y, _]| drop(black_box(x.times(y))),
        |[x, _, a]| drop(black_box(a.divided(x))),
        |[.., a]| drop(black_box(a.root())),
    ];
    operations.map(|operation| {
        let numbers = numbers.clone();
        Box::new(move || operation(&numbers)) as _
    })
}

fn operations(largest: u32) {
    header(
        "One operation, in memory",
        &["n", "operation", "radicand", "in products", "GMP", "malachite", "num-bigint"],
    );
    let sizes = (3..=largest).flat_map(|power| [1, 3].map(|factor| factor * 10usize.pow(power)));
    for n in
        sizes.filter(|&n| n <= 10usize.pow(largest) && (n >= 100_000 || n == 1000 || n == 10_000))
    {
        let texts = [digits(n, 1), digits(n, 2), digits(2 * n, 3)];
        let mut all: Vec<_> = [
            contestants::<Natural>(&texts),
            contestants::<Gmp>(&texts),
            contestants::<Malachite>(&texts),
        ]
        .into_iter()
        .flatten()
        .collect();
        all.extend(
            (n <= 10usize.pow(NUM_BIGINT_REACH - 1))
                .then(|| contestants::<NumBigint>(&texts))
                .into_iter()
                .flatten(),
        );
        let times = race(
            if n > 1_000_000 { 12.0 } else { 4.0 },
            &mut all.iter_mut().map(|run| run as &mut dyn FnMut()).collect::<Vec<_>>(),
        );
        for (index, name) in ["product", "division", "root"].into_iter().enumerate() {
            let mut cells = vec![
                format!("{n:e}"),
                name.into(),
                time(times[index]),
                format!("{:.2}", times[index] / times[0]),
            ];
            cells.extend((1..4).map(|peer| beside(times.get(3 * peer + index), times[index])));
            row(&cells);
        }
    }
}

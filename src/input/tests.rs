use fastrand::Rng;

use super::b_file;
use super::decode::decode;
use super::digit_file::{self, DigitFile};

fn read(bytes: impl Into<Vec<u8>>) -> crate::error::Result<DigitFile> {
    digit_file::parse(&decode(bytes.into())?)
}

fn random_digits(count: usize, random: &mut Rng) -> String {
    (0..count).map(|_| random.digit(10)).collect()
}

fn pick<T>(
    choices: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>,
    random: &mut Rng,
) -> T {
    random.choice(choices).unwrap()
}

fn grouped(digits: &str, size: usize, space: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().chunks(size).map(String::from_utf8_lossy).collect();
    groups.join(space)
}

/// The text of a file, and what reading it must give.
struct Sample {
    text: String,
    digits: Vec<u8>,
    point: Option<usize>,
}

#[derive(Clone, Copy)]
enum Margin {
    Bare,
    CountAfterColon,
    CountInBrackets,
    Backslashes,
    ClosingDots,
}

/// `decimals`, mostly after "3.", laid out in a random one of the forms that people have.
fn laid_out(decimals: &str, random: &mut Rng) -> Sample {
    use Margin::*;
    const TITLE: &str = "Pi to 1,000 places, 2nd edition (1993)\nBy computer 68020 in 3.5 days\n\n";
    const PAGE_BREAKS: [&str; 6] =
        ["\n   #\n\u{c}", "\u{c}Page #\n", "- # -\n", "\u{c}The digits of pi\n", "", ""];
    let (group, width) =
        pick([(10, 50), (5, 50), (68, 68), (80, 80), (4000, 4000), (5, 4000)], random);
    let space = pick([" ", "\u{a0}", "\t", "  "], random);
    let opening = pick(["3.", "3.\n", "3,", "pi = 3.", ".", ""], random);
    let margin =
        pick([Bare, Bare, CountAfterColon, CountInBrackets, Backslashes, ClosingDots], random);
    let paragraph_lines = pick([1, 4, usize::MAX], random);
    let page_break = pick(PAGE_BREAKS, random);

    let mut text = format!("{}{opening}", pick(["", TITLE], random));
    for (line_number, start) in (1..).zip((0..decimals.len()).step_by(width)) {
        let count = decimals.len().min(start + width);
        let is_last = count == decimals.len();
        text += &grouped(&decimals[start..count], group, space);
        match margin {
            CountAfterColon => text += &format!("  : {:>9}", crate::text::commas(count)),
            CountInBrackets => text += &format!(" ({count})"),
            Backslashes if !is_last => text += "\\",
            ClosingDots if is_last => text += "...",
            _ => {}
        }
        text += if line_number % paragraph_lines == 0 { "\n\n" } else { "\n" };
        if line_number % 5 == 0 && !is_last {
            text += &page_break.replace('#', &(line_number / 5).to_string());
        }
    }
    text += pick(["", "\nChecked in 1992 against 400 million digits.\n"], random);

    let whole = if opening.contains('3') { "3" } else { "" };
    let point = (!opening.is_empty()).then_some(whole.len());
    Sample { text, digits: format!("{whole}{decimals}").into_bytes(), point }
}

fn encoded(text: &str, random: &mut Rng) -> Vec<u8> {
    let text = text.replace('\n', pick(["\n", "\r\n", "\r"], random));
    let marked = format!("{}{text}", pick(["", "\u{feff}"], random));
    match random.usize(..4) {
        0 => marked.into_bytes(),
        1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => {
            let (bytes, ..) = encoding_rs::WINDOWS_1252.encode(&text);
            bytes.into_owned()
        }
    }
}

#[test]
fn every_layout_gives_the_same_digits() {
    let mut random = Rng::with_seed(40);
    for _ in 0..7000 {
        let count = random.usize(30..1500);
        // A last line of a few digits, set apart, could as well be a footer; that is tested below.
        if [50, 68, 80].iter().any(|width| (1..=7).contains(&(count % width))) {
            continue;
        }
        let decimals = random_digits(count, &mut random);
        let Sample { text, digits, point } = laid_out(&decimals, &mut random);
        let file =
            read(encoded(&text, &mut random)).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert!(file.digits == digits, "{text}");
        assert_eq!(file.point, point, "{text}");
    }
}

#[test]
fn a_stray_number_is_never_mixed_in() {
    let mut random = Rng::with_seed(41);
    for _ in 0..3000 {
        let decimals = random_digits(random.usize(600..1500), &mut random);
        let sample = laid_out(&decimals, &mut random);
        let mut lines: Vec<&str> = sample.text.split('\n').collect();
        let rows: Vec<usize> = (0..lines.len()).filter(|&index| lines[index].len() > 50).collect();
        if let [_, inner @ .., _] = &rows[..]
            && let Some(&index) = random.choice(inner)
        {
            let stray = pick(["1993", "12 34", "1,000,000", "20240101", "2.5"], &mut random);
            lines.insert(index, stray);
        }
        let text = lines.join("\n");
        match read(text.as_str()) {
            Ok(file) => assert!(file.digits == sample.digits, "{text}"),
            Err(error) => assert!(error.message().starts_with("line "), "{error}"),
        }
    }
}

#[test]
fn columns_beside_the_digits() {
    for text in [
        "1415926535 8979323846  20\n2643383279 5028841971  40\n693  43",
        "1  1415926535 8979323846\n21  2643383279 5028841971\n41  693",
        "1: 1415926535 8979323846\n21: 2643383279 5028841971\n41: 693",
        "1415926535897932384626433832795028841971693",
        "14159 26535 89793 238\n46 26433 83279 50288 4\n1971 693",
    ] {
        assert_eq!(
            read(text).unwrap().digits,
            b"1415926535897932384626433832795028841971693",
            "{text}"
        );
    }
}

#[test]
fn counts_and_headings_that_prove_themselves() {
    /// The text of a row of 50 digits, given how many come before it.
    type RowFormat = fn(usize, &str) -> String;
    fn in_fives(row: &str) -> String {
        grouped(row, 5, " ")
    }
    let decimals = random_digits(1000, &mut Rng::with_seed(42));
    let layouts: [RowFormat; 8] = [
        |before, row| format!("{before:05}   {}\n", in_fives(row)),
        |before, row| format!("{} {:05}\n", in_fives(row), before + 50),
        |before, row| format!("{}-{}  {row}\n", before + 1, before + 50),
        |before, row| {
            if before % 250 == 200 {
                format!("{}  {}\n", in_fives(row), before + 50)
            } else {
                in_fives(row) + "\n"
            }
        },
        |before, row| {
            if before % 250 == 200 {
                format!("{row}\n{}\n", before + 50)
            } else {
                format!("{row}\n")
            }
        },
        |before, row| {
            if before % 250 == 200 {
                format!("{row}\n   {}\n", before / 250 + 1)
            } else {
                format!("{row}\n")
            }
        },
        |before, row| {
            if before % 500 == 0 {
                format!("Digits {} on:\n{row}\n", before + 1)
            } else {
                format!("{row}\n")
            }
        },
        |before, row| if before == 950 { format!("{row} 1000") } else { row.into() },
    ];
    for layout in layouts {
        let text: String = (0..1000)
            .step_by(50)
            .map(|before| layout(before, &decimals[before..before + 50]))
            .collect();
        assert!(read(text.as_str()).is_ok_and(|file| file.digits == decimals.as_bytes()), "{text}");
    }
}

#[test]
fn a_b_file_of_digits_has_its_point_at_its_offset() {
    let root_two = read("# A002193\n1 1\n2 4\n3 1\n4 4\n\n").unwrap();
    assert_eq!(root_two.digits, b"1414");
    assert_eq!(root_two.point, Some(1));
    let twelfth = read("-1 8\n0 3\n1 3\n").unwrap();
    assert_eq!(twelfth.digits, b"0833");
    assert_eq!(twelfth.point, Some(0));
}

#[test]
fn what_cannot_be_read_says_where_and_why() {
    let row = "14159265358979323846264338327950288419716939937510\n";
    for (text, cause) in [
        (format!("3.{row}{row}oops\n{row}{row}"), "line 3: there are digits both before and after"),
        (format!("3.{row}{}", row.replace('0', "O")), "line 2: 'O' stands among"),
        (format!("3.{row}2.{row}"), "line 2: a second decimal point"),
        (format!("{row}{row}77\n{row}"), "line 3: it has 2 digits"),
        (format!("{row}{row}\n2024"), "line 4: it has 4 digits"),
        (
            "1415926535 :10\n8979323846 :20\n5028841971 :40".into(),
            "line 3: its running count is 40",
        ),
        ("14159 26535 1993 89793 23846".into(), "line 1: its groups"),
        ("1 1\n2 4\n3 1\n5 2".into(), "line 4: index 5 follows index 3"),
        ("0 1\n1 1\n2 2\n3 5\n4 14".into(), "--b-file"),
        ("\u{1b}[31m just words".into(), "no line of it"),
        (" \n".into(), "empty"),
        ("PK\u{3}\u{4}\0\0".into(), "binary"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_stray_byte_does_not_garble_utf8() {
    assert_eq!(decode(["π ≈ 3".as_bytes(), b"\xff"].concat()).unwrap(), "π ≈ 3\u{fffd}");
    assert_eq!(decode(b"d\xe9cimales".to_vec()).unwrap(), "décimales");
}

#[test]
fn the_summary_names_the_skipped_lines() {
    let file =
        read("Pi\n1993\n\n3.14159265358979323846264338327950288\n\n\n\n\n\n\n\nThe end").unwrap();
    assert_eq!(file.summary(), "read 36 digits, 35 after the point; skipped 3 lines: 1-2, 12");
}

#[test]
fn b_files_with_comments_padding_and_any_offset() {
    let file =
        b_file::parse("# A title\r\n  -1   7\r\n   0\t-12 # note\r\n\r\n   1   300\r\n# The end")
            .unwrap();
    assert_eq!(file.first_index, -1);
    assert_eq!(file.terms, [7.into(), (-12).into(), 300.into()]);
    assert!(
        b_file::parse("1 1\n2 x\n3 3").is_err_and(|error| error.message().starts_with("line 2"))
    );
}

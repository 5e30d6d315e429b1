use fastrand::Rng;

use super::DigitFile;
use crate::error::Result;
use crate::input::b_file;
use crate::input::decode::decode;

fn read(bytes: impl Into<Vec<u8>>) -> Result<DigitFile> {
    super::parse(&bytes.into()[..], None)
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
        "00000  14159 26535 89793 23846 26433\n00025  83279 50288 41971 693",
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
    assert_eq!(decode(&["π ≈ 3".as_bytes(), b"\xff"].concat()[..]).unwrap(), "π ≈ 3\u{fffd}");
    assert_eq!(decode(&b"d\xe9cimales"[..]).unwrap(), "décimales");
}

#[test]
fn the_summary_names_the_skipped_lines() {
    let file =
        read("Pi\n1993\n\n3.14159265358979323846264338327950288\n\n\n\n\n\n\n\nThe end").unwrap();
    assert_eq!(
        file.summary(),
        "read 3.141592653…8327950288: 36 digits, 35 after the point; skipped 3 lines, in 1-2, 12"
    );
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

/// The number as it was read, with its sign and point.
fn spelled(file: &DigitFile) -> String {
    let mut text = String::from_utf8(file.digits.clone()).unwrap();
    if let Some(point) = file.point {
        text.insert(point, '.');
    }
    format!("{}{text}", if file.is_negative { "-" } else { "" })
}

#[test]
fn labels_wrappers_and_marks_are_no_digits() {
    const NUMBER: &str = "1.41421356237309504880168872420969807";
    for text in [
        "root = 1.41421\n356237309504880\n168872420969807",
        "root: 1.414213562373095\n04880168872420969807;",
        "%1 = 1.41421356237309504880168872420969807",
        "root = 1.41421356237309504880168872420969807\n\nChecksum: 1234567890",
        "Out[2]= 1.4142135623730950\\\n>    4880168872420969807`36.",
        "1.41421356237309504880168872420969807 E0",
        "1.41421356237309504880168872420969807e+00",
        "141.421356237309504880168872420969807*^-2",
        "0.0141421356237309504880168872420969807 × 10^2",
        r#"{"n": 2, "root": "1.41421356237309504880168872420969807", "decimals": 35}"#,
        "{\n \"decimals\": 35,\n \"root\": \"1.41421356237309504880168872420969807\"\n}",
        "1.41421356237309504880168872420969807D+00",
        r"$1.41421\,35623\,73095\,04880\,16887\,24209\,69807$",
        "(%o2) 14.1421356237309504880168872420969807 × 10⁻¹",
        "name,value\nroot,1.41421356237309504880168872420969807",
        "<h1>√2 to 35 places</h1><p>1.41421<b>35623</b>73095&nbsp;048801688724209<br>69807</p>",
        "1.\n41421\u{200e}35623\u{200e}73095\n04880\u{ad}16887\u{2060}24209\n69807",
        "1.\n4142135623 7309504880 : 1\n1688724209 69807 : 2",
        "1.\n4142135623 7309504880  1 to 20\n1688724209 69807  21 to 35",
        "1.\n41421356237309504880\n\n1-20\n\n168872420969807\n\n21-35",
        "1.\n1. 4142135623 7309504880\n2. 1688724209 69807",
        "Line 1: 1.41421356237309504880\nLine 2: 168872420969807",
        "1.4142135623730\n9504880168872420\n969807 (35 decimals)",
        "1, 41421, 35623, 73095, 04880, 16887, 24209, 69807",
        "1,   4142135623,7309504880,1688724209,69807",
        &grouped(NUMBER, 1, "\n"),
        "The root is about 1.41421\n\nIt is 1.41421356237309504880168872420969807...",
    ] {
        assert_eq!(
            read(text).map(|file| spelled(&file)).map_err(|error| error.to_string()),
            Ok(NUMBER.into()),
            "{text}"
        );
    }
    for (text, number) in [
        ("0,1,2,3,4\n4,1,4,2,1\n3,5,6,2,3", "4142135623"),
        ("0, 1, 2, 3, 4\n4, 1, 4, 2, 1", "41421"),
        (&"0,1,2,3,4\n4,1,4,2,1".replace(',', "\",\""), "41421"),
        ("N = 160\n69380442589902\n75541962092;", "1606938044258990275541962092"),
        ("[1, 4, 1, 4, 2]", "14142"),
        ("-12345678901234567890L", "-12345678901234567890"),
        ("1.5e3", "1500."),
    ] {
        assert_eq!(
            read(text).map(|file| spelled(&file)).map_err(|error| error.to_string()),
            Ok(number.into()),
            "{text}"
        );
    }
}

/// `decimals` in a random mixture of labels, wrappers and noise, which need not be readable.
fn mixed_up(whole: &str, decimals: &str, random: &mut Rng) -> String {
    const WRAPPERS: [(&str, &str); 12] = [
        ("", ""),
        ("", ""),
        ("N = ", ";"),
        ("N: ", ""),
        ("The value is ", " and so on"),
        ("<pre>", "</pre>"),
        ("{\"value\": \"", "\"}"),
        ("%7 = ", " E0"),
        ("Out[1]= ", "`50."),
        ("Some digits\n", "\nThe end"),
        ("Made in 1993\n\n", "..."),
        ("x=", "L"),
    ];
    let (opening, closing) = (pick(WRAPPERS, random).0, pick(WRAPPERS, random).1);
    let (group, widths) = pick(
        [(10, 50..51), (5, 30..31), (99, 60..61), (99, 10..90), (99, 1..80), (99, 1..2)],
        random,
    );
    let space = pick([" ", ",", "\u{2009}", "&nbsp;", "\u{200e}"], random);
    let thousands = pick(["", ",", ".", "'"], random);
    let number = |value: usize| crate::text::commas(value).replace(',', thousands);
    let is_labelled = random.bool() && widths.start > 9;
    let (kind, place) = (random.usize(..5), random.usize(..7));
    let mut text = format!("{opening}{whole}");
    if is_labelled && !whole.is_empty() {
        text += "\n";
    }
    let (mut start, mut line) = (0, 1);
    while start < decimals.len() {
        let end = decimals.len().min(start + random.usize(widths.clone()));
        let row = grouped(&decimals[start..end], group, space);
        let label = match kind {
            0 => number(end),
            1 => number(start + 1),
            2 => number(line),
            3 => format!("{}-{}", number(start + 1), number(end)),
            _ => format!("{} to {}", number(start + 1), number(end)),
        };
        text += &match place {
            _ if !is_labelled => row,
            0 => format!("{label}: {row}"),
            1 => format!("[{label}] {row}"),
            2 => format!("{label}   {row}"),
            3 => format!("{row} : {label}"),
            4 => format!("{row} ({label})"),
            5 => format!("{row}   {label}"),
            _ => format!("{row}\n({label})"),
        };
        (start, line) = (end, line + 1);
        text += if end < decimals.len() || is_labelled { "\n" } else { "" };
    }
    text + if is_labelled { "" } else { closing }
}

#[test]
fn a_mixture_of_layouts_is_read_exactly_or_refused() {
    const TRIES: usize = 6000;
    let mut random = Rng::with_seed(43);
    let mut refused = 0;
    for _ in 0..TRIES {
        let whole = pick(["3.", "27.", ""], &mut random);
        let decimals = random_digits(random.usize(200..1300), &mut random);
        let text = mixed_up(whole, &decimals, &mut random);
        match read(text.as_str()) {
            Ok(file) => assert!(spelled(&file) == format!("{whole}{decimals}"), "{text}"),
            Err(error) => {
                assert!(error.message().starts_with("line "), "{error}\n{text}");
                refused += 1;
            }
        }
    }
    assert!(refused < TRIES / 4, "{refused}");
}

#[test]
fn digits_that_touch_the_number_are_never_dropped() {
    let row = "14159265358979323846264338327950288419716939937510\n";
    for (text, cause) in [
        (format!("It is 16\n{row}{row}"), "line 1: 16 touches"),
        (format!("{row}{row}0137 is the end"), "line 3: 0137 touches"),
        (format!("{row}{row}0137O"), "line 3: 0137 touches"),
        ("355/113".into(), "no line"),
        ("Fraction(355, 113)".into(), "no line"),
        ("{{3, 1, 4, 1, 5}, -2}".into(), "no line"),
        ("pi = 3.141592653589793\ntime = 0.00012302398681640625".into(), "line 2: there are"),
        ("1.6a09e667f3bcc908b2fb1366ea957d3e3adec175".into(), "hexadecimal"),
        ("3.\n243F6A88 85A308D3 13198A2E\n03707344\n".into(), "hexadecimal"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
    assert!(read(*b"\x1f\x8b\x08\0").unwrap_err().message().contains("gzip"));
    for text in [
        format!("Pi to 100\n{row}{row}"),
        format!("{row}{row}100 digits of pi"),
        format!("n = 100\n{row}{row}"),
    ] {
        assert_eq!(read(text).unwrap().digits.len(), 100);
    }
}

#[test]
fn a_long_file_reads_as_a_short_one_does() {
    let digits = random_digits(60_000, &mut Rng::with_seed(44));
    let one_a_line = grouped(&digits, 1, "\r\n");
    let listed: String =
        digits.chars().enumerate().map(|(index, digit)| format!("{index} {digit}\n")).collect();
    for text in [
        digits.clone(),
        grouped(&digits, 7, " "),
        grouped(&digits, 1, ","),
        grouped(&digits, 50, "<br>"),
        grouped(&digits, 3, "\u{2009}"),
        one_a_line,
        listed,
    ] {
        assert!(read(text.as_str()).unwrap().digits == digits.as_bytes(), "{}", &text[..30]);
        let start = super::parse(text.as_bytes(), Some(100)).unwrap();
        assert!(start.is_cut_short && digits.as_bytes().starts_with(&start.digits));
    }
}

#[test]
fn endless_input_ends() {
    struct Endless(std::iter::Cycle<std::str::Bytes<'static>>);
    impl std::io::Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            buffer.fill_with(|| self.0.next().unwrap());
            Ok(buffer.len())
        }
    }
    let endless = |text: &'static str| super::parse(Endless(text.bytes().cycle()), Some(50_000));
    for text in ["7", "7\n", "14159 26535\n"] {
        assert!((50_000..400_000).contains(&endless(text).unwrap().digits.len()), "{text}");
    }
    assert!(endless("x = 1415926535897932384626433832795\n").is_err());
}

#[test]
fn a_b_file_is_used_up_to_a_gap() {
    let file = b_file::parse("0 1\n1 1\n2 2\n3 5\n4 14\n20 6564120420").unwrap();
    assert_eq!(file.terms.len(), 5);
    assert!(file.note.unwrap().starts_with("line 6 skips to index 20"));
}

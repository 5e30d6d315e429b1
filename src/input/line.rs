//! What one line of a digit file is, judged by itself.

use super::row::{DigitRow, GroupSizes};

pub enum LineKind {
    Blank,
    Digits(DigitRow),
    /// `Page 3` or `- 3 -`.
    PageLabel,
    Prose,
    /// Digits but for this character. Skipping the line would lose them.
    Damaged(char),
}

/// Reads lines in order. It remembers on which side of a colon the digits were, since a short
/// last line such as `7: 101` does not show it.
#[derive(Default)]
pub struct LineReader {
    pub digits: Vec<u8>,
    labels_lead: bool,
}

impl LineReader {
    pub fn read(&mut self, line: &str) -> LineKind {
        let line = line.trim_matches(is_space);
        if line.is_empty() {
            return LineKind::Blank;
        }
        if line.len() < 24 && is_page_label(line) {
            return LineKind::PageLabel;
        }
        let start = self.digits.len();
        let mut row = DigitRow { start: start as u32, ..DigitRow::default() };
        let body = self.without_margins(line, &mut row);
        let outcome = self.take_digits(body, &mut row);
        if outcome.is_ok() && row.length > 0 {
            return LineKind::Digits(row);
        }
        self.digits.truncate(start);
        match outcome {
            Err(character) if is_mostly_digits(line) => LineKind::Damaged(character),
            _ => LineKind::Prose,
        }
    }

    /// Takes off a name or a position in front, and a count, dots or a backslash behind.
    fn without_margins<'a>(&mut self, line: &'a str, row: &mut DigitRow) -> &'a str {
        let opening = &line[..line.floor_char_boundary(40)];
        let line = without_name(line, opening);
        let line = without_range(line, opening);
        let line = self.without_count(line, row).trim_matches(is_space);
        row.continues = line.ends_with('\\');
        row.closes = line.ends_with("..") || line.ends_with('…');
        if row.closes { line.trim_end_matches(['.', '…']) } else { line.trim_end_matches('\\') }
    }

    /// Takes off `51:` in front, or `: 100` or `(100)` behind.
    fn without_count<'a>(&mut self, line: &'a str, row: &mut DigitRow) -> &'a str {
        let (left, right) = if let Some((left, right)) = line.rsplit_once(':') {
            if is_label(left) != is_label(right) {
                self.labels_lead = is_label(left);
            }
            if self.labels_lead && is_label(left) {
                return right;
            }
            (left, right)
        } else if let Some(unclosed) = line.strip_suffix([')', ']'])
            && let Some(sides) = unclosed.rsplit_once(['(', '['])
        {
            sides
        } else {
            return line;
        };
        row.count = running_count(right);
        if row.count.is_some() { left } else { line }
    }

    /// Adds the digits of `body` to the buffer. Fails with the first character that has no place.
    fn take_digits(&mut self, body: &str, row: &mut DigitRow) -> Result<(), char> {
        row.is_negative = body.starts_with(['-', '−']);
        let has_decimal_comma =
            body.contains(',') && !body.contains('.') && first_word(body).matches(',').count() == 1;
        let mut rest = body.strip_prefix(['-', '−', '+']).unwrap_or(body);
        let mut groups = GroupTally::default();
        loop {
            let run = rest.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(rest.len());
            self.digits.extend_from_slice(&rest.as_bytes()[..run]);
            row.length += run as u32;
            groups.current += run as u32;
            let Some(mark) = rest[run..].chars().next() else { break };
            rest = &rest[run + mark.len_utf8()..];
            match mark {
                '.' | ',' if row.point.is_none() && (mark == '.' || has_decimal_comma) => {
                    row.point = Some(row.length);
                    row.has_comma = mark == ',';
                    groups = GroupTally::default();
                }
                ',' | '_' | '\'' => {}
                _ if is_space(mark) => groups.end_group(),
                _ => return Err(mark),
            }
        }
        groups.end_group();
        row.groups = groups.sizes;
        row.is_grouped = groups.count > 1;
        row.is_uneven = groups.is_uneven;
        Ok(())
    }
}

/// The groups of a line, as far as it has been read.
#[derive(Default)]
struct GroupTally {
    /// The digits so far of the group that is being read.
    current: u32,
    count: usize,
    sizes: GroupSizes,
    /// The size of the second group, which all but the first and the last should share.
    inner: u32,
    is_uneven: bool,
}

impl GroupTally {
    fn end_group(&mut self) {
        let size = std::mem::take(&mut self.current);
        if size == 0 {
            return;
        }
        // A group is known to be an inner one only when another follows it.
        match self.count {
            0 => self.sizes.first = size,
            1 => {}
            2 => self.inner = self.sizes.last,
            _ => self.is_uneven |= self.sizes.last != self.inner,
        }
        self.count += 1;
        self.sizes.longest = self.sizes.longest.max(size);
        self.sizes.last = size;
    }
}

/// `ÿ` and `Ê` are what the hard spaces of the DOS and Mac code pages decode to.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}' | 'ÿ' | 'Ê')
}

fn first_word(text: &str) -> &str {
    text.split(is_space).next().unwrap_or_default()
}

fn count_digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

fn is_mostly_digits(line: &str) -> bool {
    let digits = count_digits(line);
    let others = line.chars().filter(|&character| !is_space(character)).count() - digits;
    digits >= 10 && others <= digits / 8 || digits >= 25 && others <= digits
}

/// Takes off `pi =`, if what follows is plainly the number and not a remark.
fn without_name<'a>(line: &'a str, opening: &str) -> &'a str {
    let Some((name, _)) = opening.split_once(['=', '≈', ':']) else { return line };
    let value = &line[line.ceil_char_boundary(name.len() + 1)..];
    let is_named_number = name.contains(|c: char| c.is_alphabetic() || c == '√')
        && value.contains(['.', ','])
        && (count_digits(value) >= 10 || value.ends_with('.') && !opening.contains(':'));
    if is_named_number { value } else { line }
}

/// Takes off `51-100`, if digits follow it.
fn without_range<'a>(line: &'a str, opening: &str) -> &'a str {
    let is_number = |text: &str| {
        !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b',')
    };
    let range = first_word(opening);
    if let Some((from, to)) = range.split_once(['-', '–'])
        && is_number(from)
        && is_number(to)
        && let Some(rest) = line.strip_prefix(range)
        && count_digits(rest) > 0
    {
        return rest;
    }
    line
}

/// Whether it could be a position, a range or a count: `1,001` or `1-50`.
fn is_label(text: &str) -> bool {
    let is_allowed = |byte: u8| byte.is_ascii_digit() || b",-".contains(&byte);
    text.trim_matches(is_space).bytes().all(is_allowed) && (1..10).contains(&count_digits(text))
}

/// `1,000` or `1000 digits`.
fn running_count(text: &str) -> Option<u32> {
    let text = text.trim_start_matches(is_space);
    let text = text.trim_end_matches(|c: char| c.is_alphabetic() || is_space(c));
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    text.replace(',', "").parse().ok()
}

fn is_page_label(line: &str) -> bool {
    let lower = line.to_lowercase();
    let bare = lower.trim_matches(['-', '–', '—', '[', ']', ' ']);
    let is_number = |text: &str| (1..=6).contains(&text.len()) && count_digits(text) == text.len();
    match bare.strip_prefix("page").or_else(|| bare.strip_prefix("p.")) {
        Some(rest) => rest.split_whitespace().next().is_some_and(is_number),
        None => {
            is_number(bare)
                && line.starts_with(['-', '–', '—', '['])
                && line.ends_with(['-', '–', '—', ']'])
        }
    }
}

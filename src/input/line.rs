//! What one line of a digit file is, judged by itself.

/// A line of digits. The digits themselves lie in a buffer that all rows share.
#[derive(Clone, Default)]
pub struct Row {
    pub number: u32,
    pub start: u32,
    pub length: u32,
    /// How many of the digits stand before a point.
    pub point: Option<u32>,
    /// The running count at the end of the line.
    pub count: Option<u32>,
    /// The sizes of the first, the longest and the last group, after the point if there is one.
    pub groups: [u32; 3],
    pub is_grouped: bool,
    /// Whether the groups between the first and the last differ in size.
    pub is_uneven: bool,
    pub is_negative: bool,
    /// The point is a comma, which might also set off thousands.
    pub has_comma: bool,
    /// It ends in `...`, so the number ends here.
    pub closes: bool,
    /// It ends in a backslash, so the number goes on.
    pub continues: bool,
    pub after_gap: bool,
    pub by_form_feed: bool,
}

pub enum Line {
    Blank,
    Digits(Row),
    /// `Page 3` or `- 3 -`.
    PageLabel,
    Prose,
    /// Digits but for this character. Skipping the line would lose them.
    Damaged(char),
}

/// `ÿ` and `Ê` are what the hard spaces of the DOS and Mac code pages decode to.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}' | 'ÿ' | 'Ê')
}

fn count_digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

fn running_count(text: &str) -> Option<u32> {
    let text = text
        .trim_start_matches(is_space)
        .trim_end_matches(|c: char| c.is_alphabetic() || is_space(c));
    text.starts_with(|c: char| c.is_ascii_digit()).then(|| text.replace(',', "").parse().ok())?
}

/// Reads lines in order. It remembers on which side of a colon the digits were, since a short
/// last line such as `7: 101` does not show it.
#[derive(Default)]
pub struct LineReader {
    pub digits: Vec<u8>,
    labels_lead: bool,
}

impl LineReader {
    pub fn read(&mut self, line: &str) -> Line {
        let line = line.trim_matches(is_space);
        if line.is_empty() {
            return Line::Blank;
        }
        if line.len() < 24 && is_page_label(line) {
            return Line::PageLabel;
        }
        let start = self.digits.len();
        let mut row = Row { start: start as u32, ..Row::default() };
        let body = self.without_margins(line, &mut row);
        match self.take_digits(body, &mut row) {
            Ok(()) if row.length > 0 => Line::Digits(row),
            outcome => {
                self.digits.truncate(start);
                let digits = count_digits(line);
                let others = line.chars().filter(|&c| !is_space(c)).count() - digits;
                let is_mostly_digits =
                    digits >= 10 && others <= digits / 8 || digits >= 25 && others <= digits;
                outcome.err().filter(|_| is_mostly_digits).map_or(Line::Prose, Line::Damaged)
            }
        }
    }

    /// Takes off a name or a position in front, and a count, dots or a backslash behind.
    fn without_margins<'a>(&mut self, mut line: &'a str, row: &mut Row) -> &'a str {
        let opening = &line[..line.floor_char_boundary(40)];
        if let Some((name, _)) = opening
            .split_once(['=', '≈', ':'])
            .filter(|(name, _)| name.contains(|c: char| c.is_alphabetic() || c == '√'))
        {
            let value = &line[line.ceil_char_boundary(name.len() + 1)..];
            if value.contains(['.', ','])
                && (count_digits(value) >= 10 || value.ends_with('.') && !opening.contains(':'))
            {
                line = value;
            }
        }
        let is_number = |text: &str| {
            !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b',')
        };
        let is_range = |word: &&str| {
            word.split_once(['-', '–']).is_some_and(|(from, to)| is_number(from) && is_number(to))
        };
        if let Some(range) = opening
            .split(is_space)
            .next()
            .filter(is_range)
            .filter(|range| line.starts_with(range) && count_digits(&line[range.len()..]) > 0)
        {
            line = &line[range.len()..];
        }
        if let Some((left, right)) = line.rsplit_once(':') {
            let is_label = |text: &str| {
                text.trim_matches(is_space)
                    .bytes()
                    .all(|byte| byte.is_ascii_digit() || b",-".contains(&byte))
                    && (1..10).contains(&count_digits(text))
            };
            if is_label(left) != is_label(right) {
                self.labels_lead = is_label(left);
            }
            match running_count(right) {
                _ if self.labels_lead && is_label(left) => line = right,
                Some(count) => (line, row.count) = (left, Some(count)),
                None => {}
            }
        } else if let Some((left, count)) =
            line.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']))
        {
            row.count = running_count(count);
            line = if row.count.is_some() { left } else { line };
        }
        line = line.trim_matches(is_space);
        row.continues = line.ends_with('\\');
        row.closes = line.ends_with("..") || line.ends_with('…');
        if row.closes { line.trim_end_matches(['.', '…']) } else { line.trim_end_matches('\\') }
    }

    fn take_digits(&mut self, body: &str, row: &mut Row) -> Result<(), char> {
        row.is_negative = body.starts_with(['-', '−']);
        let mut rest = body.strip_prefix(['-', '−', '+']).unwrap_or(body);
        let first_word = || body.split(is_space).next().unwrap_or_default();
        let has_decimal_comma =
            body.contains(',') && !body.contains('.') && first_word().matches(',').count() == 1;
        let (mut groups, mut current) = (Groups::default(), 0);
        loop {
            let run = rest.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(rest.len());
            self.digits.extend_from_slice(&rest.as_bytes()[..run]);
            (row.length, current) = (row.length + run as u32, current + run as u32);
            let Some(mark) = rest[run..].chars().next() else { break };
            rest = &rest[run + mark.len_utf8()..];
            match mark {
                '.' | ',' if row.point.is_none() && (mark == '.' || has_decimal_comma) => {
                    (row.point, row.has_comma) = (Some(row.length), mark == ',');
                    (groups, current) = (Groups::default(), 0);
                }
                ',' | '_' | '\'' => {}
                _ if is_space(mark) => groups.push(std::mem::take(&mut current)),
                _ => return Err(mark),
            }
        }
        groups.push(current);
        (row.groups, row.is_grouped, row.is_uneven) =
            ([groups.first, groups.longest, groups.last], groups.count > 1, groups.is_uneven);
        Ok(())
    }
}

#[derive(Default)]
struct Groups {
    count: usize,
    first: u32,
    inner: u32,
    longest: u32,
    last: u32,
    is_uneven: bool,
}

impl Groups {
    fn push(&mut self, size: u32) {
        match self.count {
            _ if size == 0 => return,
            0 => self.first = size,
            1 => {}
            2 => self.inner = self.last,
            _ => self.is_uneven |= self.last != self.inner,
        }
        (self.count, self.longest, self.last) = (self.count + 1, self.longest.max(size), size);
    }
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

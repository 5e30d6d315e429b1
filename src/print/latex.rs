//! Text and workings as LaTeX, in ASCII alone and with no package but those that every installation
//! has.

use crate::explore::working::{Align, Block, Row, Table, Working};
use crate::text::{ascii, lowered, raised};

/// A longer table is cut into several, each with the header.
const ROWS_ON_A_PAGE: usize = 44;
const PUNCTUATION: [char; 6] = ['.', ',', ';', ':', '?', '!'];

/// A whole file around this body.
pub fn document(body: &str) -> String {
    let lines = [
        r"\documentclass[11pt]{article}",
        r"\usepackage[margin=25mm]{geometry}",
        r"\setlength{\parskip}{1ex}",
        r"\begin{document}",
        r"\raggedright",
        body.trim_end(),
        r"\end{document}",
    ];
    lines.join("\n") + "\n"
}

pub fn heading(title: &str) -> String {
    format!("\\section*{{{}}}\n", text(title))
}

pub fn working(working: &Working) -> String {
    let block = |block: Block| match block {
        Block::Paragraph(paragraph) => text(&paragraph) + "\n",
        Block::Pairs(pairs) => {
            let rows = pairs.iter().map(|pair| match pair {
                [symbols, numbers] if numbers.is_empty() => {
                    format!("\\multicolumn{{2}}{{@{{\\quad}}l}}{{{}}} \\\\\n", text(symbols))
                }
                _ => row(pair),
            });
            let columns = r"@{\quad}p{0.44\linewidth}p{0.48\linewidth}@{}";
            format!(
                "\\begin{{tabular}}{{{columns}}}\n{}\\end{{tabular}}\n",
                String::from_iter(rows)
            )
        }
        Block::Table(rows) => table(&rows),
        Block::Columns(lines) => {
            let line = |line: &String| {
                format!("\\mbox{{{}}}\\par\n", String::from_iter(line.chars().map(in_a_column)))
            };
            format!(
                "{{\\footnotesize\\ttfamily\\setlength{{\\parskip}}{{0pt}}\n{}}}\n",
                String::from_iter(lines.iter().map(line))
            )
        }
    };
    working.blocks().into_iter().map(|part| block(part) + "\n").collect()
}

/// The empty group keeps a row that starts with `[` or `*` from belonging to the `\\` before it.
fn row(cells: &[String]) -> String {
    format!("{{}}{} \\\\\n", Vec::from_iter(cells.iter().map(|cell| text(cell))).join(" & "))
}

fn table(table: &Table) -> String {
    let letter = |alignment: &Align| if *alignment == Align::Right { 'r' } else { 'l' };
    let columns = String::from_iter(table.alignments.iter().map(letter));
    let head = format!("\\begin{{tabular}}{{{columns}}}\n\\hline\n{}\\hline\n", row(&table.header));
    let part = |rows: &[_]| {
        let body = String::from_iter(rows.iter().map(|Row { cells, .. }| row(cells)));
        format!(
            "\\begin{{center}}\\small\n{head}{body}\\hline\n\\end{{tabular}}\n\\end{{center}}\n"
        )
    };
    table.rows.chunks(ROWS_ON_A_PAGE).map(part).collect()
}

/// In the width of one character of a typewriter.
fn in_a_column(character: char) -> String {
    match character {
        ' ' => "~".into(),
        _ if character.is_ascii_alphanumeric() => character.into(),
        _ => format!("\\makebox[0.525em]{{${}$}}", mathematics(&character.to_string())),
    }
}

/// A sentence, with its formulas set as mathematics.
pub fn text(sentence: &str) -> String {
    let words: Vec<&str> = sentence.split_whitespace().collect();
    let mut set = String::new();
    let mut formula: Vec<&str> = Vec::new();
    for (index, &word) in words.iter().enumerate() {
        let bare = word.trim_end_matches(PUNCTUATION);
        if !is_mathematics(&words, index, bare) {
            set += &format!("{} ", prose(word));
            continue;
        }
        formula.push(bare);
        let next = words.get(index + 1).map(|next| next.trim_end_matches(PUNCTUATION));
        if bare != word || !next.is_some_and(|next| is_mathematics(&words, index + 1, next)) {
            set += &format!("${}${} ", mathematics(&formula.join(" ")), &word[bare.len()..]);
            formula.clear();
        }
    }
    set.trim_end().into()
}

/// The article "a" is told from the letter by a sign beside it.
fn is_mathematics(words: &[&str], index: usize, bare: &str) -> bool {
    let is_sign =
        |word: &&str| word.chars().count() == 1 && !word.starts_with(char::is_alphanumeric);
    let is_letter = |one: char| one.is_ascii_alphabetic() || "'öü".contains(one);
    let longest_word = bare.split(|one| !is_letter(one)).map(str::len).max().unwrap_or(0);
    match bare {
        "" => false,
        _ if words.get(index + 1).is_some_and(is_sign)
            && index > 0
            && is_sign(&words[index - 1]) =>
        {
            true
        }
        "a" | "A" | "I" => words[index.saturating_sub(1)..].iter().take(3).any(is_sign),
        _ => {
            longest_word < 2
                || !bare
                    .chars()
                    .all(|one| is_letter(one) || "()-–".contains(one) || one.is_ascii_digit())
        }
    }
}

fn prose(word: &str) -> String {
    word.replace('ö', "\\\"o").replace('ü', "\\\"u").replace('–', "--")
}

fn mathematics(formula: &str) -> String {
    let mut set = String::new();
    let mut scripts = String::new();
    let mut rest = formula;
    while let Some(first) = rest.chars().next() {
        let run = |belongs: &dyn Fn(char) -> bool| {
            &rest[..rest.find(|one| !belongs(one)).unwrap_or(rest.len())]
        };
        let (taken, piece) = match first {
            _ if raised(first).is_some() => script('^', run(&|one| raised(one).is_some()), raised),
            _ if lowered(first).is_some() => {
                script('_', run(&|one| lowered(one).is_some()), lowered)
            }
            '^' if rest.len() > 1 && !radicand(&rest[1..]).is_empty() => {
                let power = radicand(&rest[1..]);
                (1 + power.len(), format!("^{{{}}}", mathematics(unbracketed(power))))
            }
            'e' if set.ends_with(|one: char| one.is_ascii_digit())
                && !exponent(&rest[1..]).is_empty() =>
            {
                let exponent = exponent(&rest[1..]);
                (1 + exponent.len(), format!("\\cdot 10^{{{exponent}}}{{}}"))
            }
            '√' => {
                let radicand = radicand(&rest['√'.len_utf8()..]);
                (
                    '√'.len_utf8() + radicand.len(),
                    format!("\\sqrt{{{}}}", mathematics(unbracketed(radicand))),
                )
            }
            _ if first.is_ascii_alphabetic() => match run(&|one| one.is_ascii_alphabetic()) {
                name if name.len() > 2 || ["lg", "ln"].contains(&name) => {
                    let space =
                        if rest[name.len()..].trim_start().starts_with(char::is_alphanumeric) {
                            "\\,"
                        } else {
                            ""
                        };
                    (name.len(), format!("\\mathrm{{{name}}}{space}"))
                }
                letters => (letters.len(), letters.into()),
            },
            _ => (first.len_utf8(), symbol(first)),
        };
        // A second script of the same kind needs something to stand on.
        let is_script = piece.starts_with(['^', '_', '\'']);
        set +=
            if is_script && scripts.contains(&piece[..1].replace('\'', "^")) { "{}" } else { "" };
        scripts = if is_script { scripts + &piece[..1].replace('\'', "^") } else { String::new() };
        set += &piece;
        rest = &rest[taken..];
    }
    set
}

/// The bytes that it takes, and its LaTeX.
fn script(sign: char, run: &str, plain: fn(char) -> Option<char>) -> (usize, String) {
    (run.len(), format!("{sign}{{{}}}", String::from_iter(run.chars().filter_map(plain))))
}

/// The whole number, perhaps negative, at the start of `text`.
fn exponent(text: &str) -> &str {
    let size = text.strip_prefix('-').unwrap_or(text);
    let rest = size.trim_start_matches(|one: char| one.is_ascii_digit());
    if rest == size { "" } else { &text[..text.len() - rest.len()] }
}

fn unbracketed(text: &str) -> &str {
    text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(text)
}

/// What a root sign or a caret covers at the start of `text`: a bracket, a number or a letter.
fn radicand(text: &str) -> &str {
    let mut depth = 0;
    for (index, character) in text.char_indices() {
        match character {
            '(' if depth > 0 || index == 0 => depth += 1,
            ')' if depth == 1 => return &text[..=index],
            ')' if depth > 1 => depth -= 1,
            _ if depth > 0 || character.is_ascii_digit() || character == '.' => {}
            _ if index == 0
                && character.is_alphabetic()
                && text.chars().nth(1).is_none_or(|next| !next.is_ascii_alphabetic()) =>
            {
                return &text[..character.len_utf8()];
            }
            _ => return &text[..index],
        }
    }
    text
}

fn symbol(character: char) -> String {
    let name = match character {
        ',' => return "{,}".into(),
        '−' | '–' => return "-".into(),
        '′' => return "'".into(),
        '″' => return "''".into(),
        '{' | '}' | '%' | '#' | '&' | '_' | '$' => return format!("\\{character}"),
        '\\' => "backslash",
        '^' => "wedge",
        '~' => "sim",
        _ if character.is_ascii() => return character.into(),
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'ε' => "varepsilon",
        'π' => "pi",
        'φ' | 'ϕ' => "varphi",
        'ω' => "omega",
        '·' => "cdot",
        '×' => "times",
        '÷' => "div",
        '±' => "pm",
        '≈' => "approx",
        '≡' => "equiv",
        '≤' => "le",
        '≥' => "ge",
        '∞' => "infty",
        '…' => "ldots",
        '⌊' => "lfloor",
        '⌋' => "rfloor",
        '─' => return "-".into(),
        '→' => "rightarrow",
        '←' => "leftarrow",
        _ => return mathematics(&ascii(&character.to_string())),
    };
    format!("\\{name} ")
}

#[test]
fn formulas_are_mathematics_and_words_are_not() {
    assert_eq!(
        text("For √7, a step takes x₀ = 3. Toom-3?"),
        "For $\\sqrt{7}$, a step takes $x_{0} = 3$. Toom-3?"
    );
    assert_eq!(text("With a = √(r² − 1): 50%"), "With $a = \\sqrt{r^{2} - 1}$: $50\\%$");
}

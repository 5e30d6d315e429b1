//! Text as LaTeX, in ASCII alone and with no package but those that every installation has.

use crate::text::{ascii, lowered, raised};

/// A whole file around this body.
pub fn document(body: &str) -> String {
    let preamble = "\\documentclass[11pt]{article}\n\\usepackage[margin=25mm]{geometry}\n";
    format!("{preamble}\\begin{{document}}\n\\raggedright\n{body}\\end{{document}}\n")
}

/// A sentence, with its formulas set as mathematics.
pub fn text(sentence: &str) -> String {
    let words: Vec<&str> = sentence.split_whitespace().collect();
    let mut set = String::new();
    let mut formula: Vec<&str> = Vec::new();
    for (index, &word) in words.iter().enumerate() {
        let bare = word.trim_end_matches(['.', ',', ';', ':', '?', '!']);
        if !is_mathematics(&words, index, bare) {
            set += &format!("{} ", prose(word));
            continue;
        }
        formula.push(bare);
        let next =
            words.get(index + 1).map(|next| next.trim_end_matches(['.', ',', ';', ':', '?', '!']));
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
            '√' => {
                let radicand = radicand(&rest['√'.len_utf8()..]);
                let inner = radicand.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
                (
                    '√'.len_utf8() + radicand.len(),
                    format!("\\sqrt{{{}}}", mathematics(inner.unwrap_or(radicand))),
                )
            }
            _ if first.is_ascii_alphabetic() => match run(&|one| one.is_ascii_alphabetic()) {
                name if name.len() > 2 || ["lg", "ln"].contains(&name) => {
                    (name.len(), format!("\\mathop{{\\mathrm{{{name}}}}}\\nolimits "))
                }
                letters => (letters.len(), letters.into()),
            },
            _ => (first.len_utf8(), symbol(first)),
        };
        set += &piece;
        rest = &rest[taken..];
    }
    set
}

/// The bytes that it takes, and its LaTeX.
fn script(sign: char, run: &str, plain: fn(char) -> Option<char>) -> (usize, String) {
    (run.len(), format!("{sign}{{{}}}", String::from_iter(run.chars().filter_map(plain))))
}

/// What a root sign covers at the start of `text`: a bracket, a number or a letter.
fn radicand(text: &str) -> &str {
    let mut depth = 0;
    for (index, character) in text.char_indices() {
        match character {
            '(' if depth > 0 || index == 0 => depth += 1,
            ')' if depth == 1 => return &text[..=index],
            ')' if depth > 1 => depth -= 1,
            _ if depth > 0 || character.is_ascii_digit() || character == '.' => {}
            _ if index == 0 => return &text[..character.len_utf8()],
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
        '^' => "hat{\\ }",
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

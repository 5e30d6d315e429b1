//! From balanced strings to their recurrence, and on to the equation of their series.

use super::mountain;
use super::numbers::up_to;
use super::strings::Balanced;
use super::sum::spelled_recurrence;
use crate::explore::why::{Book, Page, Topic, Written, numbers};
use crate::explore::working::{Grid, Meaning, Working};
use crate::text::{counted, shortened, subscript, superscript};

/// For a screen whose own string is empty, or that has none.
const SAMPLE: &str = "(()())(())";
/// Characters for a string on a page.
const STRING_WIDTH: usize = 40;
/// Up to this n, the whole recurrence is written out.
const SPELLED_OUT: usize = 8;

/// The arguments, with the selected string as their example.
pub fn why(string: Option<&Balanced>) -> Book {
    let string = example(string);
    let mut book = Book::default();
    book.chapter(Topic::Strings, [unique_split(&string), recurrence(&string)]);
    book.chapter(Topic::Series, [joining(&string), equation(), coefficients()]);
    book
}

/// The arguments up to Q = 1 + x·Q², for the chord.
pub fn why_for_the_chord() -> Book {
    let string = example(None);
    let mut book = Book::default();
    let mut first = unique_split(&string);
    first.prose("Counting these strings will lead to the same root as the circle's AD.");
    book.chapter(Topic::Strings, [first]);
    book.chapter(Topic::Series, [joining(&string), equation(), coefficients()]);
    book
}

fn example(string: Option<&Balanced>) -> Balanced {
    let own = string.filter(|string| string.pairs() > 0).cloned();
    own.unwrap_or_else(|| Balanced::parse(SAMPLE).expect("it is balanced"))
}

/// α and β, as they can stand in a sentence.
fn parts(string: &Balanced) -> [String; 2] {
    let (alpha, beta) = string.split().expect("an example is not empty");
    [alpha, beta]
        .map(|part| if part.is_empty() { "empty".into() } else { shortened(part, STRING_WIDTH) })
}

fn unique_split(string: &Balanced) -> Page {
    let [alpha, beta] = parts(string);
    let mut page = Page::new("Why a string is (α)β in only one way");
    let drawn = string.clone();
    page.figure(move |room| mountain::figure(&drawn, room));
    page.beside(
        "Draw a string of brackets as a path: ( climbs, and ) descends. It is balanced if the path \
         never goes below 0, and ends there.",
    );
    page.beside("The Catalan number Cₙ counts the balanced strings of n pairs.");
    page.prose(
        "Unless it is empty, such a path starts with a climb, and at some point it first lands \
         on 0 again. Call what lies between those two brackets α, and what follows β:",
    );
    page.line("the string, (α)β", string.phrase().ending(STRING_WIDTH));
    page.line(Meaning::High.of("α"), Meaning::High.of(alpha));
    page.line(Meaning::Low.of("β"), Meaning::Low.of(beta));
    page.prose(
        "α stays at height 1 or above and ends there, so it is balanced, and so is β. No other cut \
         will do: a balanced α keeps the path above 0, and the ) after it lands. So that ) has to \
         be the first landing.",
    );
    page
}

fn recurrence(string: &Balanced) -> Page {
    let n = string.pairs();
    let k = string.group().expect("an example is not empty");
    let c = up_to(n);
    let [name, first, second] = [n, k, n - 1 - k].map(|index| format!("C{}", subscript(index)));
    let mut page = Page::new("Why the counts are sums of products");
    page.prose(format!(
        "Each string is exactly one choice of α and β, and any two balanced strings can be chosen. \
         So count the choices. Of {}, one is the ( ) around α. If α has k of the \
         others, β has the rest.",
        counted(n, "pair")
    ));
    page.prose(format!(
        "In this string k = {k}. Every α of that size goes with every β, so the counts multiply:"
    ));
    page.line(
        Meaning::High.of(first).then("·").then(Meaning::Low.of(second)),
        numbers("{}·{} = {}", &[&c[k], &c[n - 1 - k], &(&c[k] * &c[n - 1 - k])]),
    );
    page.prose("A string has only one k, so adding over every k counts each string once:");
    page.formula("Cₙ = C₀·Cₙ₋₁ + C₁·Cₙ₋₂ + … + Cₙ₋₁·C₀");
    let sum =
        if n <= SPELLED_OUT { format!("{} = ", spelled_recurrence(n)) } else { String::new() };
    page.formula(format!("{name} = {sum}{}", c[n].text().unwrap_or_default()));
    page.prose("It starts from C₀ = 1, for the empty string.");
    page
}

fn joining(string: &Balanced) -> Page {
    let k = string.group().expect("an example is not empty");
    let [first, second, both] = [k, string.pairs() - 1 - k, string.pairs() - 1].map(superscript);
    let c = up_to(2);
    let weight = |count: String, pairs: usize| match (count.as_str(), pairs) {
        (_, 0) => count,
        ("1", 1) => "x".into(),
        (_, 1) => format!("{count}x"),
        ("1", _) => format!("x{}", superscript(pairs)),
        _ => format!("{count}x{}", superscript(pairs)),
    };
    let side = |meaning: Meaning| (0..3).map(|n| meaning.of(weight(c[n].to_string(), n))).collect();
    let cell = |i: usize, j: usize| {
        let meaning = if i + j == 2 { Meaning::Right } else { Meaning::Plain };
        meaning.of(weight((&c[i] * &c[j]).to_string(), i + j))
    };
    let cells = (0..3).map(|i| (0..3).map(|j| cell(i, j)).collect()).collect();
    let mut grid = Working::default();
    grid.grid(Grid { columns: side(Meaning::Low), rows: side(Meaning::High), cells });
    let mut page = Page::new("Why joining strings multiplies series");
    page.diagram(grid);
    page.beside(
        "Give a string of n pairs the weight xⁿ. The x is only a tag, which keeps the sizes apart. \
         The sum of the weights of all the balanced strings is a series, Q:",
    );
    page.beside("Q = 1 + x + 2x² + …, with Cₙ before xⁿ.");
    page.beside("The table multiplies out the start of Q·Q.");
    page.prose(
        "Joining two strings adds their pairs. Powers multiply by adding their exponents, so",
    );
    page.line(
        "α's weight × β's weight = the weight of both",
        format!("x{first}·x{second} = x{both}"),
    );
    page.prose(
        "Multiplying out Q·Q takes each weight in the first Q times each in the second: one term \
         for every choice of α and β. So Q² is the series of all such choices. The terms with \
         x², on the diagonal, count those with 2 pairs in all:",
    );
    page.line("C₀·C₂ + C₁·C₁ + C₂·C₀", format!("{} = {}", spelled_recurrence(3), up_to(3)[3]));
    page
}

fn equation() -> Page {
    let c = up_to(5);
    let terms: Vec<String> = (2..=5).map(|n| format!("{}x{}", c[n], superscript(n))).collect();
    let mut page = Page::new("One equation holds them all");
    page.prose("Q is the sum of the weights of all the balanced strings:");
    page.formula(format!("Q(x) = 1 + x + {} + …", terms.join(" + ")));
    page.prose(
        "Such a string is empty, or it is (α)β in exactly one way. The empty one has the weight 1. \
         In the others, the pair around α has the weight x, and all the choices of α and β \
         together have Q². So the same sum is",
    );
    page.formula("Q = 1 + x·Q²");
    page
}

fn coefficients() -> Page {
    let c = up_to(5);
    let mut page = Page::new("The recurrence falls out");
    page.prose("Match the coefficients of xⁿ⁺¹ on both sides of Q = 1 + x·Q²:");
    page.formula("Cₙ₊₁ = C₀·Cₙ + C₁·Cₙ₋₁ + … + Cₙ·C₀");
    for (n, count) in c.iter().enumerate().skip(1) {
        page.formula(format!("C{} = {} = {count}", subscript(n), spelled_recurrence(n)));
    }
    page.prose("So this one equation fixes every Catalan number.");
    page
}

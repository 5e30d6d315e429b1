//! What the words and symbols on the screens mean.

pub struct Term {
    pub word: &'static str,
    /// It is in sight where the screen has one of these, in either case.
    marks: &'static [&'static str],
    pub meaning: &'static str,
}

const fn term(word: &'static str, marks: &'static [&'static str], meaning: &'static str) -> Term {
    Term { word, marks, meaning }
}

impl Term {
    pub fn is_in(&self, text: &str) -> bool {
        let text = text.to_lowercase();
        self.marks.iter().any(|mark| text.contains(mark))
    }
}

pub const NEWTON: &[Term] = &[
    term("root", &["root"], "an x at which f(x) is 0. The square root of a is a root of x² − a."),
    term(
        "xᵢ, iterate",
        &["xᵢ", "x₀", "iterate"],
        "the guess after i steps. x₀ is the first guess.",
    ),
    term(
        "ε",
        &["ε"],
        "the error as a share of the root: x/root − 1. At a root of 0 it is x itself.",
    ),
    term(
        "correct digits",
        &["correct", "right"],
        "the leading digits that x shares with the root, or the zeros after ε's \
         point if those are more",
    ),
    EXPONENT,
    term("[12]", &["]"], "in a long number, so many digits are left out here"),
    term(
        "tangent",
        &["tangent"],
        "the straight line with the curve's height and slope at one point",
    ),
    term("f′, f″", &["f′", "bend"], "the slope of f, and the slope of that: its bend"),
    term(
        "order",
        &["order"],
        "the factor by which a step multiplies the right digits, near a root",
    ),
    term("linear", &["linear"], "of convergence: each step adds the same few digits"),
    term(
        "double root",
        &["double root"],
        "one where the curve only touches the axis, so f′ is 0 too",
    ),
    term("secant", &["secant"], "the straight line through the curve at the last two guesses"),
    term(
        "bracket",
        &["bracket"],
        "two points at which f has opposite signs, so a root lies between",
    ),
    term(
        "basin",
        &["basin", "r₁"],
        "all the first guesses that lead to one root. r₁, r₂, … are the roots.",
    ),
    term("⌊ ⌋, floor", &["⌊", "floor"], "rounds down to a whole number: ⌊9.9⌋ is 9"),
    term(
        "α, β, γ",
        &["α ="],
        "what the first floor drops, what the second does, and what both take off x",
    ),
    term(
        "R/b",
        &["/r", "r/b"],
        "the quotient that is sought. R is a power of 2 or 10, and b the divisor.",
    ),
    term("yᵢ", &["y₀", "yᵢ"], "inside a division by x, the guesses at 1/x"),
    term(
        "doubling precision",
        &["doubling"],
        "each step carries only the digits that it can get right",
    ),
    term("word", &["word"], "18 digits, which the machine holds and multiplies as one"),
    term(
        "word product",
        &["word product"],
        "one multiplication of two words: the unit in which work is counted",
    ),
    LG,
];

const EXPONENT: Term = term("1.5e-6", &["e-", "e1"], "1.5 × 10⁻⁶, or 0.0000015");
const LG: Term =
    term("lg n", &["lg "], "the logarithm to base 2: how often n must be halved to reach 1");
const SCHOOLBOOK: Term =
    term("schoolbook", &["schoolbook"], "long multiplication: every digit times every digit");
const NAIVE: Term =
    term("naive", &["naive"], "splitting in halves, with all four products of the halves");

pub const TREE: &[Term] = &[
    term("Karatsuba", &["karatsuba"], "a way to multiply, by three products of half the length"),
    term(
        "call",
        &["call"],
        "one product that the method is asked for. Call 2.0 is child 0 of child 2 of the first.",
    ),
    term("leaf", &["leaf", "leaves"], "a call that is short enough to be multiplied directly"),
    term("x₁|x₀, u₁|u₀", &["|"], "a number cut into its high part and its low part"),
    term("z₀, z₂", &["z₀"], "the product of the low halves, and that of the high halves"),
    term("mid", &["mid"], "the product of the sums of the halves"),
    term("z₁", &["z₁"], "the middle term, low × high + high × low, found as mid − z₀ − z₂"),
    term(
        "w(t)",
        &["w("],
        "in Toom's method, the product of the two polynomials that the parts make",
    ),
    term("w(∞)", &["∞"], "a name for the top coefficient of w"),
    term("interpolating", &["interpolat"], "finding a polynomial's coefficients from its values"),
    term(
        "size n",
        &["size", "digit"],
        "a call's length, without the carry that a sum of halves may add",
    ),
    term("cutoff", &["cutoff"], "a call of this size or less is a leaf"),
    term(
        "radix",
        &["radix", "bit"],
        "the base in which numbers are cut and shown: 10, or 2 for bits",
    ),
    term(
        "T(n), work",
        &["t(n)", "work"],
        "the steps that a call of size n takes, with all the calls below it",
    ),
    SCHOOLBOOK,
    NAIVE,
    LG,
];

pub const TRANSFORM: &[Term] = &[
    term(
        "transform",
        &["transform"],
        "Toom's method with very many pieces, at points that share their work",
    ),
    term(
        "ntt",
        &["ntt"],
        "number-theoretic transform: one that computes with remainders by a prime",
    ),
    term(
        "model, engine",
        &["model", "engine"],
        "a small design to check by hand; the code that really multiplies",
    ),
    term("piece", &["piece"], "a few digits of an operand, taken as one coefficient"),
    term("L", &["l ="], "the length of the transform: how many points, and rows"),
    term("≡, modulus", &["≡"], "the two sides have the same remainder when divided by the modulus"),
    term("ω, root of unity", &["ω"], "a number whose power L is 1. Its powers are the points."),
    term("butterfly", &["butterfl"], "two linked rows, which take a and b to a + t·b and a − t·b"),
    term(
        "twiddle, t",
        &["twiddle"],
        "the power of ω by which a butterfly multiplies. × is a product, « a shift.",
    ),
    term("layer", &["layer"], "one butterfly for every two rows"),
    term("shift", &["shift"], "multiplying by a power of the radix, which only moves digits"),
    term("zₖ", &["z₀"], "a coefficient of the product: the sum of one of the schoolbook's columns"),
];

pub const HUNT: &[Term] = &[
    term(
        "finding",
        &["finding"],
        "a run of a sequence's terms that chance would bring less than once in a million streams",
    ),
    term("block", &["block"], "the digits that belong to one term, with zeros before it"),
    term(
        "stride",
        &["stride"],
        "the length of a block: the distance from one term's end to the next one's",
    ),
    term("intact", &["intact"], "of a term: it stands in its block unchanged"),
    term(
        "overlap, *",
        &["overlap", "*"],
        "a term is longer than a block, and is added to its neighbour",
    ),
    term(
        "explained",
        &["explain"],
        "the digits that agree with the sum of all the terms, overlapping or not",
    ),
    term("position", &["position", " at "], "a digit's place, counting from 1 after the point"),
    term(
        "period",
        &["period", "repeat"],
        "a group of digits that repeats for ever, as in every fraction",
    ),
    term(
        "continued fraction",
        &["ontinued fraction"],
        "a number as a + 1/(b + 1/(c + …)), written [a; b, c, …]; a, b and c are its terms",
    ),
    term(
        "convergent",
        &["onvergent"],
        "the plain fraction that a continued one gives, cut off after a term",
    ),
    term(
        "chi-square",
        &["chi-square"],
        "how unevenly the ten digits occur: the sum of (count − expected)²/expected. Random \
         digits give about 9.",
    ),
    term(
        "degrees of freedom",
        &["freedom"],
        "nine of the ten counts are free, since the total fixes the tenth",
    ),
    term(
        "recurrence",
        &["guess:", "recurrence"],
        "a rule that gives each term a(n) from those before it",
    ),
    term(
        "OEIS",
        &["oeis"],
        "the On-Line Encyclopedia of Integer Sequences, which finds a sequence by its terms",
    ),
    CATALAN_NUMBER,
    EXPONENT,
];

const CATALAN_NUMBER: Term = term(
    "Cₙ",
    &["catalan", "c₀"],
    "a Catalan number: how many balanced strings of n pairs of brackets there are",
);

pub const CATALAN: &[Term] = &[
    CATALAN_NUMBER,
    term("balanced", &["balanced"], "of brackets: each ) closes an earlier (, and none stays open"),
    term("(α)β", &["α"], "a string's first pair, with α inside it and β after it"),
    term("|α|", &["|α|"], "the number of pairs in α. Strings with the same |α| are a group."),
    term("mountain", &["mountain"], "a string as a path that climbs at ( and descends at )"),
    term(
        "series, Q",
        &["series", "q ="],
        "the sum C₀ + C₁x + C₂x² + …, which holds all the counts at once",
    ),
];

pub const CHORD: &[Term] = &[
    term("C, r", &["r²"], "the centre of the circle, and its radius"),
    term(
        "A, B, D",
        &["ad", "bd"],
        "A and B lie on the circle, and D is the foot of the perpendicular from B to CA",
    ),
    term("f64", &["f64"], "a computer's ordinary numbers, which hold about 16 digits"),
];

pub const RACE: &[Term] = &[
    term(
        "log-log",
        &["log-log"],
        "equal steps multiply by the same factor, on both axes, so n^k is a line of slope k",
    ),
    term(
        "fitted",
        &["fitted"],
        "the exponent of the line that best fits the timings of the largest sizes",
    ),
    term(
        "T(n)",
        &["t(n)"],
        "the time of a product of n digits. 3T(n/2) + n: three half-length \
         products, and n steps more.",
    ),
    SCHOOLBOOK,
    NAIVE,
    term(
        "karatsuba, toom",
        &["karatsuba", "toom"],
        "three products of half the length; five of a third",
    ),
    term(
        "transform",
        &["transform", "ntt"],
        "multiplying as Toom does, with very many parts, at points where the values \
         share most of their work",
    ),
    term(
        "ntt",
        &["ntt"],
        "number-theoretic transform: one that computes with remainders by a prime",
    ),
    term(
        "Schönhage–Strassen",
        &["strassen"],
        "a transform that computes with remainders by a power of the radix plus 1",
    ),
    term(
        "Fürer",
        &["furer", "fürer"],
        "a transform that needs true products at only a few of its passes",
    ),
    LG,
    term("log* n", &["log*"], "how often lg must be taken to bring n down to 1"),
    term(
        "ms, µs, ns, ps",
        &[" ms", "µs", " ns", " ps"],
        "a thousandth of a second, and each next a thousandth of that",
    ),
    term(
        "doubling precision",
        &["doubling"],
        "each Newton step carries only the digits that it can get right",
    ),
];

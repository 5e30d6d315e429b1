//! Every public item of the library. Most breaks of its API show here as a failure to compile.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::ffi::OsString;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};
use std::process::ExitCode;

use num_bigint::BigInt;
use num_traits::{
    CheckedDiv, CheckedSub, FromPrimitive, Num, One, Pow, Signed, ToPrimitive, Unsigned, Zero,
};
use radicand::{
    Algorithm, Digits, Error, Integer, Natural, ParseAlgorithmError, ParseNumberError, digits, run,
};

fn natural(value: u128) -> Natural {
    Natural::from(value)
}

fn integer(value: i128) -> Integer {
    Integer::from(value)
}

#[test]
fn the_types_keep_their_traits() {
    fn plain<T: Clone + Debug + Display + 'static>() {}
    fn automatic<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn number<T: Num<FromStrRadixErr = ParseNumberError> + Default + Ord + Hash>() {}
    fn unsigned<T: Unsigned>() {}
    fn choice<T: Copy + Default + Hash>() {}
    fn comparable<T: Eq>() {}
    fn error<T: std::error::Error>() {}
    macro_rules! require {
        ($check:ident: $($type:ty),*) => { $($check::<$type>();)* };
    }
    require!(plain: Natural, Integer, Algorithm, Digits);
    require!(plain: Error, ParseNumberError, ParseAlgorithmError);
    require!(automatic: Natural, Integer, Algorithm, Digits);
    require!(automatic: Error, ParseNumberError, ParseAlgorithmError);
    require!(comparable: Algorithm, Digits, ParseNumberError, ParseAlgorithmError);
    require!(number: Natural, Integer);
    require!(unsigned: Natural);
    require!(choice: Algorithm);
    require!(error: Error, ParseNumberError, ParseAlgorithmError);
}

/// Checks one operator, with each operand owned and borrowed, against the same on primitives.
macro_rules! check_operator {
    ($number:ident, $a:expr, $b:expr, $operator:tt, $assign:tt) => {
        let a = $number($a);
        let b = $number($b);
        let expected = $number($a $operator $b);
        assert_eq!(a.clone() $operator b.clone(), expected);
        assert_eq!(a.clone() $operator &b, expected);
        assert_eq!(&a $operator b.clone(), expected);
        assert_eq!(&a $operator &b, expected);
        let mut with_borrowed = a.clone();
        with_borrowed $assign &b;
        assert_eq!(with_borrowed, expected);
        let mut with_owned = a;
        with_owned $assign b;
        assert_eq!(with_owned, expected);
    };
}

#[test]
fn operators_on_naturals() {
    for (a, b) in [(17, 5), (5, 5), (123_456_789_012_345_678_901, 9_876_543_210)] {
        check_operator!(natural, a, b, +, +=);
        check_operator!(natural, a, b, -, -=);
        check_operator!(natural, a, b, *, *=);
        check_operator!(natural, a, b, /, /=);
        check_operator!(natural, a, b, %, %=);
    }
}

#[test]
fn operators_on_integers() {
    for (a, b) in [(17, 5), (-17, 5), (17, -5), (-5, -17), (0, 3), (-(1 << 70), 9_876_543_210)] {
        check_operator!(integer, a, b, +, +=);
        check_operator!(integer, a, b, -, -=);
        check_operator!(integer, a, b, *, *=);
        check_operator!(integer, a, b, /, /=);
        check_operator!(integer, a, b, %, %=);
        assert_eq!(-integer(a), integer(-a));
        assert_eq!(-&integer(a), integer(-a));
        assert_eq!(integer(a).div_rem(&integer(b)), (integer(a / b), integer(a % b)));
    }
}

#[test]
fn what_has_no_answer_panics_or_is_none() {
    assert!(catch_unwind(|| natural(1) - natural(2)).is_err());
    assert!(catch_unwind(|| natural(1) / natural(0)).is_err());
    assert!(catch_unwind(|| natural(1) % natural(0)).is_err());
    assert!(catch_unwind(|| natural(1).div_rem(&natural(0))).is_err());
    assert!(catch_unwind(|| integer(1) / integer(0)).is_err());
    assert!(catch_unwind(|| integer(1) % integer(0)).is_err());
    assert!(catch_unwind(|| integer(1).div_rem(&integer(0))).is_err());

    assert_eq!(natural(1).checked_sub(&natural(2)), None);
    assert_eq!(natural(3).checked_sub(&natural(2)), Some(natural(1)));
    assert_eq!(natural(7).checked_div(&natural(0)), None);
    assert_eq!(natural(7).checked_div(&natural(2)), Some(natural(3)));
    assert_eq!(integer(-7).checked_div(&integer(0)), None);
    assert_eq!(integer(-7).checked_div(&integer(2)), Some(integer(-3)));
}

#[test]
fn methods_of_a_natural() {
    let counts: [usize; 3] = [0, 999, 1000].map(|value| natural(value).digit_count());
    assert_eq!(counts, [1, 3, 4]);
    assert_eq!(Natural::div_rem(&natural(17), &natural(5)), (natural(3), natural(2)));
    assert_eq!(Natural::isqrt(&natural(99)), natural(9));
    assert_eq!(Natural::isqrt(&natural(100)), natural(10));
    assert_eq!(Natural::square(&natural(12)), natural(144));
}

#[test]
fn signs() {
    assert_eq!(Integer::magnitude(&integer(-7)), &natural(7));
    assert_eq!(Integer::into_magnitude(integer(-7)), natural(7));
    for value in [-7, 0, 7] {
        assert_eq!(integer(value).abs(), integer(value.abs()));
        assert_eq!(integer(value).signum(), integer(value.signum()));
        assert_eq!(integer(value).is_positive(), value > 0);
        assert_eq!(integer(value).is_negative(), value < 0);
        assert_eq!(integer(value).abs_sub(&integer(2)), integer((value - 2).max(0)));
    }
}

#[test]
fn identities_powers_sums_and_products() {
    assert_eq!([Natural::default(), Natural::zero(), Natural::one()], [0, 0, 1].map(natural));
    assert_eq!([Integer::default(), Integer::zero(), Integer::one()], [0, 0, 1].map(integer));
    assert!(natural(0).is_zero() && !natural(1).is_zero());
    assert!(natural(1).is_one() && !natural(0).is_one());
    assert!(integer(0).is_zero() && !integer(-1).is_zero());
    assert!(integer(1).is_one() && !integer(-1).is_one());

    assert_eq!(natural(3).pow(70u32), natural(3u128.pow(70)));
    assert_eq!((&natural(0)).pow(0u32), natural(1));
    assert_eq!(integer(-2).pow(3u32), integer(-8));
    assert_eq!((&integer(-2)).pow(4u32), integer(16));

    assert_eq!((1..=5).map(natural).sum::<Natural>(), natural(15));
    assert_eq!((1..=5).map(natural).product::<Natural>(), natural(120));
    assert_eq!((-5..0).map(integer).sum::<Integer>(), integer(-15));
    assert_eq!((-5..0).map(integer).product::<Integer>(), integer(-120));
}

#[test]
fn order_and_hashing() {
    assert!(natural(9) < natural(1 << 100));
    assert_eq!(natural(10).cmp(&natural(9)), Ordering::Greater);
    assert!(integer(-10) < integer(-9) && integer(-9) < integer(1));
    assert_eq!(integer(0).cmp(&-integer(0)), Ordering::Equal);
    assert_eq!(HashSet::from([natural(6), natural(2) * natural(3), natural(7)]).len(), 2);
    assert_eq!(HashSet::from([integer(0), -integer(0), integer(7), integer(-7)]).len(), 3);
}

#[test]
fn from_primitives() {
    macro_rules! check_extremes {
        ($number:ty: $($primitive:ty),*) => {
            $(for value in [<$primitive>::MIN, <$primitive>::MAX] {
                assert_eq!(<$number>::from(value).to_string(), value.to_string());
            })*
        };
    }
    check_extremes!(Natural: u32, u64, u128, usize);
    check_extremes!(Integer: u32, u64, u128, usize, i32, i64, i128);
    assert_eq!(Integer::from(natural(7)), integer(7));
    // A bare literal is an i32, and must stay enough to pick a conversion.
    assert_eq!(Integer::from(-7), integer(-7));

    assert_eq!(Natural::from_i64(7), Some(natural(7)));
    assert_eq!(Natural::from_i64(-7), None);
    assert_eq!(Natural::from_u64(7), Some(natural(7)));
    assert_eq!(Natural::from_i128(1 << 100), Some(natural(1 << 100)));
    assert_eq!(Natural::from_i128(-7), None);
    assert_eq!(Natural::from_u128(u128::MAX), Some(natural(u128::MAX)));
    assert_eq!(Natural::from_f64(7.9), Some(natural(7)));
    assert_eq!(Integer::from_i64(-7), Some(integer(-7)));
    assert_eq!(Integer::from_u64(7), Some(integer(7)));
    assert_eq!(Integer::from_i128(i128::MIN), Some(integer(i128::MIN)));
    assert_eq!(Integer::from_u128(u128::MAX), Some(Integer::from(u128::MAX)));
    assert_eq!(Integer::from_f64(-7.9), Some(integer(-7)));
}

#[test]
fn to_primitives() {
    fn all(value: &dyn ToPrimitive) -> impl PartialEq + Debug {
        (value.to_i64(), value.to_u64(), value.to_i128(), value.to_u128(), value.to_f64())
    }
    for value in [0, 7, 1 << 63, 1 << 64, u128::MAX] {
        assert_eq!(all(&natural(value)), all(&value));
    }
    for value in [0, -7, 1 << 63, -(1 << 63), 1 << 64, i128::MIN] {
        assert_eq!(all(&integer(value)), all(&value));
    }
    assert_eq!(natural(2).pow(128u32).to_u128(), None);
    assert_eq!(integer(-10).pow(401u32).to_f64(), Some(f64::NEG_INFINITY));
}

#[test]
fn printing() {
    let positive = natural(42);
    let negative = integer(-42);
    assert_eq!(format!("{positive} {positive:?} {positive:+} {positive:>4}"), "42 42 +42   42");
    assert_eq!(
        format!("{negative} {negative:?} {negative:05} {negative:<4}"),
        "-42 -42 -0042 -42 "
    );
}

#[test]
fn parsing() {
    assert_eq!("+0042".parse(), Ok(natural(42)));
    assert_eq!("-42".parse(), Ok(integer(-42)));
    assert_eq!(Natural::from_str_radix("fF", 16), Ok(natural(255)));
    assert_eq!(Integer::from_str_radix("-z", 36), Ok(integer(-35)));

    let errors: [ParseNumberError; 3] = [
        "-".parse::<Integer>().unwrap_err(),
        "-1".parse::<Natural>().unwrap_err(),
        Natural::from_str_radix("1", 37).unwrap_err(),
    ];
    let expected = [
        ParseNumberError::Empty,
        ParseNumberError::InvalidDigit('-'),
        ParseNumberError::InvalidRadix(37u32),
    ];
    assert_eq!(errors, expected);
    for error in errors {
        assert!(!error.to_string().is_empty());
    }
}

const ALGORITHMS: [(Algorithm, &str); 13] = [
    (Algorithm::Auto, "auto"),
    (Algorithm::Schoolbook, "schoolbook"),
    (Algorithm::Naive, "naive"),
    (Algorithm::Karatsuba, "karatsuba"),
    (Algorithm::Toom3, "toom3"),
    (Algorithm::Toom4, "toom4"),
    (Algorithm::Toom5, "toom5"),
    (Algorithm::Toom6, "toom6"),
    (Algorithm::Toom7, "toom7"),
    (Algorithm::Toom8, "toom8"),
    (Algorithm::SchonhageStrassen, "schonhage-strassen"),
    (Algorithm::Ntt, "ntt"),
    (Algorithm::Furer, "furer"),
];

#[test]
fn the_names_of_the_algorithms() {
    const ALL: &[Algorithm] = Algorithm::ALL;
    for (algorithm, name) in ALGORITHMS {
        let own_name: &'static str = Algorithm::name(algorithm);
        assert_eq!(own_name, name);
        assert_eq!(algorithm.to_string(), name);
        assert_eq!(name.parse(), Ok(algorithm));
        assert!(ALL.contains(&algorithm), "{name}");
    }
    assert_eq!(Algorithm::default(), Algorithm::Auto);
    assert_eq!(format!("{:>5}", Algorithm::Ntt), "  ntt");
    let error: ParseAlgorithmError = "nonsense".parse::<Algorithm>().unwrap_err();
    assert!(error.to_string().contains("nonsense"));
}

#[test]
fn every_algorithm_gives_the_product() {
    // Long enough that none leaves all the work to its base case.
    let x = BigInt::from(-3).pow(12_001u32);
    let y = BigInt::from(7).pow(7_000u32);
    let [x, y, product] = [&x, &y, &(&x * &y)].map(|n| n.to_string().parse::<Integer>().unwrap());
    for (algorithm, name) in ALGORITHMS {
        assert!(Integer::multiply_with(&x, &y, algorithm) == product, "{name}");
        let magnitude = Natural::multiply_with(x.magnitude(), y.magnitude(), algorithm);
        assert!(&magnitude == product.magnitude(), "{name}");
    }
}

#[test]
fn the_digits_of_an_expression() {
    let digits: fn(&str, usize) -> Result<Digits, Error> = digits;
    let root = digits("sqrt(2)", 10).unwrap();
    assert_eq!(root.to_string(), "1.4142135623");
    assert_eq!(Digits::on_boundary(&root), None);
    assert_eq!(root, digits("√2", 10).unwrap());
    assert_ne!(root, digits("√2", 9).unwrap());

    let two = digits("√2·√2", 3).unwrap();
    let extra_digits: usize = two.on_boundary().unwrap();
    assert_eq!(two.to_string(), "2.000");
    assert!(extra_digits >= 1000);

    let error = digits("1/0", 10).unwrap_err();
    let message: &str = Error::message(&error);
    assert_eq!(message.lines().count(), 1);
    assert!(error.to_string().contains(message));
}

#[test]
fn running_the_program() {
    let folder = tempfile::tempdir().unwrap();
    let saved = folder.path().join("saved.txt");
    let mut arguments: Vec<OsString> = ["radicand", "digits", "-o"].map(OsString::from).into();
    arguments.push(saved.clone().into());
    assert_eq!(run(arguments), ExitCode::SUCCESS);
    assert_eq!(std::fs::read_to_string(saved).unwrap(), "1.4142135623\n");

    let unwritable = folder.path().join("missing/saved.txt");
    assert_eq!(run(["radicand", "digits", "-o", unwritable.to_str().unwrap()]), ExitCode::from(1));
    assert_eq!(run("radicand divide 1 0".split(' ').map(String::from)), ExitCode::from(2));
}

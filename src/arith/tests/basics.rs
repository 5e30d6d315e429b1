//! Signs, text, shifts and single words.

use fastrand::Rng;
use num_bigint::BigUint;
use num_traits::{CheckedDiv, CheckedSub, Num, Pow, Signed, ToPrimitive, Zero};

use super::{awkward, oracle, signed_oracle};
use crate::arith::word_divisor::WordDivisor;
use crate::arith::{Integer, Natural, ParseNumberError};

#[test]
fn signed_operators_agree_with_the_oracle() {
    let mut random = Rng::with_seed(1);
    for _ in 0..3000 {
        let a = Integer::new(random.bool(), awkward(random.usize(..6), &mut random));
        let b = Integer::new(random.bool(), awkward(random.usize(..6), &mut random));
        let x = signed_oracle(&a);
        let y = signed_oracle(&b);
        assert_eq!(signed_oracle(&(&a + &b)), &x + &y);
        assert_eq!(signed_oracle(&(&a - &b)), &x - &y);
        assert_eq!(signed_oracle(&(&a * &b)), &x * &y);
        assert_eq!(signed_oracle(&(&a).pow(5)), x.clone().pow(5u32));
        assert_eq!(signed_oracle(&a.signum()), x.signum());
        assert_eq!(a.checked_div(&b).map(|q| signed_oracle(&q)), x.checked_div(&y));
        assert!(b.is_zero() || signed_oracle(&(&a % &b)) == &x % &y);
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(a.to_i64(), x.to_i64());
        assert_eq!(a.to_i128(), x.to_i128());
        assert_eq!(format!("{a:>+40}"), format!("{x:>+40}"));
    }
}

#[test]
fn text_and_decimal_shifts_agree_with_the_oracle() {
    let mut random = Rng::with_seed(2);
    for _ in 0..500 {
        let a = awkward(random.usize(..12), &mut random);
        let x = oracle(&a);
        let places = random.usize(..100);
        let radix = random.u32(2..=36);
        let power = BigUint::from(10u32).pow(places);
        assert_eq!(a.to_string(), x.to_string());
        assert_eq!(a.digit_count(), x.to_string().len());
        assert_eq!(Natural::from_str_radix(&x.to_str_radix(radix), radix).as_ref(), Ok(&a));
        assert_eq!(a.to_binary(0), x.to_str_radix(2));
        assert_eq!(a.bit_count() as u64, x.bits().max(1));
        assert_eq!(oracle(&a.div_pow10(places)), &x / &power);
        assert_eq!(oracle(&a.mod_pow10(places)), &x % &power);
        assert_eq!(oracle(&a.mul_pow10(places)), x * power);
    }
    let long = Natural::random(400_000, &mut random);
    assert_eq!(long.to_string().parse(), Ok(long));
}

#[test]
fn word_division_is_exact() {
    let mut random = Rng::with_seed(3);
    for _ in 0..200_000 {
        let divisor = (random.u64(..) >> random.u32(..64)).max(1);
        let quotient = random.u64(..);
        let remainders = [0, divisor - 1, random.u64(..divisor)];
        let remainder = remainders[random.usize(..3)];
        let dividend = u128::from(quotient) * u128::from(divisor) + u128::from(remainder);
        assert_eq!(WordDivisor::new(divisor).div_rem(dividend), (quotient, remainder));
    }
}

#[test]
fn what_has_no_answer_is_refused() {
    assert_eq!("".parse::<Natural>(), Err(ParseNumberError::Empty));
    assert_eq!("-1".parse::<Natural>(), Err(ParseNumberError::InvalidDigit('-')));
    assert_eq!("-+1".parse::<Integer>(), Err(ParseNumberError::InvalidDigit('+')));
    assert_eq!(Natural::from_str_radix("1", 37), Err(ParseNumberError::InvalidRadix(37)));
    assert_eq!(Natural::from(1u32).checked_sub(&Natural::from(2u32)), None);
}

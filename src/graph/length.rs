//! Exact lengths: numbers of steps, and weights as the decimals that they are written as.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

/// No weight has more decimals. That leaves room for every floating-point number.
const MAX_DECIMALS: i64 = 400;

/// An exact length: a number of steps, a weight or a sum of weights, or infinite.
///
/// A weight is the decimal that is written, so `0.1` and `0.2` add up to `0.3`. Lengths compare by
/// value. In JSON, steps are numbers, and all other lengths are strings.
///
/// ```
/// use graphcert::Length;
///
/// let weight: Length = "2.50e1".parse()?;
/// assert_eq!((weight.to_string(), weight.whole()), ("25".to_owned(), Some(25)));
/// assert!(weight == 25 && weight < Length::INFINITE);
/// assert_eq!(Length::rounded("0.125", 2)?.to_string(), "0.12");
/// assert!("-1".parse::<Length>().is_err());
/// # Ok::<(), graphcert::WeightError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Length(Kind);

#[derive(Clone, Copy, Debug)]
enum Kind {
    Steps(u32),
    /// `digits / 10^decimals`, with as few decimals as can be.
    Decimal {
        digits: u128,
        decimals: u32,
    },
    Infinite,
}

/// Why some text is not a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WeightError {
    /// It is not a finite number.
    #[error("is not a finite decimal number")]
    Unreadable,
    /// Shortest paths need weights of at least 0.
    #[error("is negative")]
    Negative,
    /// It is too large, or has too many digits, for exact sums.
    #[error("has more digits than 128 bits hold")]
    TooManyDigits,
}

impl Length {
    /// The length where there is no path.
    pub const INFINITE: Self = Self(Kind::Infinite);

    /// The weight that `text` spells, rounded to at most `decimals` places. A tie goes to the even digit.
    pub fn rounded(text: &str, decimals: u32) -> Result<Self, WeightError> {
        let (is_negative, mut digits, exponent) =
            split_decimal(text).ok_or(WeightError::Unreadable)?;
        if is_negative && !digits.is_empty() {
            return Err(WeightError::Negative);
        }
        let surplus = (-exponent - i64::from(decimals)).max(0);
        let dropped = digits.split_off(digits.len().saturating_sub(surplus as usize));
        let append = |value: u128, digit: &u8| value.checked_mul(10)?.checked_add((*digit).into());
        let mut value = digits.iter().try_fold(0, append).ok_or(WeightError::TooManyDigits)?;
        // The last digit is never 0, so a 5 with anything after it is more than a half.
        let rounds_up = dropped.len() as i64 == surplus
            && matches!(dropped[..], [6..=9, ..] | [5, _, ..]) | (dropped == [5] && value % 2 == 1);
        value = value.checked_add(rounds_up.into()).ok_or(WeightError::TooManyDigits)?;
        match exponent + surplus {
            _ if value == 0 => Some(Self::decimal(0, 0)),
            power @ 0.. => times_ten_to(value, power).map(|value| Self::decimal(value, 0)),
            power => (-power <= MAX_DECIMALS).then(|| Self::decimal(value, -power as u32)),
        }
        .ok_or(WeightError::TooManyDigits)
    }

    /// Whether there is no path.
    pub fn is_infinite(self) -> bool {
        matches!(self.0, Kind::Infinite)
    }

    /// The length, if it is a whole number.
    pub fn whole(self) -> Option<u128> {
        self.in_units(0)
    }

    /// The nearest floating-point number.
    pub fn to_f64(self) -> f64 {
        self.to_string().parse().unwrap_or(f64::INFINITY)
    }

    /// `digits / 10^decimals`.
    pub(crate) fn decimal(mut digits: u128, mut decimals: u32) -> Self {
        while decimals > 0 && digits.is_multiple_of(10) {
            (digits, decimals) = (digits / 10, decimals - 1);
        }
        Self(Kind::Decimal { digits, decimals })
    }

    /// The number of steps, unless the length is a decimal or infinite.
    pub(crate) fn steps(self) -> Option<u32> {
        if let Kind::Steps(steps) = self.0 { Some(steps) } else { None }
    }

    /// The digits, and how many of them are decimals.
    pub(crate) fn parts(self) -> Option<(u128, u32)> {
        match self.0 {
            Kind::Steps(steps) => Some((steps.into(), 0)),
            Kind::Decimal { digits, decimals } => Some((digits, decimals)),
            Kind::Infinite => None,
        }
    }

    /// The length times `10^scale`, if that is a whole number that fits.
    pub(crate) fn in_units(self, scale: u32) -> Option<u128> {
        let (digits, decimals) = self.parts()?;
        times_ten_to(digits, scale.checked_sub(decimals)?.into())
    }
}

fn times_ten_to(value: u128, power: i64) -> Option<u128> {
    if value == 0 || power == 0 {
        return Some(value);
    }
    value.checked_mul(10u128.checked_pow(power.try_into().ok()?)?)
}

/// The sign, the digits without zeros at either end, and the power of ten of the last of them.
fn split_decimal(text: &str) -> Option<(bool, Vec<u8>, i64)> {
    /// Any greater exponent is as far out of range.
    const HUGE: i64 = 1 << 40;
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned =
        |text: &'_ str| (text.starts_with('-'), usize::from(text.starts_with(['+', '-'])));
    let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let ((is_negative, start), (is_tiny, power_start)) = (unsigned(mantissa), unsigned(power));
    let (whole, fraction) = mantissa[start..].split_once('.').unwrap_or((&mantissa[start..], ""));
    let power = &power[power_start..];
    if ![whole, fraction, power].into_iter().all(is_digits)
        || whole.len() + fraction.len() == 0
        || power.is_empty()
    {
        return None;
    }
    let power = power.parse().unwrap_or(HUGE).min(HUGE) * if is_tiny { -1 } else { 1 };
    let all = whole.bytes().chain(fraction.bytes()).map(|byte| byte - b'0');
    let mut digits: Vec<u8> = all.skip_while(|&digit| digit == 0).collect();
    let zeros = digits.iter().rev().take_while(|&&digit| digit == 0).count();
    digits.truncate(digits.len() - zeros);
    Some((is_negative, digits, power - fraction.len() as i64 + zeros as i64))
}

/// Reads a weight such as `12`, `0.5` or `2e-3`.
impl FromStr for Length {
    type Err = WeightError;

    fn from_str(text: &str) -> Result<Self, WeightError> {
        if let Ok(whole) = text.parse::<u64>() {
            return Ok(Self::decimal(whole.into(), 0));
        }
        let (_, digits, exponent) = split_decimal(text).ok_or(WeightError::Unreadable)?;
        if !digits.is_empty() && -exponent > MAX_DECIMALS {
            return Err(WeightError::TooManyDigits);
        }
        Self::rounded(text, MAX_DECIMALS as u32)
    }
}

/// A number of steps.
impl From<u32> for Length {
    fn from(steps: u32) -> Self {
        Self(Kind::Steps(steps))
    }
}

impl Ord for Length {
    fn cmp(&self, other: &Self) -> Ordering {
        let (Some((_, own)), Some((_, others))) = (self.parts(), other.parts()) else {
            return self.is_infinite().cmp(&other.is_infinite());
        };
        // Only one of the two is scaled up. If it no longer fits, it is the greater.
        let [a, b] = [self, other].map(|length| length.in_units(own.max(others)));
        (a.is_none(), a).cmp(&(b.is_none(), b))
    }
}

impl PartialOrd for Length {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Length {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl Eq for Length {}

impl PartialEq<u32> for Length {
    fn eq(&self, whole: &u32) -> bool {
        *self == Self::from(*whole)
    }
}

impl Hash for Length {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().hash(state);
    }
}

/// With no exponent and no trailing zero.
impl fmt::Display for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((digits, decimals)) = self.parts() else { return formatter.pad("infinite") };
        let mut text = format!("{digits:0width$}", width = decimals as usize + 1);
        if decimals > 0 {
            text.insert(text.len() - decimals as usize, '.');
        }
        formatter.pad(&text)
    }
}

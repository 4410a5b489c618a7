//! Reads plainly written cells straight from the text, eight digits at a time.
//!
//! Each function gives the value and the place after it, or `None` to leave the cell to the
//! general rules. The caller checks that the field ends there.

const POWERS: [u64; 20] = {
    let mut powers = [1; 20];
    let mut index = 1;
    while index < 20 {
        powers[index] = powers[index - 1] * 10;
        index += 1;
    }
    powers
};

const fn each_byte(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

#[inline(always)]
fn word(text: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_le_bytes(text.get(at..at + 8)?.try_into().ok()?))
}

/// The value and number of the digits, up to eight, that a word starts with.
#[inline(always)]
fn leading_digits(word: u64) -> (u64, usize) {
    let values = word ^ each_byte(b'0');
    // A byte above 9 gets its high bit set. A carry can only spoil the bytes after it.
    let others = (values.wrapping_add(each_byte(0x76)) | values) & each_byte(0x80);
    let count = others.trailing_zeros() / 8;
    let digits = values.unbounded_shl(64 - 8 * count);
    let pairs = (digits.wrapping_mul((10 << 8) + 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul((10_000 << 32) + 1) >> 32, count as usize)
}

/// Appends the digits at `at` to `value`.
#[inline(always)]
fn digits(text: &[u8], mut at: usize, mut value: u64) -> Option<(u64, usize)> {
    loop {
        let (more, count) = leading_digits(word(text, at)?);
        value = value.checked_mul(POWERS[count])?.checked_add(more)?;
        at += count;
        if count < 8 {
            return Some((value, at));
        }
    }
}

/// The sign, the digits before any mark, and the place after them.
#[inline(always)]
fn signed(text: &[u8], at: usize) -> Option<(bool, u64, usize)> {
    let is_negative = *text.get(at)? == b'-';
    let start = at + usize::from(is_negative);
    let (value, end) = digits(text, start, 0)?;
    (end > start).then_some((is_negative, value, end))
}

/// A whole number, also as `17.0`.
#[inline(always)]
pub(super) fn whole(text: &[u8], at: usize, mark: Option<u8>) -> Option<(i64, usize)> {
    let (is_negative, value, mut end) = signed(text, at)?;
    if mark.is_some_and(|mark| text.get(end..end + 2) == Some(&[mark, b'0'])) {
        end += 2;
    }
    let value = i64::try_from(value).ok()?;
    Some((if is_negative { -value } else { value }, end))
}

/// A number without exponent or thousands separators.
#[inline(always)]
pub(super) fn float(text: &[u8], at: usize, mark: Option<u8>) -> Option<(f64, usize)> {
    let (is_negative, mut value, mut end) = signed(text, at)?;
    let mut places = 0;
    if text.get(end).copied() == mark {
        let start = end + 1;
        (value, end) = digits(text, start, value)?;
        places = end - start;
    }
    if value >= 1 << 53 || places > 18 {
        return Some((str::from_utf8(&text[at..end]).ok()?.parse::<f64>().ok()? + 0.0, end));
    }
    // Both are exact as floats, so their quotient is rounded correctly.
    let value = if is_negative { -(value as i64) } else { value as i64 };
    Some((value as f64 / POWERS[places] as i64 as f64, end))
}

/// `true` or `false` in any letter case, or 1 or 0.
#[inline(always)]
pub(super) fn flag(text: &[u8], at: usize) -> Option<(bool, usize)> {
    let word = word(text, at)?;
    let lower = word | each_byte(0x20);
    let is_true = lower << 32 == u64::from_le_bytes(*b"\0\0\0\0true");
    let is_false = lower << 24 == u64::from_le_bytes(*b"\0\0\0false");
    let is_digit = word as u8 | 1 == b'1';
    let length = 4 * usize::from(is_true) + 5 * usize::from(is_false) + usize::from(is_digit);
    (length > 0).then_some((is_true | (word as u8 == b'1'), at + length))
}

/// The end of a field without quotes.
#[inline(always)]
pub(super) fn skip(text: &[u8], at: usize, delimiter: u8) -> Option<usize> {
    for start in (at..at + 64).step_by(8) {
        let word = word(text, start)?;
        // The lowest bit that is set marks the first such byte exactly.
        let find = |byte| {
            let zeroed = word ^ each_byte(byte);
            zeroed.wrapping_sub(each_byte(1)) & !zeroed & each_byte(0x80)
        };
        let stops = find(delimiter) | find(b'\n') | find(b'\r') | find(b'"');
        if stops != 0 {
            return Some(start + stops.trailing_zeros() as usize / 8);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_agree_with_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut run = |longest: usize| -> String {
            (0..random.usize(1..=longest)).map(|_| random.digit(10)).collect()
        };
        for round in 0..50_000 {
            let sign = if round % 2 == 0 { "-" } else { "" };
            let padded = |number: &str| format!("{number},12345678").into_bytes();

            let number = format!("{sign}{}.{}", run(9), run(10));
            let expected = (number.parse().unwrap(), number.len());
            assert_eq!(float(&padded(&number), 0, Some(b'.')), Some(expected), "{number}");

            let number = format!("{sign}{}", run(21));
            let expected = number.parse().ok().map(|value| (value, number.len()));
            assert_eq!(whole(&padded(&number), 0, Some(b'.')), expected, "{number}");
        }
    }

    #[test]
    fn only_digits_are_taken_for_digits() {
        for byte in (0..=u8::MAX).filter(|byte| !byte.is_ascii_digit()) {
            let word = u64::from_le_bytes([b'4', b'2', byte, b'1', b'1', b'1', b'1', b'1']);
            assert_eq!(leading_digits(word), (42, 2));
        }
    }
}

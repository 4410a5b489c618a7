//! Division by a fixed number, as two multiplications: dividing would be most of a rounding's time.

/// The reciprocal of a positive number in twice the precision of an `f64`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Divisor {
    leading: f64,
    /// Positive, so that an infinite amount stays infinite.
    rest: f64,
}

impl Divisor {
    pub fn new(divisor: f64) -> Self {
        let rest_after = |leading: f64| leading.mul_add(-divisor, 1.0) / divisor;
        let nearest = divisor.recip();
        let leading = if rest_after(nearest) < 0.0 { nearest.next_down() } else { nearest };
        Self { leading, rest: rest_after(leading).max(leading * 1e-100) }
    }

    /// The quotient. It is off by 2⁻¹⁰³ at most before its one rounding, so it has the bits of a
    /// division unless that lies as close to a tie, which no whole number over a power of ten does.
    #[inline(always)]
    pub fn divide(self, amount: f64) -> f64 {
        amount.mul_add(self.leading, amount * self.rest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_bits_of_a_division() {
        let mut random = fastrand::Rng::with_seed(1);
        for divisor in [1.0, 3.0, 10.0, 100.0, 1e12, 1.95583, 0.787564, 1936.27] {
            let fixed = Divisor::new(divisor);
            let wholes: Vec<f64> =
                (0..20_000).map(|_| (random.i64(..) >> random.u32(10..64)) as f64).collect();
            let cents = wholes.iter().map(|whole| whole / 100.0);
            for amount in
                wholes.iter().copied().chain(cents).chain([-0.0, f64::INFINITY, f64::NEG_INFINITY])
            {
                assert_eq!(
                    fixed.divide(amount).to_bits(),
                    (amount / divisor).to_bits(),
                    "{amount} / {divisor}"
                );
            }
        }
    }
}

//! A short schedule without a branch or a look-up, so that a loop over it is vectorised.

use super::polynomial::Polynomial;

/// An income tax tariff has five or six.
const MOST: usize = 6;

/// The pieces of a schedule that has a value everywhere, held by value.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FewPieces {
    first: Polynomial,
    /// Each with its least argument. Those that are not needed repeat the last.
    others: [(f64, Polynomial); MOST - 1],
}

impl FewPieces {
    /// `starts` has the least argument of each piece but the first.
    pub(super) fn new(starts: &[f64], pieces: &[Polynomial]) -> Option<Self> {
        let last = pieces.len() - 1;
        let others = std::array::from_fn(|n| (starts[n], pieces[last.min(n + 1)]));
        (pieces.len() <= MOST).then_some(Self { first: pieces[0], others })
    }

    /// The same bits as [`ScheduleValue::at`](super::ScheduleValue::at); NaN gives NaN.
    #[inline(always)]
    pub fn at(&self, x: f64) -> f64 {
        // Working out every piece is quicker than picking one's five numbers.
        let [a, b, c, d, e] = self.others;
        later(x, later(x, later(x, later(x, later(x, self.first.at(x), a), b), c), d), e)
    }
}

#[inline(always)]
fn later(x: f64, earlier: f64, (start, piece): (f64, Polynomial)) -> f64 {
    std::hint::select_unpredictable(start <= x, piece.at(x), earlier)
}

#[cfg(test)]
mod tests {
    use crate::parameters::ScheduleValue;
    use crate::parameters::stated::{Interval, Piece};
    use crate::vocabulary::Unit;

    /// Pieces between neighbouring bounds, which hold their ends in turn.
    fn schedule(bounds: &[f64]) -> ScheduleValue {
        let piece = |(n, pair): (u32, &[f64])| Piece {
            interval: Interval {
                start: pair[0],
                end: pair[1],
                holds_start: n % 2 == 1,
                holds_end: n % 2 == 1,
            },
            coefficients: [f64::from(n), 0.3, 0.07, 0.001].map(|c| c * f64::from(n)),
            rise: None,
        };
        ScheduleValue::of_pieces(
            "tariff",
            Unit::ONE,
            &(0..).zip(bounds.windows(2)).map(piece).collect::<Vec<_>>(),
        )
    }

    #[test]
    fn binary_noise_crosses_no_bound() {
        let schedule = schedule(&[0.0, 10.0, 20.0, 30.0]);
        // The middle piece holds both its ends, and the others hold neither.
        for x in [10.0_f64, 20.0] {
            for near in [x.next_down(), x.next_up()] {
                assert!((schedule.at(near) - schedule.at(x)).abs() < 1e-9, "{near}");
            }
        }
        assert_eq!(schedule.at(9.99), 0.0);
        assert!((schedule.at(20.01) - 4.0).abs() < 0.01);
    }

    #[test]
    fn values_that_are_worked_out_in_advance_are_those_of_a_clamped_look_up() {
        let (below, above) = (f64::NEG_INFINITY, f64::INFINITY);
        for bounds in [&[below, 2.5, 10.0, 20.0][..], &[0.5, 3.0, 7.0, 9.5], &[0.0, 1.0, 2.0]] {
            let schedule = schedule(bounds);
            for key in -300..300 {
                let expected = schedule.at_clamped(key as f64);
                assert_eq!(schedule.keyed()[1].get(key, true), Some(expected), "{bounds:?} {key}");
            }
        }
        assert!(schedule(&[0.0, 10.0, above]).keyed()[1].is_empty());
    }

    #[test]
    fn a_short_schedule_without_ends_gives_the_same_bits() {
        for count in 0..8 {
            let inner = (0..count).map(|n| f64::from(n) * 10.0);
            let bounds: Vec<f64> =
                [f64::NEG_INFINITY].into_iter().chain(inner).chain([f64::INFINITY]).collect();
            let general = schedule(&bounds);
            assert_eq!(general.few_pieces().is_some(), count < 6);
            assert!(count == 0 || schedule(&bounds[1..]).few_pieces().is_none());
            let Some(few) = general.few_pieces() else { continue };
            for x in
                (-3..16).map(|n| f64::from(n) * 5.0).flat_map(|x| [x.next_down(), x, x.next_up()])
            {
                assert_eq!(few.at(x).to_bits(), general.at(x).to_bits(), "{x}");
            }
        }
    }
}

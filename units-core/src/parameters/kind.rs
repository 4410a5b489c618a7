//! The types that a parameter can declare.

/// A parameter's `type`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Scalar,
    Entries,
    /// With the highest power.
    Piecewise(usize),
    MarginalRates,
    ConsecutiveTable,
    SparseTable,
    YearPhaseIn,
    MonthPhaseIn,
    Step,
    RequireConverter,
}

impl Kind {
    /// Every type, with its spelling in a file.
    pub const ALL: [(Self, &str); 13] = [
        (Self::Scalar, "scalar"),
        (Self::Entries, "dict"),
        (Self::Piecewise(0), "piecewise_constant"),
        (Self::Piecewise(1), "piecewise_linear"),
        (Self::Piecewise(2), "piecewise_quadratic"),
        (Self::Piecewise(3), "piecewise_cubic"),
        (Self::MarginalRates, "marginal_rate_scale"),
        (Self::ConsecutiveTable, "consecutive_int_lookup_table"),
        (Self::SparseTable, "sparse_to_consecutive_int_lookup_table"),
        (Self::YearPhaseIn, "year_based_phase_inout_of_age_thresholds"),
        (Self::MonthPhaseIn, "month_based_phase_inout_of_age_thresholds"),
        (Self::Step, "rounding"),
        (Self::RequireConverter, "require_converter"),
    ];

    /// The spelling in a file.
    pub fn word(self) -> &'static str {
        Self::ALL.iter().find(|kind| kind.0 == self).expect("every type is listed").1
    }

    pub fn from_word(word: &str) -> Option<Self> {
        Self::ALL.iter().find(|kind| kind.1 == word).map(|kind| kind.0)
    }
}

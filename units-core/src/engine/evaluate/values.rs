//! Whole columns.

use std::borrow::Cow;

use crate::{
    engine::{ids::IdMap, machine::pages::zeroed, program::StepKind},
    model::{
        call::{Argument, Output},
        declaration::Constant,
    },
};

/// A step's values for all rows.
pub(in crate::engine) enum Values<'a> {
    Floats(Cow<'a, [f64]>),
    Wholes(Cow<'a, [i64]>),
    Flags(Cow<'a, [bool]>),
    Links(Links),
    Persons(IdMap),
    /// No values: the step is not computed yet, its column is freed, or it is a check.
    Nothing,
}

/// For each row another row, or [`NOBODY`](crate::engine::ids::NOBODY).
pub(in crate::engine) struct Links {
    pub rows: Vec<u32>,
    /// No row links further than this. It is small where families stand together.
    pub reach: usize,
}

impl Values<'_> {
    pub fn argument(&self) -> Argument<'_> {
        match self {
            Self::Floats(values) => Argument::Floats(values),
            Self::Wholes(values) => Argument::Wholes(values),
            Self::Flags(values) => Argument::Flags(values),
            _ => unreachable!("the plan takes only numbers and flags as arguments"),
        }
    }

    pub(super) fn output(&mut self) -> Output<'_> {
        match self {
            Self::Floats(values) => Output::Floats(values.to_mut()),
            Self::Wholes(values) => Output::Wholes(values.to_mut()),
            Self::Flags(values) => Output::Flags(values.to_mut()),
            _ => unreachable!("only numbers and flags are computed in place"),
        }
    }

    pub fn wholes(&self) -> &[i64] {
        let Self::Wholes(values) = self else { unreachable!("ids are whole numbers") };
        values
    }

    pub fn flags(&self) -> &[bool] {
        let Self::Flags(values) = self else { unreachable!("a condition is a flag") };
        values
    }

    pub fn links(&self) -> &Links {
        let Self::Links(links) = self else { unreachable!("the plan puts links here") };
        links
    }

    pub fn persons(&self) -> &IdMap {
        let Self::Persons(map) = self else { unreachable!("the plan puts the persons here") };
        map
    }

    /// The value in a row, if these are numbers or flags.
    pub fn get(&self, row: usize) -> Option<Constant> {
        matches!(self, Self::Floats(_) | Self::Wholes(_) | Self::Flags(_))
            .then(|| self.argument().get(row))
    }

    /// One value in so many rows.
    pub(super) fn repeat(value: Constant, rows: usize) -> Self {
        match value {
            Constant::Float(value) => Self::Floats(vec![value; rows].into()),
            Constant::Whole(value) => Self::Wholes(vec![value; rows].into()),
            Constant::Flag(value) => Self::Flags(vec![value; rows].into()),
        }
    }

    pub(super) fn zeros(kind: StepKind, rows: usize) -> Self {
        match kind {
            StepKind::Float => Self::Floats(zeroed(rows).into()),
            StepKind::Whole => Self::Wholes(zeroed(rows).into()),
            _ => Self::Flags(zeroed(rows).into()),
        }
    }
}

//! Whole columns, and the buffers that they leave behind.

use std::{borrow::Cow, ops::Range, sync::Mutex};

use crate::{
    engine::{ids::IdMap, op::Kind, pages::zeroed, prefetch::addresses, unwritten::Unwritten},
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
    /// Not computed yet, freed, or a check's.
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

    pub(super) fn zeros(kind: Kind, rows: usize) -> Self {
        match kind {
            Kind::Float => Self::Floats(zeroed(rows).into()),
            Kind::Whole => Self::Wholes(zeroed(rows).into()),
            _ => Self::Flags(zeroed(rows).into()),
        }
    }
}

impl<'a> Argument<'a> {
    /// Some of the rows, as a plain column.
    #[inline]
    pub(super) fn rows(self, rows: Range<usize>) -> Self {
        match self {
            Self::Floats(values) | Self::SameFloat(values) => Self::Floats(&values[rows]),
            Self::Wholes(values) | Self::SameWhole(values) => Self::Wholes(&values[rows]),
            Self::Flags(values) => Self::Flags(&values[rows]),
            Self::Table(_) => self,
        }
    }

    /// A repeated value as such, and aligned like [`Output::aligned`].
    pub(super) fn same(self) -> Self {
        match self {
            Self::Floats(values) => Self::SameFloat(&values[to_line(values)..]),
            Self::Wholes(values) => Self::SameWhole(&values[to_line(values)..]),
            _ => self,
        }
    }

    pub(super) fn addresses(self) -> Range<usize> {
        match self {
            Self::Floats(values) | Self::SameFloat(values) => addresses(values),
            Self::Wholes(values) | Self::SameWhole(values) => addresses(values),
            Self::Flags(values) => addresses(values),
            Self::Table(_) => 0..0,
        }
    }

    pub(super) fn get(self, row: usize) -> Constant {
        match self {
            Self::Floats(values) | Self::SameFloat(values) => Constant::Float(values[row]),
            Self::Wholes(values) | Self::SameWhole(values) => Constant::Whole(values[row]),
            Self::Flags(values) => Constant::Flag(values[row]),
            Self::Table(_) => unreachable!("a table has no rows"),
        }
    }
}

impl<'a> Output<'a> {
    #[inline]
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Floats(values) => values.len(),
            Self::Wholes(values) => values.len(),
            Self::Flags(values) => values.len(),
        }
    }

    #[inline]
    pub(super) fn reborrow(&mut self) -> Output<'_> {
        match self {
            Self::Floats(values) => Output::Floats(values),
            Self::Wholes(values) => Output::Wholes(values),
            Self::Flags(values) => Output::Flags(values),
        }
    }

    #[inline]
    pub(super) fn rows(&mut self, rows: Range<usize>) -> Output<'_> {
        match self {
            Self::Floats(values) => Output::Floats(&mut values[rows]),
            Self::Wholes(values) => Output::Wholes(&mut values[rows]),
            Self::Flags(values) => Output::Flags(&mut values[rows]),
        }
    }

    #[inline]
    pub(super) fn written(&self) -> Argument<'_> {
        match self {
            Self::Floats(values) => Argument::Floats(values),
            Self::Wholes(values) => Argument::Wholes(values),
            Self::Flags(values) => Argument::Flags(values),
        }
    }

    /// The rows from the first that starts a cache line, so that no vector straddles two.
    pub(super) fn aligned(self) -> Self {
        match self {
            Self::Floats(values) => Self::Floats({
                let start = to_line(values);
                &mut values[start..]
            }),
            Self::Wholes(values) => Self::Wholes({
                let start = to_line(values);
                &mut values[start..]
            }),
            Self::Flags(_) => self,
        }
    }

    /// Takes the first rows away.
    pub(super) fn split_off(&mut self, rows: usize) -> Self {
        fn front<'a, T>(values: &mut &'a mut [T], rows: usize) -> &'a mut [T] {
            values.split_off_mut(..rows).expect("the parts add up to the column")
        }
        match self {
            Self::Floats(values) => Self::Floats(front(values, rows)),
            Self::Wholes(values) => Self::Wholes(front(values, rows)),
            Self::Flags(values) => Self::Flags(front(values, rows)),
        }
    }
}

/// The rows that aligning a buffer can cost.
pub(super) const SLACK: usize = 8;

fn to_line<T>(values: &[T]) -> usize {
    values.as_ptr().align_offset(SLACK * size_of::<T>()) % SLACK
}

/// Columns whose last reader is done. Memory that was touched before costs no page faults.
#[derive(Default)]
pub(super) struct Spare(Mutex<Vec<Values<'static>>>);

impl Spare {
    fn take(&self, fits: impl Fn(&Values<'_>) -> bool) -> Option<Values<'static>> {
        let mut columns = self.0.lock().ok()?;
        let position = columns.iter().rposition(fits)?;
        Some(columns.remove(position))
    }

    /// A column of any content.
    pub fn column(&self, kind: Kind, rows: usize) -> Values<'static> {
        self.used(kind, rows).unwrap_or_else(|| Values::zeros(kind, rows))
    }

    /// A column that has been used before, if there is one.
    pub fn used(&self, kind: Kind, rows: usize) -> Option<Values<'static>> {
        let spare = self.take(|spare| match spare {
            Values::Floats(values) => kind != Kind::Flag && values.len() == rows,
            Values::Wholes(values) => kind != Kind::Flag && values.len() == rows,
            Values::Flags(values) => kind == Kind::Flag && values.len() == rows,
            _ => false,
        })?;
        // Both conversions keep the allocation, and compile to nothing.
        Some(match (spare, kind) {
            (Values::Floats(values), Kind::Whole) => Values::Wholes(
                values.into_owned().into_iter().map(|it| it.to_bits() as i64).collect(),
            ),
            (Values::Wholes(values), Kind::Float) => Values::Floats(
                values.into_owned().into_iter().map(|it| f64::from_bits(it as u64)).collect(),
            ),
            (values, _) => values,
        })
    }

    /// Room for links.
    pub fn links(&self, rows: usize) -> Unwritten<u32> {
        match self.take(|spare| matches!(spare, Values::Links(links) if links.rows.len() == rows)) {
            Some(Values::Links(links)) => Unwritten::new(rows, Some(links.rows)),
            _ => Unwritten::new(rows, None),
        }
    }

    pub fn keep(&self, values: Values<'_>) {
        let owned = match values {
            Values::Floats(Cow::Owned(values)) => Values::Floats(values.into()),
            Values::Wholes(Cow::Owned(values)) => Values::Wholes(values.into()),
            Values::Flags(Cow::Owned(values)) => Values::Flags(values.into()),
            Values::Links(links) => Values::Links(links),
            _ => return,
        };
        if let Ok(mut columns) = self.0.lock() {
            columns.push(owned);
        }
    }
}

//! Reuses the memory of columns that no step needs any more, which saves page faults.

use std::{borrow::Cow, sync::Mutex};

use super::values::Values;
use crate::engine::{machine::unwritten::Unwritten, program::StepKind};

#[derive(Default)]
pub(super) struct BufferPool(Mutex<Vec<Values<'static>>>);

impl BufferPool {
    fn take(&self, fits: impl Fn(&Values<'_>) -> bool) -> Option<Values<'static>> {
        let mut columns = self.0.lock().ok()?;
        let position = columns.iter().rposition(fits)?;
        Some(columns.remove(position))
    }

    /// A column of any content.
    pub fn column(&self, kind: StepKind, rows: usize) -> Values<'static> {
        self.used(kind, rows).unwrap_or_else(|| Values::zeros(kind, rows))
    }

    /// A column that has been used before, if there is one.
    pub fn used(&self, kind: StepKind, rows: usize) -> Option<Values<'static>> {
        let mut spare = self.take(|spare| match spare {
            Values::Floats(values) => kind != StepKind::Flag && values.len() >= rows,
            Values::Wholes(values) => kind != StepKind::Flag && values.len() >= rows,
            Values::Flags(values) => kind == StepKind::Flag && values.len() >= rows,
            _ => false,
        })?;
        match &mut spare {
            Values::Floats(values) => values.to_mut().truncate(rows),
            Values::Wholes(values) => values.to_mut().truncate(rows),
            Values::Flags(values) => values.to_mut().truncate(rows),
            _ => {}
        }
        // Both conversions keep the allocation, and compile to nothing.
        Some(match (spare, kind) {
            (Values::Floats(values), StepKind::Whole) => Values::Wholes(
                values.into_owned().into_iter().map(|it| it.to_bits() as i64).collect(),
            ),
            (Values::Wholes(values), StepKind::Float) => Values::Floats(
                values.into_owned().into_iter().map(|it| f64::from_bits(it as u64)).collect(),
            ),
            (values, _) => values,
        })
    }

    /// Room for links.
    pub fn links(&self, rows: usize) -> Unwritten<u32> {
        match self.take(|spare| matches!(spare, Values::Links(links) if links.rows.len() >= rows)) {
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

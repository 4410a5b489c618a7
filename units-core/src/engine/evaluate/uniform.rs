//! Checks that the members of a group agree in a column.

use super::{Problem, block_links::BlockLinks, rows::RowFault};
use crate::{
    engine::{
        Scalar,
        machine::parallel,
        program::{Op, Program, Slot},
    },
    model::{call::Argument, declaration::ValueType},
};

/// Whether all groups of a block pass. Unlike [`check`], it looks only at the rows that could fail.
pub(super) fn holds(values: Argument<'_>, links: &BlockLinks) -> bool {
    fn agree<T: PartialEq>(values: &[T], links: &BlockLinks) -> bool {
        links.pairs().all(|(row, first)| values[row] == values[first])
    }
    match values {
        Argument::Floats(values) => agree(values, links),
        Argument::Wholes(values) => agree(values, links),
        Argument::Flags(values) => agree(values, links),
        _ => true,
    }
}

/// Checks some rows that hold whole groups.
pub(super) fn check(
    program: &Program<'_>,
    slot: Slot,
    values: Argument<'_>,
    links: &[u32],
    ids: &[i64],
) -> Result<(), RowFault> {
    let Some(row) = (match values {
        Argument::Floats(values) => first_to_differ(values, links),
        Argument::Wholes(values) => first_to_differ(values, links),
        Argument::Flags(values) => first_to_differ(values, links),
        _ => None,
    }) else {
        return Ok(());
    };
    let (model, step) = (program.model, &program.steps[slot]);
    let value_type = model.column_type(step.about).map_or(ValueType::Float, |it| it.1);
    let [a, b] = [links[row] as usize, row].map(|it| Scalar::new(values.get(it), value_type));
    let rule = match step.op {
        Op::Uniform(Some(taker)) => {
            format!("`{}` takes it as one value for that group", model.name(taker))
        }
        Op::Nested => {
            let group = |id: Slot| model.group_with_id(program.steps[id].about);
            let (inner, outer) = (group(step.arguments[1]), group(slot));
            format!("each `{inner}` must lie within one `{outer}`")
        }
        _ => "a group's column must be the same for all its members".to_owned(),
    };
    let group = group_in_words(program, step.arguments[1]);
    let cause = format!("it is both {a} and {b} within {group}, but {rule}");
    Err((row, Problem::new(cause).id(ids[row])))
}

/// How a message names one group. The problem fills in its id.
pub(super) fn group_in_words(program: &Program<'_>, links: Slot) -> String {
    format!("the group with `{}` {{id}}", program.name(links))
}

fn first_to_differ<T: PartialEq + Sync>(values: &[T], links: &[u32]) -> Option<usize> {
    let found = parallel::over_rows(links.len(), |rows| {
        let mut pairs = values[rows.clone()].iter().zip(&links[rows.clone()]);
        Some(rows.start + pairs.position(|(own, &first)| *own != values[first as usize])?)
    });
    found.into_iter().flatten().next()
}

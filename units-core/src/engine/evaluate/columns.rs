//! The steps that take whole columns.

use super::{
    Evaluation, Fault, Problem,
    bounds::negative_id,
    rank, reduce,
    rows::not_a_number,
    uniform,
    values::{Links, Values},
};
use crate::{
    engine::machine::catch::catch,
    engine::{
        ids::{IdMap, NOBODY, is_ordered, smallest_ids},
        machine::parallel,
        program::{Op, Slot, StepKind},
    },
    model::{
        Key,
        call::Argument,
        declaration::{Body, Constant, Operation},
    },
};

impl Evaluation<'_> {
    pub(super) fn whole_columns(&self, slot: Slot) -> Result<Values<'static>, Fault> {
        let step = &self.program.steps[slot];
        let values = |position: usize| &self.values[step.arguments[position]];
        let rest = || Vec::from_iter((1..step.arguments.len()).map(|it| values(it).argument()));
        match &step.op {
            Op::ColumnBody(compiled) => {
                self.column_body(slot, compiled.0.formula().map(|it| it.body))
            }
            Op::Persons => persons(slot, values(0).wholes()),
            Op::Groups => Ok(Values::Links(self.groups(values(0).wholes()))),
            Op::Pointers | Op::MatchById { .. } => self.pointers(slot),
            Op::Connect => {
                let links = step.links().iter().map(|&it| &self.values[it].links().rows);
                Ok(Values::Wholes(smallest_ids(values(0).wholes(), links).into()))
            }
            &Op::Rank(order) => {
                let mut result = self.pool.column(step.kind, self.rows[step.population]);
                rank::rank(order, values(0).links(), &rest(), result.output());
                Ok(result)
            }
            &Op::Reduce(operation) => {
                let mut result = self.pool.column(step.kind, self.rows[step.population]);
                reduce::reduce(operation, values(0).links(), &rest(), result.output())
                    .map_err(|(row, cause)| Fault::new(slot, row, cause))?;
                Ok(result)
            }
            Op::Uniform(_) | Op::Nested => {
                let (links, ids) = (&values(1).links().rows, values(2).wholes());
                let outcome = uniform::check(self.program, slot, values(0).argument(), links, ids);
                outcome.map(|()| Values::Nothing).map_err(|(row, problem)| Fault {
                    other_row: Some(links[row] as usize),
                    ..Fault::new(slot, row, problem)
                })
            }
            &Op::Carriers(pivot) => self.carriers(slot, pivot).map(|()| Values::Nothing),
            Op::Derivative(between) => self.derivative(slot, between),
            op => unreachable!("{op:?} is computed block by block"),
        }
    }

    fn column_body(&self, slot: Slot, body: Option<Body>) -> Result<Values<'static>, Fault> {
        let Some(Body::Columns(kernel) | Body::GroupIds(kernel, _)) = body else {
            unreachable!("the plan looked at the body");
        };
        let step = &self.program.steps[slot];
        let rows = self.rows[step.population];
        let mut result = self.pool.column(step.kind, rows);
        if rows == 0 {
            return Ok(result);
        }
        let argument = |&slot: &Slot| match self.program.steps[slot].op {
            Op::Parameter(position) => Argument::Table(&self.program.parameters[position]),
            _ => self.values[slot].argument(),
        };
        let arguments: Vec<_> = step.arguments.iter().map(argument).collect();
        let for_all = |cause: String| Fault::of_column(slot, cause);
        let made = catch(|| kernel(&arguments, result.output())).map_err(for_all)?;
        if made != rows {
            return Err(for_all(format!("it returns {made} values for {rows} persons")));
        }
        let fault = match (&result, body) {
            (Values::Floats(values), _) => {
                parallel::position(values, f64::is_nan).map(|row| (row, not_a_number()))
            }
            (Values::Wholes(ids), Some(Body::GroupIds(..))) => parallel::position(ids, |id| id < 0)
                .map(|row| {
                    (
                        row,
                        format!("it gives the id {}, and ids cannot be negative", ids[row]).into(),
                    )
                }),
            _ => None,
        };
        fault.map_or(Ok(result), |(row, cause)| Err(Fault::new(slot, row, cause)))
    }

    fn groups(&self, ids: &[i64]) -> Links {
        let map = (!is_ordered(ids, |a, b| a <= b)).then(|| IdMap::new(ids));
        let (rows, reaches) = parallel::fill(
            self.pool.links(ids.len()),
            #[inline(always)]
            |start, rows| {
                let own = &ids[start..][..rows.len()];
                if let Some(map) = &map {
                    map.first_rows(ids, own, start, rows);
                } else {
                    let (mut first, mut previous) =
                        (ids[..start].partition_point(|&id| id < own[0]), own[0]);
                    for (row, (link, &id)) in (start..).zip(rows.iter_mut().zip(own)) {
                        first = std::hint::select_unpredictable(id == previous, first, row);
                        (*link, previous) = (first as u32, id);
                    }
                }
                reach(start, rows)
            },
        );
        Links { rows, reach: reaches.into_iter().max().unwrap_or(0) }
    }

    fn pointers(&self, slot: Slot) -> Result<Values<'static>, Fault> {
        let step = &self.program.steps[slot];
        let [wanted, ids, persons] = [0, 1, 2].map(|it| &self.values[step.arguments[it]]);
        let (wanted, ids, persons) = (wanted.wholes(), ids.wholes(), persons.persons());
        let (rows, outcomes) = parallel::fill(
            self.pool.links(wanted.len()),
            #[inline(always)]
            |start, rows| match persons.rows(ids, &wanted[start..][..rows.len()], start, rows) {
                Some(lost) if step.op != (Op::MatchById { may_lack: true }) => Err(start + lost),
                _ => Ok(reach(start, rows)),
            },
        );
        match outcomes.into_iter().try_fold(0, |most, reach| reach.map(|it| it.max(most))) {
            Ok(reach) => Ok(Values::Links(Links { rows, reach })),
            Err(row) => {
                let problem = Problem::new("it points to {id}, but no row has that `p_id`")
                    .id(wanted[row])
                    .cure("add that person, or write -1 for nobody");
                Err(Fault::new(slot, row, problem))
            }
        }
    }

    fn carriers(&self, slot: Slot, pivot: Key) -> Result<(), Fault> {
        let [flags, links, ids] = [0, 1, 2].map(|it| self.program.steps[slot].arguments[it]);
        let group = uniform::group_in_words(self.program, links);
        let (flags, links, ids) =
            (&self.values[flags], self.values[links].links(), self.values[ids].wholes());
        let mut counts = self.pool.column(StepKind::Whole, links.rows.len());
        reduce::reduce(Operation::Count, links, &[flags.argument()], counts.output())
            .map_err(|(row, cause)| Fault::new(slot, row, cause))?;
        let count = |row: usize| counts.wholes()[links.rows[row] as usize];
        if let Some(row) = parallel::find(links.rows.len(), |row| count(row) != 1) {
            let cause = format!(
                "it is true for {} members of {group}, but the pivot `{}` needs exactly one to carry the total",
                count(row),
                self.program.model.name(pivot),
            );
            let mut carriers = (row..links.rows.len()).filter(|&it| {
                links.rows[it] == links.rows[row] && flags.get(it) == Some(Constant::Flag(true))
            });
            let other_row = carriers.next();
            return Err(Fault {
                other_row,
                ..Fault::new(slot, carriers.next().unwrap_or(row), Problem::new(cause).id(ids[row]))
            });
        }
        self.pool.keep(counts);
        Ok(())
    }
}

fn persons(slot: Slot, ids: &[i64]) -> Result<Values<'static>, Fault> {
    let map = IdMap::new(ids);
    if let Some(row) = map.first_negative(ids) {
        return Err(Fault::new(slot, row, negative_id(ids[row])));
    }
    match map.first_repeat(ids) {
        None => Ok(Values::Persons(map)),
        Some((row, first)) => {
            let problem = Problem::repeated_p_id(ids[row]);
            Err(Fault { other_row: Some(first), ..Fault::new(slot, row, problem) })
        }
    }
}

/// How far any of some links, the first of them in row `start`, leads from its row.
#[inline(always)]
pub(super) fn reach(start: usize, links: &[u32]) -> usize {
    let (mut row, mut most) = (start as u32, 0);
    for &link in links {
        most = most.max(if link == NOBODY { 0 } else { link.abs_diff(row) });
        row = row.wrapping_add(1);
    }
    most as usize
}

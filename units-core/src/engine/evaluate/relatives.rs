//! Narrows an evaluation to one person's relatives: all whom groups and pointers connect with them.

use super::{Evaluation, Fault, link_pass::Rest, values::Values};
use crate::engine::{
    ids::{Families, NOBODY},
    program::{Op, Slot, StepKind},
};

impl Evaluation<'_> {
    /// Drops all rows that `roots` do not need for the person, who has a row in some populations.
    /// It gives the rows that stay in each, or `None` if all do.
    ///
    /// The links, and the formulas on whole columns, are computed for everybody first.
    pub fn narrow(
        &mut self,
        roots: &[Slot],
        person: &[Option<usize>],
    ) -> Result<Option<Vec<Vec<u32>>>, Fault> {
        let (program, steps) = (self.program, &self.program.steps);
        let needed = program.needed_by(roots, |_| false);
        let all_with = |test: &dyn Fn(Slot) -> bool| -> Vec<Slot> {
            needed.iter().copied().filter(|&slot| test(slot)).collect()
        };
        let connects_all =
            |slot: Slot| matches!(&steps[slot].op, Op::Derivative(it) if it.connects_all);
        if !all_with(&connects_all).is_empty() {
            return Ok(None);
        }
        let links = all_with(&|slot| steps[slot].kind == StepKind::Links);
        let bodies = all_with(&|slot| matches!(steps[slot].op, Op::ColumnBody(_)));
        self.run_link_pass(&mut Rest::all(&bodies, roots), &bodies)?;

        let rows = self.relatives(&links, person);
        let mut narrow = Evaluation::new(program, rows.iter().map(Vec::len).collect());
        for (slot, step) in steps.iter().enumerate() {
            let is_given = matches!(step.op, Op::Column(_)) || bodies.contains(&slot);
            if is_given && !matches!(self.values[slot], Values::Nothing) {
                narrow.values[slot] = self.in_rows(slot, &rows[step.population]);
            }
        }
        (narrow.given, narrow.listener) = (Some(bodies), self.listener);
        *self = narrow;
        Ok(Some(rows))
    }

    /// For each population, the rows that some chain of links connects with the person.
    fn relatives(&self, links: &[Slot], person: &[Option<usize>]) -> Vec<Vec<u32>> {
        // The rows of all populations are numbered one after the other.
        let start = |population: usize| self.rows[..population].iter().sum::<usize>();
        let count = start(self.rows.len());
        let mut families = Families::apart(count);
        for &slot in links {
            let step = &self.program.steps[slot];
            let other = match step.op {
                Op::MatchById { .. } => self.program.steps[step.arguments[1]].population,
                _ => step.population,
            };
            let (mut all, shift) = (vec![NOBODY; start(step.population)], start(other) as u32);
            let own = self.values[slot].links().rows.iter();
            all.extend(own.map(|&row| if row == NOBODY { row } else { row + shift }));
            all.resize(count, NOBODY);
            families.connect(&all, |a, b| a < b);
        }
        let head = |(population, row): (usize, &Option<usize>)| {
            Some(families.head(start(population) + (*row)?))
        };
        let heads: Vec<_> = person.iter().enumerate().filter_map(head).collect();
        let of_population = |(population, &rows): (usize, &usize)| {
            let start = start(population);
            (0..rows as u32)
                .filter(|&row| heads.contains(&families.head(start + row as usize)))
                .collect()
        };
        self.rows.iter().enumerate().map(of_population).collect()
    }
}

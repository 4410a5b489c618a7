//! Carries out many searches together: each run of the model gives each of them one more point.

use super::search::{End, Search};
use crate::{
    Batch, Column, Error, Prepared, Table,
    analysis::{columns::numbers, grid::Grid},
};

/// Who in each family is solved for.
#[derive(Clone, Copy)]
pub(super) enum Turn {
    Everybody,
    /// The member at this position, while the others keep their values.
    Member(usize),
}

/// What all searches have in common. The columns have a value for each row of the table.
pub(super) struct Work<'w> {
    pub prepared: &'w Prepared<'w>,
    pub table: &'w Table,
    /// The varied input.
    pub name: &'w str,
    pub target: &'w str,
    pub grid: &'w Grid,
    pub goals: &'w [f64],
    /// The input of those whose turn it is not.
    pub fixed: &'w [f64],
    /// The ids of the groups whose members share the input.
    pub groups: Option<&'w [i64]>,
    pub is_divisible: bool,
}

/// One person's search.
struct Open<'f> {
    row: usize,
    family: &'f [usize],
    search: Search,
}

impl Work<'_> {
    /// The row of each person whose turn it is, and how that search ended.
    pub(super) fn solve(
        &self,
        families: &[Vec<usize>],
        turn: Turn,
    ) -> Result<Vec<(usize, End)>, Error> {
        let mut open = Vec::new();
        for family in families {
            let members = match turn {
                Turn::Everybody => &family[..],
                Turn::Member(member) => family.get(member..=member).unwrap_or_default(),
            };
            let search = |&row: &usize| Open {
                row,
                family,
                search: Search::new(self.grid, self.goals[row]),
            };
            open.extend(members.iter().map(search));
        }
        let mut ends = Vec::with_capacity(open.len());
        while !open.is_empty() {
            self.halve(&mut open)?;
            ends.extend(open.iter().filter_map(|it| Some((it.row, it.search.state.err()?))));
            open.retain(|it| it.search.state.is_ok());
        }
        Ok(ends)
    }

    /// Computes the families of these searches until half of the searches have ended.
    fn halve(&self, open: &mut [Open<'_>]) -> Result<(), Error> {
        let mut rows: Vec<_> = if self.is_divisible {
            let families = open.chunk_by(|a, b| std::ptr::eq(a.family, b.family));
            families.flat_map(|same| same[0].family).copied().collect()
        } else {
            (0..self.table.rows()).collect()
        };
        rows.sort_unstable();
        let table = self
            .table
            .columns()
            .fold(Table::new(), |table, (name, column)| table.with(name, take(column, &rows)));
        let position = |row: usize| rows.partition_point(|&other| other < row);
        let positions: Vec<_> = open.iter().map(|it| position(it.row)).collect();
        // Each search with the position of each other member who has its input.
        let sharers = open.iter().enumerate().flat_map(|(search, it)| {
            let family = self
                .groups
                .iter()
                .flat_map(|ids| it.family.iter().filter(|&&row| ids[row] == ids[it.row]));
            family.map(move |&row| (search, position(row)))
        });
        let places: Vec<_> = positions.iter().copied().enumerate().chain(sharers).collect();

        let mut values: Vec<_> = rows.iter().map(|&row| self.fixed[row]).collect();
        while 2 * open.iter().filter(|it| it.search.state.is_ok()).count() > open.len() {
            for &(search, position) in &places {
                values[position] = open[search].search.state.unwrap_or(values[position]);
            }
            let results = self.prepared.execute(Batch::from(&table).floats(self.name, &values))?;
            let outcomes = numbers(&results[self.target]);
            open.iter_mut()
                .zip(&positions)
                .for_each(|(it, &at)| it.search.tell(self.grid, outcomes[at]));
        }
        Ok(())
    }
}

fn take(column: &Column, rows: &[usize]) -> Column {
    fn of<T: Copy>(values: &[T], rows: &[usize]) -> Vec<T> {
        rows.iter().map(|&row| values[row]).collect()
    }
    match column {
        Column::Floats(values) => Column::Floats(of(values, rows)),
        Column::Wholes(values) => Column::Wholes(of(values, rows)),
        Column::Flags(values) => Column::Flags(of(values, rows)),
        Column::Dates(values) => Column::Dates(of(values, rows)),
        Column::Categories { names, codes } => {
            Column::Categories { names: names.clone(), codes: of(codes, rows) }
        }
    }
}

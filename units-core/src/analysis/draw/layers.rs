//! Leads the edges through the columns, and sorts each column so that few of them cross.

use std::collections::HashMap;

use super::columns::{arguments_first, assign_columns};

/// A graph whose links all join neighbouring columns.
///
/// The first slots are the vertices. The others are the points where an edge passes a column;
/// the edges that leave one vertex share them, which keeps a much-used input to one line.
pub(super) struct Layers {
    /// The slots of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    pub column_of: Vec<usize>,
    /// Each slot's neighbours in the column before.
    pub before: Vec<Vec<usize>>,
    /// Each slot's neighbours in the column after.
    pub after: Vec<Vec<usize>>,
    /// The slots along each edge, from its tail to its head.
    pub routes: Vec<Vec<usize>>,
}

const SWEEPS: usize = 24;

impl Layers {
    /// The edges must form no cycle.
    pub(super) fn new(count: usize, edges: &[(usize, usize)]) -> Self {
        let order = arguments_first(count, edges);
        let column_of = assign_columns(&order, edges);
        let mut layers = Self {
            columns: vec![Vec::new(); column_of.iter().max().map_or(0, |last| last + 1)],
            column_of,
            before: vec![Vec::new(); count],
            after: vec![Vec::new(); count],
            routes: Vec::new(),
        };
        for &vertex in &order {
            layers.columns[layers.column_of[vertex]].push(vertex);
        }
        let mut passes = HashMap::new();
        for &(from, to) in edges {
            let mut route = vec![from];
            for column in layers.column_of[from] + 1..layers.column_of[to] {
                route
                    .push(*passes.entry((from, column)).or_insert_with(|| layers.add_slot(column)));
            }
            route.push(to);
            route.windows(2).for_each(|pair| layers.link(pair[0], pair[1]));
            layers.routes.push(route);
        }
        layers.untangle();
        layers
    }

    fn add_slot(&mut self, column: usize) -> usize {
        let slot = self.column_of.len();
        self.column_of.push(column);
        self.columns[column].push(slot);
        self.before.push(Vec::new());
        self.after.push(Vec::new());
        slot
    }

    fn link(&mut self, left: usize, right: usize) {
        if !self.after[left].contains(&right) {
            self.after[left].push(right);
            self.before[right].push(left);
        }
    }

    /// Sorts each column by the mean position of its neighbours, to and fro, and keeps the best.
    fn untangle(&mut self) {
        let mut best = (self.crossings(), self.columns.clone());
        let mut position = positions(self.column_of.len(), &self.columns);
        for sweep in 0..SWEEPS {
            let mut indices: Vec<_> = (0..self.columns.len()).collect();
            let mut neighbours = &self.before;
            if sweep % 2 == 0 {
                indices.reverse();
                neighbours = &self.after;
            }
            for index in indices {
                sort_by_neighbours(&mut self.columns[index], neighbours, &mut position);
            }
            let crossings = self.crossings();
            if crossings < best.0 {
                best = (crossings, self.columns.clone());
            }
        }
        self.columns = best.1;
    }

    fn crossings(&self) -> usize {
        let position = positions(self.column_of.len(), &self.columns);
        let mut count = 0;
        for column in &self.columns {
            // The sorted ends of the links that start further up.
            let mut ends: Vec<usize> = Vec::new();
            for &slot in column {
                let own = || self.after[slot].iter().map(|&next| position[next]);
                let below = |end| ends.len() - ends.partition_point(|&other| other <= end);
                count += own().map(below).sum::<usize>();
                own().for_each(|end| ends.insert(ends.partition_point(|&other| other <= end), end));
            }
        }
        count
    }
}

/// Slots without neighbours on that side keep their place.
fn sort_by_neighbours(column: &mut [usize], neighbours: &[Vec<usize>], position: &mut [usize]) {
    let is_tied = |slot: &usize| !neighbours[*slot].is_empty();
    let mean = |slot: usize| {
        let sum: usize = neighbours[slot].iter().map(|&other| position[other]).sum();
        (sum as f64 / neighbours[slot].len() as f64, slot)
    };
    let mut tied: Vec<_> = column.iter().copied().filter(is_tied).map(mean).collect();
    tied.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (place, (_, slot)) in column.iter_mut().filter(|slot| is_tied(slot)).zip(tied) {
        *place = slot;
    }
    column.iter().enumerate().for_each(|(index, &slot)| position[slot] = index);
}

/// Each slot's index in its list.
fn positions(count: usize, lists: &[Vec<usize>]) -> Vec<usize> {
    let mut position = vec![0; count];
    for list in lists {
        list.iter().enumerate().for_each(|(index, &slot)| position[slot] = index);
    }
    position
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tree_has_no_crossings() {
        let mut random = fastrand::Rng::with_seed(1);
        let edges: Vec<_> = (1..300).map(|vertex| (vertex, random.usize(..vertex))).collect();
        assert_eq!(Layers::new(300, &edges).crossings(), 0);
    }

    #[test]
    fn crossings_are_counted() {
        assert_eq!(Layers::new(4, &[(0, 2), (0, 3), (1, 2), (1, 3)]).crossings(), 1);
    }
}

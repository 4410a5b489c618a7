//! Gives the boxes and edges of a layered graph their coordinates.

use super::layers::Layers;

const COLUMN_GAP: f64 = 56.0;
const BOX_GAP: f64 = 14.0;
const LINE_GAP: f64 = 8.0;
const ROUNDS: usize = 60;
/// How strongly a slot keeps its place, where a neighbour pulls with 1. It may have none.
const INERTIA: f64 = 1e-3;
/// How strongly two passes of an edge pull: a long edge is easier to follow if it stays straight.
const STRAIGHTENING: f64 = 4.0;

/// A box, or with no height the stretch along which an edge passes a column.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub left: f64,
    pub right: f64,
    pub middle: f64,
    pub height: f64,
}

/// Where everything is, with the origin at the top left.
pub(super) struct Layout {
    /// The vertices, then the passes.
    pub places: Vec<Place>,
    /// The places along each edge.
    pub routes: Vec<Vec<usize>>,
    pub width: f64,
    pub height: f64,
}

impl Layout {
    /// Lays out boxes of these widths and heights from left to right.
    pub(super) fn new(sizes: &[(f64, f64)], edges: &[(usize, usize)]) -> Self {
        let layers = Layers::new(sizes.len(), edges);
        let size = |slot: usize| sizes.get(slot).copied().unwrap_or_default();
        let heights: Vec<_> = (0..layers.column_of.len()).map(|slot| size(slot).1).collect();
        let middles = align(&layers, &heights);
        let tops = middles.iter().zip(&heights).map(|(middle, height)| middle - height / 2.0);
        let top = tops.fold(f64::INFINITY, f64::min);

        let (mut spans, mut width, mut gap) = (Vec::new(), 0.0, 0.0);
        for column in &layers.columns {
            let left = width + gap;
            width = left + column.iter().map(|&slot| size(slot).0).fold(0.0, f64::max);
            spans.push((left, width));
            // Steep edges need more room to be told apart.
            let rises = column.iter().flat_map(|&slot| {
                let middles = &middles;
                layers.after[slot].iter().map(move |&next| (middles[next] - middles[slot]).abs())
            });
            gap = COLUMN_GAP + (rises.fold(0.0, f64::max) / 8.0).min(3.0 * COLUMN_GAP);
        }
        let place = |(slot, &column): (usize, &usize)| {
            let (left, right) = spans[column];
            Place { left, right, middle: middles[slot] - top, height: heights[slot] }
        };
        let places: Vec<_> = layers.column_of.iter().enumerate().map(place).collect();
        let height = places.iter().map(|at| at.middle + at.height / 2.0).fold(0.0, f64::max);
        Self { places, routes: layers.routes, width, height }
    }
}

/// The vertical middles: again and again, each column moves as near to its neighbours as it can.
fn align(layers: &Layers, heights: &[f64]) -> Vec<f64> {
    let mut middles = vec![0.0; heights.len()];
    let there_and_back = || layers.columns.iter().rev().chain(&layers.columns);
    for column in (0..ROUNDS).flat_map(|_| there_and_back()) {
        let wish = |&slot: &usize| {
            let (mut sum, mut weight) = (middles[slot] * INERTIA, INERTIA);
            for &other in layers.before[slot].iter().chain(&layers.after[slot]) {
                let pull = if heights[slot] + heights[other] == 0.0 { STRAIGHTENING } else { 1.0 };
                sum += pull * middles[other];
                weight += pull;
            }
            (sum / weight, weight)
        };
        let wishes: Vec<_> = column.iter().map(wish).collect();
        let own: Vec<_> = column.iter().map(|&slot| heights[slot]).collect();
        for (&slot, middle) in column.iter().zip(pack(&wishes, &own)) {
            middles[slot] = middle;
        }
    }
    middles
}

/// Neighbours in a column that move as one.
struct Pool {
    /// Where the column's first slot would be if all moved with these.
    start: f64,
    weight: f64,
    count: usize,
}

/// The positions nearest to the weighted wishes that keep the order and the gaps: neighbours
/// that would collide are pooled and move as one (isotonic regression).
fn pack(wishes: &[(f64, f64)], heights: &[f64]) -> Vec<f64> {
    let mut offsets = vec![0.0];
    for pair in heights.windows(2) {
        let gap = if pair[0] + pair[1] == 0.0 { LINE_GAP } else { BOX_GAP };
        offsets.push(offsets[offsets.len() - 1] + (pair[0] + pair[1]) / 2.0 + gap);
    }
    let mut pools: Vec<Pool> = Vec::new();
    for (&(wish, weight), offset) in wishes.iter().zip(&offsets) {
        let mut pool = Pool { start: wish - offset, weight, count: 1 };
        while let Some(above) = pools.pop_if(|above| above.start > pool.start) {
            let weight = pool.weight + above.weight;
            let start = (pool.start * pool.weight + above.start * above.weight) / weight;
            pool = Pool { start, weight, count: pool.count + above.count };
        }
        pools.push(pool);
    }
    let starts = pools.into_iter().flat_map(|pool| std::iter::repeat_n(pool.start, pool.count));
    starts.zip(offsets).map(|(start, offset)| start + offset).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_overlaps_and_edges_run_to_the_right() {
        let mut random = fastrand::Rng::with_seed(7);
        let sizes: Vec<_> =
            (0..400).map(|_| (80.0 + 200.0 * random.f64(), 30.0 + 30.0 * random.f64())).collect();
        let edges: Vec<_> =
            (0..900).map(|edge| 1 + edge % 399).map(|to| (random.usize(..to), to)).collect();
        let layout = Layout::new(&sizes, &edges);
        for (index, a) in layout.places[..sizes.len()].iter().enumerate() {
            assert!(a.right - a.left >= sizes[index].0 - 1e-6 && a.right <= layout.width);
            assert!(a.middle - a.height / 2.0 >= -1e-6 && a.middle < layout.height);
            for b in &layout.places[index + 1..] {
                let is_beside = a.right < b.left || b.right < a.left;
                assert!(is_beside || (a.middle - b.middle).abs() > (a.height + b.height) / 2.0);
            }
        }
        for pair in layout.routes.iter().flat_map(|route| route.windows(2)) {
            assert!(layout.places[pair[0]].right < layout.places[pair[1]].left);
        }
    }
}

//! Finds the smallest number in a range at which a function reaches a goal.
//!
//! The law's functions are smooth pieces with kinks and cliffs between them, so bisection could
//! find any of several solutions. This search walks up the range in even steps. It passes a step only
//! if the function is so straight there, or so far from the goal, that it cannot have reached it on
//! the way; otherwise it halves the step. That finds a net wage which is reached just below a cliff
//! and lost again above it.
//!
//! The caller computes the function, so that many searches can share each run.

use crate::analysis::grid::Grid;

/// So often at most a search halves a step that it doubts. Rounding rules make countless small cliffs.
const MOST_DOUBTS: u32 = 600;
/// Outcomes that differ by no more than this share are equal but for binary noise.
const NOISE: f64 = 1e-13;

impl Grid {
    /// How closely a solution near `x` is found: to nine digits, and to a hundredth of a cent.
    fn tolerance(&self, x: f64) -> f64 {
        let finest = (1e-13 * (self.to - self.from)).max(8.0 * f64::EPSILON * x.abs());
        if self.is_whole { 1.0 } else { (1e-9 * x.abs()).min(1e-4).max(finest) }
    }

    /// The narrowest step that is looked into for a solution that its ends do not show.
    fn narrowest(&self, x: f64) -> f64 {
        let tolerance = self.tolerance(x);
        if self.is_whole { 1.0 } else { (1000.0 * tolerance).min(1e-3).max(tolerance) }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub x: f64,
    pub outcome: f64,
    /// How far the outcome falls short of the goal. It is 0 or less where the goal is reached.
    gap: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum End {
    Found {
        x: f64,
        /// Whether the outcome jumps over the goal at this point.
        is_past: bool,
    },
    /// The goal is not reached. This point comes nearest.
    Missed(Point),
}

pub(super) struct Search {
    goal: f64,
    /// 1 if the outcome starts below the goal, and -1 if above.
    side: f64,
    noise: f64,
    /// The point up to which the goal is known not to be reached, and the one before it.
    passed: [Option<Point>; 2],
    /// The points that have been computed beyond it, the nearest last.
    ahead: Vec<Point>,
    next_step: u32,
    doubts: u32,
    narrowings: u32,
    /// A solution, while a rounder number beside it is tried.
    solution: Option<(f64, bool)>,
    nearest: Option<Point>,
    /// The number whose outcome is wanted next, or how the search ended.
    pub state: Result<f64, End>,
}

impl Search {
    pub(super) fn new(grid: &Grid, goal: f64) -> Self {
        Self {
            goal,
            side: 1.0,
            noise: 0.0,
            passed: [None; 2],
            ahead: Vec::new(),
            next_step: 1,
            doubts: 0,
            narrowings: 0,
            solution: None,
            nearest: None,
            state: Ok(grid.from),
        }
    }

    pub(super) fn steps_done(&self) -> u64 {
        (self.next_step - 1).into()
    }

    /// Takes the outcome for the number in `state`.
    pub(super) fn tell(&mut self, grid: &Grid, outcome: f64) {
        let Ok(x) = self.state else { return };
        if self.nearest.is_none() {
            self.side = if outcome > self.goal { -1.0 } else { 1.0 };
            self.noise = NOISE * self.goal.abs().max(outcome.abs());
        }
        let gap = self.side * (self.goal - outcome);
        let point = Point { x, outcome, gap: if gap.abs() <= self.noise { 0.0 } else { gap } };
        if self.nearest.is_none_or(|nearest| point.gap < nearest.gap - self.noise) {
            self.nearest = Some(point);
        }
        self.state = match (self.solution, self.passed[0]) {
            (Some((other, is_past)), _) => {
                Err(End::Found { x: if point.gap <= 0.0 { x } else { other }, is_past })
            }
            (None, None) if point.gap <= 0.0 => Err(End::Found { x, is_past: false }),
            (None, None) => {
                self.passed[0] = Some(point);
                self.advance(grid)
            }
            (None, Some(_)) => {
                self.ahead.insert(self.ahead.partition_point(|other| other.x > x), point);
                self.advance(grid)
            }
        };
    }

    fn advance(&mut self, grid: &Grid) -> Result<f64, End> {
        loop {
            let left = self.passed[0].expect("the search has passed its first point");
            let (right, beyond) =
                (self.ahead.last().copied(), self.ahead.iter().rev().nth(1).copied());
            if let Some(right) = right.filter(|right| right.gap <= 0.0) {
                return self.narrow(grid, left, right);
            }
            // A step is judged together with the one after it.
            if beyond.is_none() {
                let farthest = right.unwrap_or(left).x;
                while self.next_step <= grid.steps {
                    self.next_step += 1;
                    let x = grid.point(self.next_step - 1);
                    if x > farthest {
                        return Ok(x);
                    }
                }
            }
            let Some(right) = right else { return Err(End::Missed(self.nearest.unwrap_or(left))) };
            if let Some(x) = self.doubt(grid, left, right, beyond) {
                self.doubts += 1;
                return Ok(x);
            }
            self.passed = [self.ahead.pop(), Some(left)];
        }
    }

    /// A number within a step at whose ends the goal is not reached, if it may be reached between.
    fn doubt(&self, grid: &Grid, left: Point, right: Point, beyond: Option<Point>) -> Option<f64> {
        let slope = |a: Point, b: Point| (b.gap - a.gap) / (b.x - a.x);
        let width = right.x - left.x;
        // How far the function would stray in this step if it kept a neighbouring step's slope.
        let bend = |(a, b): (Point, Point)| {
            ((slope(a, b) - slope(left, right)).abs() - self.noise / (b.x - a.x)) * width
        };
        let neighbours =
            [self.passed[1].map(|before| (before, left)), beyond.map(|it| (right, it))];
        let bend = neighbours.into_iter().flatten().map(bend).fold(0.0, f64::max);
        // The first step has no neighbour before it, and a generous range crowds the law's
        // thresholds into it.
        let is_first = self.passed[1].is_none()
            && width * f64::from(grid.steps) > (grid.to - grid.from) / 64.0;
        if (left.gap.min(right.gap) >= 2.0 * bend && !is_first) || self.doubts >= MOST_DOUBTS {
            return None;
        }
        // The law's thresholds are round numbers, and a goal may be reached just there.
        if width > grid.narrowest(right.x) {
            return Some(middle(grid, left.x, right.x));
        }
        let round = roundest(left.x, right.x);
        (!grid.is_whole && left.x < round && round < right.x).then_some(round)
    }

    /// Closes in on the goal, which is reached at `right` and not at `left`.
    fn narrow(&mut self, grid: &Grid, left: Point, right: Point) -> Result<f64, End> {
        let (tolerance, width) = (grid.tolerance(right.x), right.x - left.x);
        if width <= tolerance {
            // On a slope, so short a step passes the goal by far less than this.
            let is_past = -right.gap > self.noise / NOISE * 1e-5;
            let round = roundest(left.x.next_up(), (right.x + tolerance).min(grid.to));
            if grid.is_whole || round == right.x {
                return Err(End::Found { x: right.x, is_past });
            }
            self.solution = Some((right.x, is_past));
            return Ok(round);
        }
        // A straight line finds the goal at once on a slope, and never at a cliff.
        self.narrowings += 1;
        if self.narrowings > 4 && !self.narrowings.is_multiple_of(3) {
            return Ok(middle(grid, left.x, right.x));
        }
        let line = left.x + width * left.gap / (left.gap - right.gap);
        let (line, margin) =
            if grid.is_whole { (line.ceil(), 1.0) } else { (line, tolerance / 2.0) };
        Ok(line.min(right.x - margin).max(left.x + margin))
    }
}

/// A round number near the middle of a step.
fn middle(grid: &Grid, left: f64, right: f64) -> f64 {
    let third = (right - left) / 3.0;
    if grid.is_whole { left.midpoint(right).floor() } else { roundest(left + third, right - third) }
}

/// The number with the fewest digits from `low` to `high`.
fn roundest(low: f64, high: f64) -> f64 {
    if low <= 0.0 && 0.0 <= high {
        return 0.0;
    }
    // Powers of ten are exact up to the 22nd, so each candidate is the number that people would type.
    let power = |exponent: i32| (0..exponent).fold(1.0, |power, _| power * 10.0);
    let middle = low.midpoint(high);
    let coarsest =
        (-15..=22).find(|&decimals| power(-decimals) / power(decimals) <= 10.0 * (high - low));
    let rounded = |decimals: i32| {
        let (finer, coarser) = (power(decimals), power(-decimals));
        (middle * finer / coarser).round() * coarser / finer
    };
    let candidates = coarsest.into_iter().flat_map(|decimals| decimals - 1..decimals + 3);
    candidates.map(rounded).find(|candidate| (low..=high).contains(candidate)).unwrap_or(middle)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn search(grid: Grid, goal: f64, function: impl Fn(f64) -> f64) -> (End, u32) {
        let (mut search, mut runs) = (Search::new(&grid, goal), 0);
        loop {
            match search.state {
                Ok(x) => {
                    assert!((grid.from..=grid.to).contains(&x) && runs < 2000, "{x} in run {runs}");
                    search.tell(&grid, function(x));
                }
                Err(end) => return (end, runs),
            }
            runs += 1;
        }
    }

    const WAGES: Grid = Grid { from: 0.0, to: 10_000.0, steps: 200, is_whole: false };

    #[track_caller]
    fn solution(grid: Grid, goal: f64, function: impl Fn(f64) -> f64) -> f64 {
        match search(grid, goal, function).0 {
            End::Found { x, .. } => x,
            missed => panic!("{missed:?}"),
        }
    }

    #[test]
    fn a_slope_gives_the_round_number_in_few_runs() {
        let rates = Grid { from: 0.0, to: 1.0, steps: 50, is_whole: false };
        let (end, runs) = search(rates, 0.0, |rate| 10_000.0 * rate - 700.0);
        assert!(
            matches!(end, End::Found { x: 0.07, is_past: false }) && runs < 25,
            "{end:?} {runs}"
        );
        assert_eq!(solution(WAGES, 100.0, |wage| 600.0 - 0.2 * wage), 2500.0);
        assert!((solution(WAGES, 2e6, |wage| wage * wage) - 2e6_f64.sqrt()).abs() < 1e-5);
    }

    #[test]
    fn a_plateau_gives_its_start() {
        assert_eq!(solution(WAGES, 512.3, |wage| wage.min(5123.0) * 0.1), 5123.0);
        assert_eq!(solution(WAGES, 0.0, |wage| (wage - 100.0).max(0.0)), 0.0);
    }

    #[test]
    fn a_goal_just_below_a_cliff_is_found_there() {
        let net = |wage: f64| if wage <= 556.0 { wage } else { 0.8 * wage };
        for to in [1000.0, 10_000.0, 1e6] {
            for goal in [551.0, 555.99, 556.0] {
                assert_eq!(solution(Grid { to, ..WAGES }, goal, net), goal);
            }
            assert_eq!(solution(Grid { to, ..WAGES }, 557.0, net), 696.25);
        }
    }

    #[test]
    fn a_jump_over_the_goal_reaches_it() {
        let benefit = |wage: f64| if wage >= 912.34 { (1200.0 - wage).max(0.0) } else { 0.0 };
        let end = search(WAGES, 287.0, benefit).0;
        assert!(matches!(end, End::Found { x: 912.34, is_past: true }), "{end:?}");
    }

    #[test]
    fn without_a_solution_the_nearest_outcome_is_known() {
        let End::Missed(nearest) = search(WAGES, 600.0, |wage| wage.min(5000.0) * 0.1).0 else {
            panic!()
        };
        assert_eq!((nearest.x, nearest.outcome), (5000.0, 500.0));
    }

    #[test]
    fn whole_numbers_stay_whole() {
        for to in [120.0, 100_000.0] {
            let ages = Grid { from: 0.0, to, steps: 200, is_whole: true };
            assert_eq!(solution(ages, 1.0, |age| f64::from(age >= 67.0) + age.fract()), 67.0);
        }
    }

    #[test]
    fn random_laws_with_kinks_and_cliffs_agree_with_the_exact_solution() {
        let mut random = fastrand::Rng::with_seed(18);
        for _ in 0..2000 {
            // Each piece has its start, its value there and its slope.
            let mut pieces = vec![(0.0, 0.0, random.f64())];
            for _ in 0..5 {
                let (start, value, slope) = pieces[pieces.len() - 1];
                let length = 300.0 + 1500.0 * random.f64();
                let jump = if random.bool() { 400.0 * (random.f64() - 0.7) } else { 0.0 };
                pieces.push((
                    start + length,
                    value + slope * length + jump,
                    1.3 * random.f64() - 0.3,
                ));
            }
            let on = |(start, value, slope): (f64, f64, f64), x: f64| value + slope * (x - start);
            let law = |x: f64| on(*pieces.iter().rfind(|piece| piece.0 <= x).unwrap(), x);
            // A goal just below what is reached before a break is the hardest.
            let goal = law(pieces[random.usize(1..6)].0 - 1e-9) - 3.0 * random.f64();
            let ends = pieces.iter().skip(1).map(|piece| piece.0).chain([WAGES.to]);
            let exact = pieces.iter().zip(ends).find_map(|(&piece, end)| match piece {
                (start, value, _) if value >= goal => Some(start),
                (start, value, slope) => {
                    (on(piece, end) >= goal).then(|| start + (goal - value) / slope)
                }
            });
            if goal > 0.0 {
                let found = solution(WAGES, goal, law);
                assert!(
                    (found - exact.unwrap()).abs() < 1e-3,
                    "{found} for {exact:?}: {pieces:?} {goal}"
                );
            }
        }
    }
}

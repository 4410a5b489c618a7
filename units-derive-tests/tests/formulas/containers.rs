//! Amounts in options, tuples, nested arrays and references.

use units_derive_tests::*;

use crate::{answer, value};

#[policy_function(unit = CURRENCY_FLOW)]
fn optional_m(wage_m: f64, basic_amount_m: f64, children: i64) -> f64 {
    let claim = match children {
        0 => None,
        1 => Some(0.0),
        2 => Some(wage_m),
        _ => Some(basic_amount_m),
    };
    if claim.is_none() {
        return -wage_m;
    }
    let doubled = (children > 2).then(|| wage_m * 2).map_or_else(|| 0.0, |x| x + basic_amount_m);
    claim.unwrap_or_else(|| basic_amount_m) + doubled
}

#[test]
fn options_join_around_a_none() {
    let by_children = [0, 1, 2, 3].map(|children| value!(optional_m(100.0, 30.0, children)));
    assert_eq!(by_children, [-100.0, 0.0, 100.0, 260.0]);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn parts_m(wage_m: f64, bonus_y: f64) -> f64 {
    let mut sums = (0.0, 0.0);
    sums.0 += wage_m;
    sums.1 = bonus_y;
    let mut grid = [[0.0; 2]; 2];
    grid[1][0] = sums.0 + sums.1.per_month();
    grid[1][0] - grid[0][1]
}

#[unit_function]
fn spread(x: f64, y: f64) -> f64 {
    let all = [0.0, x, y];
    let mut ends = (0.0, 0.0);
    ends.0 = all[1..].iter().copied().reduce(f64::min).unwrap();
    ends.1 += (x > y).then_some(x).unwrap_or(y);
    (ends.1 - ends.0) * half()
}

#[unit_function]
fn half() -> f64 {
    0.5
}

#[policy_function(unit = CURRENCY_FLOW)]
fn spread_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    spread(wage_m, basic_amount_m)
}

#[test]
fn a_part_that_starts_at_zero_takes_its_unit_from_later() {
    assert_eq!(value!(parts_m(100.0, 240.0)), 120.0);
    assert_eq!(value!(spread_m(100.0, 30.0)), 35.0);
    assert_eq!(value!(spread_m(30.0, 100.0)), 35.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn in_place_m(wage_m: f64, bonus_m: f64) -> f64 {
    let mut amounts = [wage_m, bonus_m];
    for amount in &mut amounts {
        *amount = amount.max(0.0) + amount.abs();
    }
    let [mut low, mut high] = amounts;
    if low > high {
        std::mem::swap(&mut low, &mut high);
    }
    low.midpoint(high) - low
}

#[test]
fn amounts_change_through_references() {
    assert_eq!(value!(in_place_m(100.0, -40.0)), 80.0);
}

struct Shares {
    kept: f64,
}

#[policy_function(unit = CURRENCY_FLOW)]
fn larger_kept_m(wage_m: f64, bonus_m: f64, rate: f64) -> f64 {
    let mut shares = Shares { kept: 1.0 };
    shares.kept -= rate;
    let larger = [wage_m, bonus_m].iter().reduce(|a, b| if a > b { a } else { b });
    larger.unwrap_or(0.0) * shares.kept
}

#[test]
fn a_struct_holds_dimensionless_numbers() {
    assert_eq!(value!(larger_kept_m(100.0, 200.0, 0.25)), 150.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn once_m(wage_m: f64, bonus_m: f64) -> f64 {
    let mut positions = [0, 1, 1].into_iter();
    let mut amounts = [wage_m, bonus_m];
    amounts[positions.next().unwrap()] += bonus_m;
    let mut bounds = [amounts[0], 0.0, wage_m * 9].into_iter();
    bounds.next().unwrap().clamp(bounds.next().unwrap(), bounds.next().unwrap()) * positions.count()
}

#[test]
fn operands_are_evaluated_once_and_in_order() {
    assert_eq!(value!(once_m(100.0, 10.0)), 220.0);
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_standard_case(wage_m: f64, basic_amount_m: f64, children: i64) -> bool {
    (wage_m, children) == (basic_amount_m, 1) || !((wage_m, children) != (0.0, 0))
}

#[test]
fn tuples_compare_part_by_part() {
    assert!(answer!(is_standard_case(5.0, 5.0, 1)) && answer!(is_standard_case(0.0, 5.0, 0)));
    assert!(!answer!(is_standard_case(5.0, 5.0, 0)) && !answer!(is_standard_case(0.0, 5.0, 1)));
}

#[policy_function(unit = CURRENCY_FLOW)]
fn by_sign_m(wage_m: f64, basic_amount_m: f64, age: i64) -> f64 {
    match (age, wage_m) {
        (0, _) => basic_amount_m,
        (_, ..0.0) => 0.0,
        (_, wage) => wage,
    }
}

#[test]
fn zero_in_a_pattern_fits_every_unit() {
    assert_eq!(value!(by_sign_m(100.0, 30.0, 0)), 30.0);
    assert_eq!(value!(by_sign_m(-100.0, 30.0, 40)), 0.0);
    assert_eq!(value!(by_sign_m(100.0, 30.0, 40)), 100.0);
}

use units_derive_tests::*;

use crate::{answer, value};

#[policy_function(unit = CURRENCY_FLOW)]
fn branches_m(wage_m: f64, basic_amount_m: f64, children: i64, exempt: bool) -> f64 {
    let base = if exempt {
        0.0
    } else if children > 5 {
        return basic_amount_m;
    } else {
        match children {
            0 => basic_amount_m,
            n @ 1..=2 if wage_m > 0.0 => wage_m * n,
            ..0 => unreachable!("no negative counts"),
            n => wage_m / n,
        }
    };
    let (low, high) = if base < wage_m { (base, wage_m) } else { (0.0, base) };
    high - low
}

#[test]
fn branches_join_zeros_wholes_and_tuples() {
    let by_children =
        [0, 2, 4, 6].map(|children| value!(branches_m(1000.0, 300.0, children; false)));
    assert_eq!(by_children, [700.0, 2000.0, 750.0, 300.0]);
    assert_eq!(value!(branches_m(1000.0, 300.0, 1; true)), 1000.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn matched_m(wage_m: f64, children: i64, status: Status) -> f64 {
    match (status, children, wage_m) {
        (Status::Employed, 0 | 1, wage) => wage,
        (Status::SelfEmployed, n, wage) if matches!(n, 2..) => wage / n,
        _ => 0,
    }
}

#[policy_function(unit = DIMENSIONLESS)]
fn assessed_as(wage_m: f64, status: Status) -> Status {
    let other = if status == Status::Employed { Status::SelfEmployed } else { status };
    if wage_m > 0 { status } else { other }
}

#[test]
fn a_pattern_may_mix_numbers_categories_and_amounts() {
    assert_eq!(value!(matched_m(90.0, 1; Status::Employed)), 90.0);
    assert_eq!(value!(matched_m(90.0, 3; Status::SelfEmployed)), 30.0);
    assert_eq!(value!(matched_m(90.0, 1; Status::SelfEmployed)), 0.0);
    assert_eq!(answer!(assessed_as(0.0; Status::Employed)), Status::SelfEmployed);
}

#[policy_function(unit = CURRENCY)]
fn saved(wealth: f64, rate: f64, children: i64) -> f64 {
    let mut capital = 0.0;
    for _ in 0..children {
        capital = capital * (1 + rate) + wealth;
    }
    capital
}

#[policy_function(unit = CURRENCY_FLOW)]
fn second_largest_m(wage_m: f64, basic_amount_m: f64, bonus_m: f64) -> f64 {
    let (mut first, mut second) = (0, 0.0);
    for amount in [basic_amount_m, wage_m, 0.0, bonus_m] {
        second = second.max(first.min(amount));
        first = first.max(amount);
    }
    second
}

#[policy_function(unit = CURRENCY_FLOW)]
fn reassigned_m(mut wage_m: f64, basic_amount_m: f64, exempt: bool) -> f64 {
    let mut factor = 1;
    factor /= 4;
    let mut kept = basic_amount_m;
    kept += wage_m;
    let later;
    if exempt {
        later = 0.0;
        wage_m = 0.0;
    } else {
        later = kept;
    }
    let mut parts = [0.0; 2];
    parts[1] = later * factor;
    (kept, wage_m) = (wage_m, kept);
    parts.iter().sum::<f64>() + wage_m - kept
}

#[test]
fn a_variable_that_starts_at_zero_takes_its_unit_from_later() {
    assert_eq!(value!(saved(100.0, 0.5, 3)), 475.0);
    assert_eq!(value!(second_largest_m(900.0, 500.0, 700.0)), 700.0);
    assert_eq!(value!(reassigned_m(300.0, 500.0; false)), 700.0);
    assert_eq!(value!(reassigned_m(300.0, 500.0; true)), 800.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn loops_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    let mut rest = wage_m;
    let mut done = false;
    while !done {
        rest -= basic_amount_m;
        done = rest < basic_amount_m;
    }
    let halved = loop {
        if rest <= 0.0 {
            break 0.0;
        }
        rest /= 2;
        if rest < basic_amount_m / 10 {
            break rest;
        }
    };
    'choice: {
        if halved == 0 {
            break 'choice 0.0;
        }
        halved
    }
}

#[test]
fn loops_break_with_a_unit() {
    assert_eq!(value!(loops_m(1320.0, 500.0)), 40.0);
    assert_eq!(value!(loops_m(1000.0, 500.0)), 0.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn closures_m(wage_m: f64, bonus_y: f64, rate: f64) -> f64 {
    let taxed = |x: f64| -> f64 { x * rate };
    let positive = |x| {
        if x < 0.0 {
            return 0.0;
        }
        taxed(x)
    };
    let mut sum = 0.0;
    let mut add = |x| sum += x;
    add(positive(wage_m));
    add(positive(bonus_y).per_month());
    add(0.0);
    sum
}

#[policy_function(unit = CURRENCY_FLOW)]
fn iterators_m(wage_m: f64, basic_amount_m: f64, children: i64) -> f64 {
    let amounts = [wage_m, basic_amount_m, 0.0];
    let weighted: f64 = amounts.iter().enumerate().map(|(i, x)| x * (i + 1)).sum();
    let largest = amounts.into_iter().fold(0.0, f64::max);
    let positive = amounts.iter().filter(|x| **x > 0.0).count();
    let chosen = amounts.get(children).copied().unwrap_or(0.0);
    let growth = [1.5, 2.0].iter().take(children).product::<f64>();
    weighted + largest * positive + chosen * growth + amounts[amounts.len() - 2]
}

#[test]
fn one_closure_serves_several_units() {
    assert_eq!(value!(closures_m(100.0, 1200.0, 0.5)), 100.0);
    assert_eq!(value!(closures_m(-100.0, 1200.0, 0.5)), 50.0);
    assert_eq!(value!(iterators_m(10.0, 20.0, 1)), 140.0);
    assert_eq!(value!(iterators_m(10.0, 20.0, 7)), 110.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn needs_m_hh(rent_m_hh: f64, basic_amount_m: f64, members_hh: i64, local_factor_hh: f64) -> f64 {
    let mut needs = 0.0;
    needs += rent_m_hh * local_factor_hh;
    needs += basic_amount_m;
    needs
        + match members_hh {
            1 => 0.0,
            n => basic_amount_m * (n - 1),
        }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn shared_m(rent_m_hh: f64, members_hh: i64, wage_m: f64, wage_m_hh: f64) -> f64 {
    assert!(members_hh > 0, "a household has members");
    rent_m_hh / members_hh + rent_m_hh * (wage_m / wage_m_hh)
}

#[test]
fn totals_are_added_up_and_shared_out() {
    assert_eq!(value!(needs_m_hh(600.0, 500.0, 3, 1.5)), 2400.0);
    assert_eq!(value!(shared_m(600.0, 3, 100.0, 400.0)), 350.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn unfinished_m(wage_m: f64) -> f64 {
    let _halved = |x: f64| x / 2;
    wage_m
}

#[test]
fn a_closure_need_not_be_called() {
    assert_eq!(value!(unfinished_m(100.0)), 100.0);
}

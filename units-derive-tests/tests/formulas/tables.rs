use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn from_dicts_m(
    child: Dict,
    age: i64,
    amount_by_size: Dict,
    needs_by_stage: Dict,
    children: i64,
) -> f64 {
    let benefit =
        if child.is_paid && age < child.max_age { child.amount_y.per_month() } else { 0.0 };
    let stage =
        if age >= needs_by_stage._1.min_age { needs_by_stage._1 } else { needs_by_stage._2 };
    benefit + stage.amount_m + amount_by_size.at_clamped(children) - needs_by_stage.at(2).amount_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn child_bonus_y(child: Dict) -> f64 {
    child.bonus_y
}

#[unit_function]
fn rounded_tax(income: f64, tariff: Schedule, rounding: Rounding) -> f64 {
    tariff.at(rounding.apply(income))
}

#[unit_function]
fn split_tax(income: f64, tariff: Schedule, rounding: Rounding) -> f64 {
    2 * rounded_tax(income / 2, tariff, rounding)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn through_helpers_y(wage_y: f64, tariff: Schedule, rounding_y: Rounding) -> f64 {
    split_tax(wage_y, tariff, rounding_y) + wage_y * 0 * tariff.slope_at(wage_y)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn rate_of_a_total_m(
    wage_m: f64,
    members_hh: i64,
    share_by_size: Schedule,
    tariff: Schedule,
    wage_y: f64,
) -> f64 {
    wage_m * (share_by_size.at(members_hh) + tariff.slope_at(wage_y))
}

#[policy_function(unit = CURRENCY_FLOW, verify_units = false)]
fn opted_out_y(
    wage_m: f64,
    tariff: Schedule,
    rounding_y: Rounding,
    child: Dict,
    needs_by_stage: Dict,
) -> f64 {
    tariff.at(rounding_y.apply(wage_m * 12.0)) + child.amount_y + needs_by_stage.at(1).amount_m
}

#[policy_function(unit = DIMENSIONLESS, verify_units = false)]
fn rank(wage_m: &[f64], status: &[Status], basic_amount_m: f64, child: Dict) -> Vec<i64> {
    let below = |own: f64| {
        wage_m.iter().filter(|&&other| other < own && other > basic_amount_m).count() as i64
    };
    wage_m
        .iter()
        .zip(status)
        .map(|(&own, &status)| below(own) + status as i64 * child.max_age)
        .collect()
}

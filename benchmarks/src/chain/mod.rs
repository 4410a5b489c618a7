//! What the engine costs over a hand-written loop.

use units_core::{Model, Table};

use crate::{Outcome, timing::fastest};

mod by_hand;
mod formulas;
pub mod twins;

const TARGET: &str = "chain__disposable_m";

/// Both sides' seconds on one thread, and whether their results have the same bits, as JSON.
pub fn measure(model: &Model, persons: usize) -> Outcome<String> {
    let mut random = fastrand::Rng::with_seed(1);
    let wages: Vec<f64> = (0..persons).map(|_| 12_000.0 * random.f64().powi(2)).collect();
    let capital: Vec<f64> = (0..persons).map(|_| 500.0 * random.f64().powi(4)).collect();
    let exempt: Vec<bool> = (0..persons).map(|_| random.f64() < 0.1).collect();
    let table = Table::new()
        .with("p_id", (0..).take(persons).collect::<Vec<i64>>())
        .with("chain__wage_m", wages.clone())
        .with("chain__capital_m", capital.clone())
        .with("chain__exempt", exempt.clone());
    let run = model.at("2025-01-01".parse()?).target(TARGET).threads(1);

    let results = run.compute(&table)?;
    let bits = |values: &[f64]| values.iter().map(|value| value.to_bits()).collect::<Vec<_>>();
    let computed = bits(results[TARGET].floats().ok_or("the target is no f64")?);
    let same_bits = computed == bits(&by_hand::one_by_one(&wages, &capital, &exempt))
        && computed == bits(&by_hand::at_once(&wages, &capital, &exempt));

    let seconds = fastest(2, |contestant| match contestant {
        0 => (Some(run.compute(&table)), None),
        _ => (None, Some(by_hand::at_once(&wages, &capital, &exempt))),
    });
    let (engine, by_hand) = (seconds[0], seconds[1]);
    Ok(format!(r#"{{"engine": {engine}, "by_hand": {by_hand}, "same_bits": {same_bits}}}"#))
}

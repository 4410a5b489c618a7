//! Explanations, plots and policy cases take the same numbers for binary noise as formulas do.

use units_core::{
    Table,
    analysis::{Explanation, Plot, PolicyCase},
};

use crate::law::{model, today};

const WAGE: f64 = 1_000_000.1;

#[test]
fn noise_is_neither_shown_nor_a_change() {
    let (model, person) = (model(), Table::new().with("p_id", [1]).with("wage_m", [WAGE]));
    let run = today(&model).target("rest_m").set("rate", 0.1).compare(true);
    let results = run.compute(&person).unwrap();
    assert_ne!(results["rest_m"].floats(), Some(&[0.0][..]));
    assert_ne!(results["rest_m"], results["rest_m__baseline"]);

    let text = Explanation::new(&run, &person, 1).unwrap().changed(true).to_text();
    assert!(text.starts_with("rest_m = 0 [EUR/month] (unchanged)\n"), "{text}");
    let chart = Plot::new(&run, "wage_m", 0.0..=WAGE).steps(1).compute(&person).unwrap();
    assert_eq!(chart.to_csv(), "wage_m,rest_m,rest_m__baseline\n0,0,0\n1000000.1,0,0\n");
}

#[test]
fn noise_fails_no_case_and_a_millionth_does() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mismatches = |expected: &str| {
        let case = format!(
            "{{date: 2025-01-01, set: {{rate: 0.1}}, \
             inputs: {{provided: {{p_id: 1, wage_m: {WAGE}}}}}, outputs: {{rest_m: {expected}}}}}"
        );
        std::fs::write(file.path(), case).unwrap();
        let verdict = PolicyCase::find(file.path()).unwrap()[0].run(&model()).unwrap();
        verdict.unwrap().mismatches.len()
    };
    assert_eq!(["0", "0.000001"].map(mismatches), [0, 1]);
}

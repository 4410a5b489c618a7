//! Units on data.

use crate::*;

#[test]
fn the_currency_is_converted() {
    for tag in ["[DM/month]", "[ dm per Monat ]", "(DM/month)", "[DM_FLOW]", "[DM_PER_MONTH]"] {
        let file = format!("p_id [dimensionless],lohn_m {tag},note\n1,1955.83 DM,\n");
        assert_eq!(outcome(csv(file), "lohn_m"), "p_id,lohn_m\n1,1000.0\n", "{tag}");
    }
    let run = run("lohn_m").currency("DM");
    for (tag, amount) in [("EUR/year", 1955.83), ("CURRENCY_FLOW", 1000.0)] {
        let data = Data::read(&run, csv(format!("p_id [1],lohn_y [{tag}]\n1,1000\n"))).unwrap();
        assert_eq!(data.table().column("lohn_y").unwrap().floats(), Some(&[amount][..]));
    }
}

#[test]
fn a_wrong_tag_names_the_right_one() {
    for (tag, words) in [
        ("DM/year", ["per year", "per month", "`DM/month`"]),
        ("EUR_PER_YEAR", ["per year", "per month", "`_m`"]),
        ("EUR", ["says currency,", "currency per month", "`EUR/month`"]),
        ("USD/month", ["`USD/month`", "`EUR`, `DM`", "`EUR/month`"]),
    ] {
        let file = format!("p_id [dimensionless],lohn_m [{tag}]\n1,1\n");
        assert_refused(csv(file.clone()), "lohn_m", &["in.csv, line 1, column `lohn_m`"]);
        assert_refused(csv(file), "lohn_m", &words);
    }
    assert_refused(csv("p_id [1],alter [months]\n1,1\n"), "alter", &["`months`", "`years`"]);
}

#[test]
fn all_used_columns_are_tagged_or_none() {
    let file = "p_id,lohn_m [EUR/month],alter\n1,1,1\n";
    assert_refused(csv(file), "lohn_m,alter", &["`p_id [dimensionless]`, `alter [years]`"]);
    assert_eq!(outcome(csv(file), "alter"), "p_id,alter\n1,1\n");
}

#[test]
fn tagged_results_are_read_back() {
    let tagged = text(&compute(csv(CLEAN), COLUMNS).unwrap().units(true));
    assert!(tagged.contains("alter [years],lohn_m [EUR/month],status [dimensionless]"), "{tagged}");
    assert_eq!(outcome(csv(tagged), COLUMNS), CLEAN);
}

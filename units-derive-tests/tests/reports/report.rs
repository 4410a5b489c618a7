//! Reports.

use units_core::{
    Table,
    analysis::{Costing, Estimate, Summary},
    data::Source,
};

use crate::law::{as_csv, country, model, shuffled, today, village};

/// The value, the baseline and the change of `table/row/measure`.
#[track_caller]
fn numbers(summary: &Summary, key: &str) -> [Option<f64>; 3] {
    let [table, row, measure] = key.split('/').collect::<Vec<_>>()[..] else { panic!("{key}") };
    let figure = summary.figure(table, row, measure).expect(key);
    [figure.value, figure.baseline, figure.change].map(|estimate| Some(estimate?.number))
}

#[track_caller]
fn value(summary: &Summary, key: &str) -> f64 {
    numbers(summary, key)[0].expect(key)
}

#[track_caller]
fn assert_alike(summary: &Summary, other: &Summary) {
    assert_eq!(summary.figures().len(), other.figures().len());
    let all = |estimate: Option<Estimate>| {
        let ends =
            estimate.and_then(|it| it.interval).into_iter().flat_map(|(low, high)| [low, high]);
        estimate.map(|it| it.number).into_iter().chain(ends)
    };
    for (a, b) in summary.figures().iter().zip(other.figures()) {
        let [own, others] = [a, b]
            .map(|it| Vec::from_iter([it.value, it.baseline, it.change].into_iter().flat_map(all)));
        let size = own.iter().fold(1e-3, |size, it| it.abs().max(size));
        let are_close = own.iter().zip(&others).all(|(a, b)| (a - b).abs() <= 1e-11 * size);
        assert!(
            (&a.row, &a.measure, own.len()) == (&b.row, &b.measure, others.len()) && are_close,
            "{a:?}\n{b:?}"
        );
    }
}

#[test]
fn a_group_counts_once_at_the_mean_weight_of_its_members() {
    let model = model();
    let run = today(&model).targets(["duty_m_hh", "jobs", "is_retired", "age"]);
    let summary = Costing::new(&run).weight("w").by("region").compute(&village()).unwrap();
    assert_eq!(
        value(&summary, "total/duty_m_hh/sum"),
        1000.0 * 20.0 + 100.0 * 30.0 + 2000.0 * 10.0
    );
    assert_eq!(value(&summary, "total/duty_m_hh/recipients"), 60.0);
    assert_eq!(summary.figure("total", "duty_m_hh", "recipients").unwrap().unit, "hh");
    assert_eq!(value(&summary, "region/north/duty_m_hh"), 20_000.0);
    assert_eq!(value(&summary, "total/jobs/sum"), 70.0);
    assert_eq!(value(&summary, "total/is_retired/sum"), 30.0);
    assert_eq!(numbers(&summary, "total/child_grant_y/sum"), [Some(180_000.0), None, None]);
    assert_eq!(value(&summary, "total/net_cost/sum"), 180_000.0 - 12.0 * 43_000.0);

    assert!(summary.figure("total", "age", "sum").is_none());
    assert_eq!(value(&summary, "total/age/mean"), 37.1);
    assert_eq!(summary.notices().len(), 1, "{:?}", summary.notices());
    assert!(summary.notices()[0].contains("`age`"));

    let unweighted = Costing::new(&run).compute(&village()).unwrap();
    assert_eq!(value(&unweighted, "total/duty_m_hh/sum"), 3100.0);
    assert_eq!(value(&unweighted, "distribution/all/persons"), 5.0);
}

#[test]
fn a_reform_is_compared_by_itself() {
    let model = model();
    // A head has 300, 1166.67 and 6000 before, and 200, 1500 and 4000 after.
    let run = today(&model).set("rate", 0.5).set("basic_amount_m", 2500);
    let summary = Costing::new(&run).weight("w").compute(&village()).unwrap();
    let cost = 12.0 * (30.0 * 2000.0 - 43_000.0);
    assert_eq!(numbers(&summary, "total/net_cost/sum")[2], Some(cost));
    assert_eq!(summary.headline(), "The reform costs 204,000 EUR a year.");
    assert_eq!(
        numbers(&summary, "distribution/all/mean"),
        [Some(1360.0), Some(1390.0), Some(-30.0)]
    );
    assert_eq!(value(&summary, "distribution/all/median"), 1500.0);
    assert_eq!(
        numbers(&summary, "distribution/all/poverty_rate"),
        [Some(0.3), Some(0.3), Some(0.0)]
    );
    assert_eq!(numbers(&summary, "distribution/all/winners"), [Some(0.6), None, None]);
    assert_eq!(value(&summary, "distribution/all/losers"), 0.4);
    assert!((value(&summary, "distribution/all/poverty_gap") - 7.0 / 9.0).abs() < 1e-12);

    // Equal incomes stay together, so most deciles are empty.
    let persons = (1..=10).map(|decile| value(&summary, &format!("decile/{decile}/persons")));
    assert_eq!(Vec::from_iter(persons), [30.0, 0.0, 0.0, 60.0, 0.0, 0.0, 0.0, 0.0, 0.0, 10.0]);
    assert_eq!(numbers(&summary, "decile/2/mean"), [None; 3]);
    assert_eq!(numbers(&summary, "decile/10/duty_y_hh")[2], Some(240_000.0));
}

#[test]
fn neither_threads_nor_the_order_of_rows_nor_batches_change_a_figure() {
    let (model, people) = (model(), country(9000));
    let run = today(&model).target("age").set("rate", 0.3).set("basic_amount_m", 700);
    let costing = |threads| {
        Costing::new(&run.clone().threads(threads)).weight("w").by("region").by("is_retired")
    };
    let summary = costing(1).compute(&people).unwrap();
    assert_eq!(summary.figures(), costing(3).compute(&people).unwrap().figures());
    assert_alike(&summary, &costing(0).compute(&shuffled(&people)).unwrap());
    let source = Source::csv("country", as_csv(&people)).split_by("hh_id").batch_rows(1000);
    assert_alike(&summary, &costing(0).compute_from(source, []).unwrap());

    for table in ["decile", "region", "is_retired"] {
        let rows =
            summary.figures().iter().filter(|it| it.table == table && it.measure == "net_cost");
        let sum: f64 = rows.map(|figure| figure.value.unwrap().number).sum();
        assert!((sum / value(&summary, "total/net_cost/sum") - 1.0).abs() < 1e-11, "{table}");
    }
}

#[test]
fn the_bootstrap_draws_households_and_repeats_itself() {
    let (model, people) = (model(), country(400));
    let run = today(&model).target("wage_m_hh");
    let costing = Costing::new(&run).weight("w").bootstrap(400);
    let summary = costing.compute(&people).unwrap();

    // The variance of a total over n clusters is n times that of one cluster.
    let mut totals = vec![0.0; 400];
    let column = |name| people.column(name).unwrap();
    for (row, &household) in column("hh_id").wholes().unwrap().iter().enumerate() {
        totals[household as usize] +=
            column("w").floats().unwrap()[row] * column("wage_m").floats().unwrap()[row];
    }
    let mean = totals.iter().sum::<f64>() / 400.0;
    let error = (totals.iter().map(|it| (it - mean).powi(2)).sum::<f64>() * 400.0 / 399.0).sqrt();
    let (low, high) =
        summary.figure("total", "wage_m_hh", "sum").unwrap().value.unwrap().interval.unwrap();
    assert!(((high - low) / (2.0 * 1.96 * error) - 1.0).abs() < 0.12, "{low} to {high}, {error}");

    let costing = costing.bootstrap(40).strata("region");
    let summary = costing.compute(&people).unwrap();
    assert_alike(&summary, &costing.compute(&shuffled(&people)).unwrap());
    let source = Source::csv("country", as_csv(&people)).split_by("hh_id").batch_rows(100);
    assert_alike(&summary, &costing.compute_from(source, []).unwrap());
    assert_ne!(summary.figures(), costing.seed(1).compute(&people).unwrap().figures());
}

#[test]
fn a_report_that_would_mislead_is_refused() {
    let model = model();
    let run = today(&model);
    let plain = || Costing::new(&run);
    let weights = |weight| village().with("w", [1.0, 1.0, weight, 1.0, 1.0]);
    for (costing, people, words) in [
        (plain().weight("w"), weights(-1.0), "`p_id` 2 is negative"),
        (plain().weight("w"), weights(f64::NAN), "`p_id` 2 is missing"),
        (plain().weight("w"), village().with("w", [0; 5]), "nobody counts"),
        (plain().weight("gewicht"), village(), "no column `gewicht`"),
        (plain().declared(false), village(), "nothing to report"),
        (plain().declared(false).income("net_m_hh"), village(), "name the scale"),
        (plain().income("wage_m").scale("members_hh"), village(), "ends in `_hh`"),
        (plain().income("age"), village(), "an amount of money"),
        (plain().scale("wage_m_hh"), village(), "cannot be a scale"),
        (plain().scale("w"), weights(0.0), "`p_id` 2 is 0"),
        (Costing::new(&run.clone().target("birth_year")), village(), "not summed"),
        (Costing::new(&run.clone().target("hh_id")), village(), "not summed"),
        (plain().bootstrap(100).cluster("p_id"), village(), "drawn as a whole"),
        (plain().bootstrap(100).strata("age"), village(), "drawn as a whole"),
        (plain().bootstrap(3), village(), "not 3"),
    ] {
        let error = costing.compute(&people).expect_err(words).to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn users_text_stays_text_in_every_format() {
    let model = model();
    let summary = Costing::new(&today(&model)).by("region").compute(&village()).unwrap();
    assert!(summary.to_csv().contains("\nregion,'=south,persons,persons,1,,\n"));
    assert!(summary.to_json().contains("\"=south\"") && summary.to_text().contains("=south"));
    let page = summary.to_html();
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("<b>"));

    let mut workbook =
        calamine::Xlsx::new(std::io::Cursor::new(summary.to_xlsx().unwrap())).unwrap();
    use calamine::{Data, Reader};
    assert_eq!(
        workbook.sheet_names(),
        ["figures", "total", "distribution", "decile", "region", "about"]
    );
    let figures = workbook.worksheet_range("figures").unwrap();
    let row = figures.rows().find(|row| row[1] == "=south").unwrap();
    assert_eq!((&row[2], &row[4]), (&Data::String("persons".into()), &Data::Float(1.0)));
    assert_eq!(figures.height(), 1 + summary.figures().len());
    for sheet in workbook.sheet_names() {
        assert!(workbook.worksheet_formula(&sheet).unwrap().is_empty(), "{sheet}");
    }
}

#[test]
fn one_person_is_singular() {
    let (model, person) = (model(), Table::new().with("p_id", [1]).with("age", [70]));
    let costing = Costing::new(&today(&model).target("is_retired")).declared(false);
    let text = costing.compute(&person).unwrap().to_text();
    assert!(text.starts_with("The sum of is_retired is 1 person.\n"), "{text}");
    assert!(text.contains("\ndata       1 person\n"), "{text}");
}

#[test]
fn a_table_by_a_month_names_the_months() {
    let model = model();
    let persons = village().with("moved_in", [24_120, 24_131, 24_120, 24_120, 24_131]);
    let summary = Costing::new(&today(&model)).by("moved_in").compute(&persons).unwrap();
    assert_eq!(value(&summary, "moved_in/2010-01/persons"), 3.0);
    assert_eq!(value(&summary, "moved_in/2010-12/persons"), 2.0);
}

//! Long explanations.

use units_core::{Table, analysis::Explanation};

use crate::law::{model, today};

#[test]
fn a_long_text_is_cut_at_the_depth_that_fits_unless_more_is_asked_for() {
    let model = model();
    let nodes = ["net_?_hh", "duty_?_hh", "take_home_?", "child_grant_?", "wage_?"];
    let names = nodes.map(|node| ["y", "q", "w", "d"].map(|period| node.replace('?', period)));
    let run = today(&model).targets(names.as_flattened()).targets(["take_home_m_hh", "jobs_hh"]);
    let household = Table::new()
        .with("p_id", Vec::from_iter(1..=12))
        .with("hh_id", [1; 12])
        .with("age", [17; 12])
        .with("wage_m", [900.0; 12]);
    let explanation = Explanation::new(&run, &household, 1).unwrap();
    let at_depth = |depth| explanation.clone().depth(depth).to_text();

    let (text, whole) = (explanation.to_text(), at_depth(99));
    let (tree, note) = text.split_once("\nThis is cut at a depth of ").expect(&text);
    let depth = note.split(',').next().unwrap().parse().unwrap();
    assert_eq!(tree, at_depth(depth));
    assert!(tree.lines().count() <= 150 && at_depth(depth + 1).lines().count() > 150, "{text}");
    assert!(note.contains(&format!("the whole has {} lines", whole.lines().count())), "{note}");
    assert!(
        !whole.contains("is cut") && !explanation.clone().zeros(true).to_text().contains("is cut")
    );
    assert_eq!(explanation.to_json(), explanation.clone().depth(99).to_json());
}

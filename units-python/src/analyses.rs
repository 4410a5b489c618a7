//! Reports, solutions, explanations, pictures and validations.

use std::path::PathBuf;

use pyo3::prelude::*;
use units_core::{
    Notice,
    analysis::{Costing, Diagram, Explanation, Goal, Plot, Solver, Summary},
    data::{self, Data},
};

use crate::{
    call::Call,
    failure::{self, Failure},
    worker::result_of,
};

/// A result in two formats, and the notices.
type Texts = (String, String, Vec<String>);

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Report>()?;
    module.add_class::<Graph>()?;
    module.add_function(wrap_pyfunction!(solve, module)?)?;
    module.add_function(wrap_pyfunction!(explain, module)?)?;
    module.add_function(wrap_pyfunction!(plot, module)?)?;
    module.add_function(wrap_pyfunction!(validate, module)?)
}

#[pyclass(frozen)]
struct Report(Summary);

#[pymethods]
impl Report {
    #[new]
    fn new(call: Call<'_>) -> PyResult<Self> {
        type Setter = fn(Costing<'static>, String) -> Costing<'static>;
        let setters: [(_, Setter); 5] = [
            ("weight", Costing::weight),
            ("income", Costing::income),
            ("scale", Costing::scale),
            ("cluster", Costing::cluster),
            ("strata", Costing::strata),
        ];
        let mut named = Vec::new();
        for (keyword, set) in setters {
            named.extend(call.get::<String>(keyword)?.map(|name| (set, name)));
        }
        let by: Vec<String> = call.or_default("by")?;
        let (draws, seed) = (call.or_default("bootstrap")?, call.or_default("seed")?);
        let (only_targets, input) = (call.or_default::<bool>("only_targets")?, call.input()?);
        result_of(call.py(), call.job()?, move |run| {
            let costing = Costing::new(&run).declared(!only_targets).bootstrap(draws).seed(seed);
            let costing = named.into_iter().fold(costing, |costing, (set, it)| set(costing, it));
            let costing = by.into_iter().fold(costing, Costing::by);
            let (source, others) = input.sources()?;
            Ok(Self(costing.compute_from(source, others)?))
        })
    }

    fn text(&self) -> String {
        self.0.to_text()
    }

    fn csv(&self) -> String {
        self.0.to_csv()
    }

    fn json(&self) -> String {
        self.0.to_json()
    }

    fn html(&self) -> String {
        self.0.to_html_fragment()
    }

    fn save(&self, path: PathBuf) -> PyResult<()> {
        Ok(self.0.save(path).map_err(Failure::from)?)
    }
}

/// The persons' ids if it is solved for each, the values, and the notices.
type Solved = (Option<Vec<u64>>, Vec<Option<f64>>, Vec<String>);

#[pyfunction]
fn solve(call: Call<'_>) -> PyResult<Solved> {
    let (name, (from, to)): (String, (f64, f64)) = call.required("vary")?;
    let (target, goal) = match call.required::<(String, String)>("until") {
        Ok((target, column)) => (target, Goal::Column(column)),
        Err(_) => call.required("until").map(|(target, it)| (target, Goal::Number(it)))?,
    };
    let (weight, steps) = (call.get::<String>("weight")?, call.get("steps")?);
    let input = call.input()?;
    result_of(call.py(), call.job()?, move |run| {
        let solver = Solver::new(&run, name, from..=to, target, goal);
        let solver = weight.into_iter().fold(solver, Solver::weight);
        let solver = steps.into_iter().fold(solver, Solver::steps);
        let (source, others) = input.sources()?;
        let solution = solver.compute_from(source, others)?;
        let ids = solution.p_ids().map(<[u64]>::to_vec);
        Ok((ids, solution.values().to_vec(), solution.notices().to_vec()))
    })
}

/// As text and as JSON.
#[pyfunction]
fn explain(call: Call<'_>) -> PyResult<Texts> {
    let (p_id, depth) = (call.required("p_id")?, call.get("depth")?);
    let (changed, zeros) = (call.or_default("changed")?, call.or_default("zeros")?);
    let input = call.input()?;
    result_of(call.py(), call.job()?, move |run| {
        let (source, others) = input.sources()?;
        let data = Data::read_with(&run, source, others)?;
        let explanation = Explanation::from_data(&run, &data, p_id)?;
        let shown =
            depth.into_iter().fold(explanation, Explanation::depth).changed(changed).zeros(zeros);
        Ok((shown.to_text(), shown.to_json(), Notice::summary(shown.notices())))
    })
}

/// As SVG and as CSV.
#[pyfunction]
fn plot(call: Call<'_>) -> PyResult<Texts> {
    let (name, (from, to)): (String, (f64, f64)) = call.required("vary")?;
    let (p_id, steps) = (call.get("p_id")?, call.get("steps")?);
    let (stack, input) = (call.or_default::<Vec<String>>("stack")?, call.input()?);
    result_of(call.py(), call.job()?, move |run| {
        let plot = steps.into_iter().fold(Plot::new(&run, name, from..=to), Plot::steps);
        let plot = stack.into_iter().fold(p_id.into_iter().fold(plot, Plot::p_id), Plot::stack);
        let (source, others) = input.sources()?;
        let chart = plot.compute_from(source, others)?;
        Ok((chart.to_svg()?, chart.to_csv(), Notice::summary(chart.notices())))
    })
}

#[pyclass(frozen)]
struct Graph(Diagram);

#[pymethods]
impl Graph {
    #[new]
    fn new(call: Call<'_>) -> PyResult<Self> {
        let (depth, parameters) = (call.get("depth")?, call.or_default("parameters")?);
        let fold = call.get::<Vec<String>>("fold")?;
        result_of(call.py(), call.job()?, move |run| {
            let diagram = Diagram::new(&run)?.depth(depth.unwrap_or(usize::MAX));
            Ok(Self(fold.into_iter().try_fold(diagram.parameters(parameters), Diagram::fold)?))
        })
    }

    fn svg(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_svg())
    }

    fn dot(&self) -> String {
        self.0.to_dot()
    }

    /// The text, and a notice if the graph had to be cut for it.
    fn mermaid(&self) -> (String, Vec<String>) {
        (self.0.to_mermaid(), Vec::from_iter(self.0.mermaid_notice()))
    }
}

/// The report as text, each kind of fault with its count and its first cases, and the notices.
type Validated<'py> = (String, Vec<(usize, Vec<Bound<'py, PyAny>>)>, Vec<String>);

#[pyfunction]
fn validate(call: Call<'_>) -> PyResult<Validated<'_>> {
    let (py, input) = (call.py(), call.input()?);
    let report = result_of(py, call.job()?, |run| {
        let (source, others) = input.sources()?;
        Ok(data::validate(&run, source, others)?)
    })?;
    let mut faults = Vec::new();
    for kind in report.faults() {
        let examples = kind.examples().iter().map(|error| failure::exception_of(py, error));
        faults.push((kind.count(), examples.collect::<PyResult<_>>()?));
    }
    Ok((report.worded(failure::keyword), faults, Notice::summary(report.notices())))
}

//! What the model holds, as text and as JSON.

use pyo3::prelude::*;
use units_core::{
    Notice,
    analysis::{InputList, ParameterList, Search},
    data::ColumnMap,
};

use crate::{call::Call, worker::result_of};

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(inputs, module)?)?;
    module.add_function(wrap_pyfunction!(params, module)?)?;
    module.add_function(wrap_pyfunction!(find, module)?)
}

/// Also as a CSV file and as a map, both to fill in.
#[pyfunction]
fn inputs(call: Call<'_>) -> PyResult<(String, String, String, String)> {
    let has_units = call.or_default("units")?;
    result_of(call.py(), call.job()?, move |run| {
        let list = InputList::new(&run)?;
        let (template, map) = (list.to_template(has_units), ColumnMap::template(list.fields()));
        Ok((list.to_text(), list.to_json(), template, map))
    })
}

/// With the notices about the reform.
#[pyfunction]
fn params(call: Call<'_>) -> PyResult<(String, String, Vec<String>)> {
    let names: Vec<String> = call.or_default("names")?;
    result_of(call.py(), call.job()?, |run| {
        let list = ParameterList::new(&run, names)?;
        Ok((list.to_text(), list.to_json(), Notice::summary(&run.reform_notices()?)))
    })
}

#[pyfunction]
fn find(words: &str) -> (String, String) {
    let search = Search::new(&crate::package().model, words);
    (search.to_text(), search.to_json())
}

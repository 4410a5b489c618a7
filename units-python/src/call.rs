//! The keywords of a call, as `_api/options.py` gives them, and the run and data that they describe.

use std::path::PathBuf;

use pyo3::{conversion::FromPyObjectOwned, exceptions::PyTypeError, prelude::*, types::PyDict};
use units_core::{
    Date, DateError, Run,
    data::{ColumnMap, CsvOptions, DataError, Source},
};

use crate::{
    failure::Failure,
    frame::{Batches, reader_of},
    worker::Job,
};

#[derive(FromPyObject)]
pub struct Call<'py>(Bound<'py, PyDict>);

impl<'py> Call<'py> {
    pub fn py(&self) -> Python<'py> {
        self.0.py()
    }

    /// A keyword's value, unless it is left out or `None`.
    pub fn get<T: FromPyObjectOwned<'py>>(&self, keyword: &str) -> PyResult<Option<T>> {
        let Some(value) = self.0.get_item(keyword)?.filter(|value| !value.is_none()) else {
            return Ok(None);
        };
        value.extract::<T>().map(Some).map_err(|error| {
            let error: PyErr = error.into();
            let cause = error.value(self.py());
            PyTypeError::new_err(format!("`{keyword}` cannot be {value:?}: {cause}"))
        })
    }

    pub fn required<T: FromPyObjectOwned<'py>>(&self, keyword: &str) -> PyResult<T> {
        self.get(keyword)?.ok_or_else(|| PyTypeError::new_err(format!("`{keyword}` is missing")))
    }

    /// A list's items, or a flag.
    pub fn or_default<T: FromPyObjectOwned<'py> + Default>(&self, keyword: &str) -> PyResult<T> {
        Ok(self.get(keyword)?.unwrap_or_default())
    }

    /// Which law applies, and what is asked of it.
    pub fn job(&self) -> PyResult<Job> {
        let (model, threads) = (&crate::package().model, self.or_default::<u16>("threads")?.into());
        let run = match self.get::<u16>("year")? {
            Some(year) => model.at(day(&format!("{year}-01-01"))?).whole_year(),
            None => model.at(day(&self.required::<String>("date")?)?),
        };
        let mut run = run
            .targets(self.or_default::<Vec<String>>("targets")?)
            .compare(self.or_default("compare")?)
            .rounding(self.get("rounding")?.unwrap_or(true))
            .steady(self.or_default("steady")?)
            .threads(threads);
        run = self.get::<String>("currency")?.into_iter().fold(run, Run::currency);
        run = self.get("uprate")?.into_iter().fold(run, Run::uprate);
        for (kind, name, text) in self.or_default::<Vec<(String, String, String)>>("reform")? {
            run = match kind.as_str() {
                "set" => run.set_text(&format!("{name}{text}")),
                "entries" => run.reform_text(&name, text),
                "file" if !model.reforms().contains(&name.as_str()) => run.reform_file(name),
                _ => run.reform(name),
            };
        }
        Ok(Job { run: self.get("index")?.into_iter().fold(run, Run::index), threads })
    }

    pub fn input(&self) -> PyResult<Input> {
        type Setter = fn(CsvOptions, &str) -> Result<CsvOptions, DataError>;
        let setters: [(_, Setter); 3] = [
            ("decimal", CsvOptions::decimal),
            ("delimiter", CsvOptions::delimiter),
            ("encoding", CsvOptions::encoding),
        ];
        let mut csv = CsvOptions::default();
        for (keyword, set) in setters {
            if let Some(value) = self.get::<String>(keyword)? {
                csv = set(csv, &value).map_err(Failure::of_option)?;
            }
        }
        let written = self.get::<String>("map_text")?.map(|it| ColumnMap::parse("the map", &it));
        let map = self.get::<PathBuf>("map")?.map(ColumnMap::read).or(written);
        let joined = self.or_default::<Vec<Bound<'_, PyAny>>>("join")?;
        let dated = self.or_default::<Vec<(String, Bound<'_, PyAny>)>>("input_at")?;
        let dated = dated.iter().map(|(date, table)| Ok((day(date)?, Table::new(table)?)));
        Ok(Input {
            table: Table::new(&self.required("data")?)?,
            join: joined.iter().map(Table::new).collect::<PyResult<_>>()?,
            input_at: dated.collect::<PyResult<_>>()?,
            csv,
            map: map.transpose().map_err(Failure::from)?,
            keep: self.or_default("keep")?,
            per: self.get("per")?,
            split_by: self.get("split_by")?,
            dates: self.get("dates")?,
            date_order: self.get("date_order")?,
        })
    }
}

fn day(text: &str) -> Result<Date, Failure> {
    text.parse().map_err(|error: DateError| Failure::Request(error.to_string()))
}

enum Table {
    File(PathBuf),
    Batches(Batches),
}

impl Table {
    fn new(table: &Bound<'_, PyAny>) -> PyResult<Self> {
        match table.hasattr("__arrow_c_stream__")? {
            true => Ok(Self::Batches(reader_of(table)?)),
            false => Ok(Self::File(table.extract()?)),
        }
    }
}

/// The data of a call, and how it is read. Unlike a [`Source`], it can go to another thread.
pub struct Input {
    table: Table,
    join: Vec<Table>,
    input_at: Vec<(Date, Table)>,
    csv: CsvOptions,
    map: Option<ColumnMap>,
    keep: Vec<String>,
    per: Option<String>,
    split_by: Option<String>,
    dates: Option<String>,
    date_order: Option<String>,
}

impl Input {
    /// The run's own data, and that of other dates.
    pub fn sources(self) -> Result<(Source, Vec<(Date, Source)>), Failure> {
        // `_api/errors.py` knows a frame by the start of its name.
        let source = |table, name: &str| {
            let source = match table {
                Table::File(path) => Source::file(path).csv_options(self.csv),
                Table::Batches(reader) => Source::batch_reader(name, reader),
            };
            let source = self.map.iter().cloned().fold(source, Source::map);
            let mut orders = self.date_order.iter();
            orders.try_fold(source, |it, order| it.date_order(order)).map_err(Failure::of_option)
        };
        let mut own = source(self.table, "the frame")?.keep(self.keep);
        for (number, table) in (0..).zip(self.join) {
            own = own.join(source(table, &format!("the frame join[{number}]"))?);
        }
        let own = self.split_by.into_iter().fold(own, Source::split_by);
        let own = self.per.into_iter().fold(own, Source::per);
        let own = self.dates.into_iter().fold(own, Source::dates);
        let dated = |(date, table)| Ok((date, source(table, &format!("the frame at {date}"))?));
        Ok((own, self.input_at.into_iter().map(dated).collect::<Result<_, Failure>>()?))
    }
}

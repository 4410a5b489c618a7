//! Turns the rows of persons into one row for each group.

use std::collections::HashMap;
use std::sync::Arc;

use super::seen::SeenValues;
use crate::data::cell::Value;
use crate::data::text::quote;
use crate::data::write::Values;
use crate::data::{DataError, Output};
use crate::engine::{Run, Scalar};
use crate::model::{Error, Key, Model, Origin, Role};
use crate::vocabulary::{Name, list};

/// The group of [`Source::per`](super::Source::per).
pub(super) struct Per {
    /// The name of its id.
    id: String,
    /// Whether the id is among the user's own targets.
    is_asked_for: bool,
}

impl Per {
    /// Refuses a target that is not the group's. The run that it gives computes the id too.
    pub(super) fn plan<'a>(
        run: &Run<'a>,
        group: Option<&str>,
    ) -> Result<(Run<'a>, Option<Self>), DataError> {
        let (model, Some(group)) = (run.model, group) else { return Ok((run.clone(), None)) };
        let position = |name: &str| model.group_position(name);
        let Some(own) = position(group).or_else(|| position(group.strip_suffix("_id")?)) else {
            let known = match model.groups() {
                [] => "nor any other".to_owned(),
                groups => format!("only {}", list(groups)),
            };
            let cause = format!("the model has no group {}, {known}", quote(group));
            return Err(Error::Request(cause).into());
        };
        for target in &run.targets {
            check_target(model, model.find(target)?, own)?;
        }
        let id = format!("{}_id", model.groups()[usize::from(own)]);
        let is_asked_for = run.targets.contains(&id);
        let run = run.clone().target(&id);
        Ok((run, Some(Self { id, is_asked_for })))
    }

    /// Takes the first row of each group, whose other members must have the same values.
    pub(super) fn apply(&self, mut output: Output) -> Result<Output, DataError> {
        let columns = &mut output.results.columns;
        let id = columns.iter().position(|it| it.name == self.id).expect("the id is a target");
        columns[0] = columns.remove(id);
        let sides = ["baseline", "change"].map(|side| format!("{}__{side}", self.id));
        columns.retain(|column| self.is_asked_for || !sides.contains(&column.name));

        let ids = output.results.columns[0].values.clone();
        let ids = ids.wholes().expect("an id is a whole number");
        let mut known = HashMap::new();
        let heads: Vec<_> =
            (0..ids.len()).map(|row| *known.entry(ids[row]).or_insert(row)).collect();
        let firsts: Vec<_> = (0..ids.len()).filter(|&row| heads[row] == row).collect();
        let differs = |row: usize, a: &dyn ToString, b: &dyn ToString| {
            let (a, b) = (quote(&a.to_string()), quote(&b.to_string()));
            let group = self.describe(output.original_id(ids[row]));
            DataError::new(format!("{group} has both {a} and {b}, but only one row"))
        };
        let members =
            || (0..ids.len()).map(|row| (heads[row], row)).filter(|(head, row)| head != row);
        for kept in &output.kept {
            let value = |row| kept.value(row).canonical();
            if let Some((head, row)) = members().find(|&(head, row)| value(head) != value(row)) {
                let error = differs(row, &value(head), &value(row))
                    .with_cure("keep only columns that are the same for all members");
                return Err(kept.place(error, row, Some(head)));
            }
        }
        for column in &output.results.columns {
            let value = |row| column.values.get(row).unwrap_or(Scalar::Flag(false));
            if let Some((head, row)) = members().find(|&(head, row)| value(head) != value(row)) {
                let is_compared =
                    column.name.ends_with("__baseline") || column.name.ends_with("__change");
                return Err(differs(row, &value(head), &value(row)).in_column(&column.name).with_cure(
                    match is_compared {
                        true => "the reform changes who belongs to it, so compare persons or a larger group",
                        false => "leave this target out",
                    },
                ));
            }
        }

        for column in &mut output.results.columns {
            column.values = Arc::new(column.values.in_rows(&firsts));
        }
        for kept in &mut output.kept {
            kept.values = match &kept.values {
                Values::Typed(values) => Values::Typed(Arc::new(values.in_rows(&firsts))),
                Values::Any(values) => {
                    Values::Any(Arc::new(firsts.iter().map(|&row| values[row].clone()).collect()))
                }
            };
            kept.rows = Some(firsts.as_slice().into());
        }
        Ok(output)
    }

    /// Refuses a group that an earlier batch had, in an output with one row for each group.
    pub(super) fn refuse_repeats(
        &self,
        output: &Output,
        seen: &mut SeenValues,
    ) -> Result<(), DataError> {
        let ids = output.results.columns[0].values.wholes().expect("an id is a whole number");
        let originals = ids.iter().map(|&id| Value::Whole(output.original_id(id) as i64));
        let Some(again) = seen.add(originals) else { return Ok(()) };
        let group = self.describe(output.original_id(ids[again]));
        Err(DataError::new(format!("{group} is in several batches"))
            .with_cure("split by a column that keeps the group together"))
    }

    fn describe(&self, id: i128) -> String {
        format!("the group with `{}` {id}", self.id)
    }
}

/// A target must be the group's own, that of a group around it, or the same for everybody.
fn check_target(model: &Model, key: Key, group: u16) -> Result<(), Error> {
    let (level, name) = (model.group_of(key), model.name(key));
    let is_shared = matches!(model.node(key).origin, Origin::Parameter | Origin::PolicyDate(_));
    let is_id = model.role(key) == Role::Id && key != Key::P_ID;
    let is_around = |outer| outer == group || model.nesting().any(|pair| pair == (group, outer));
    if is_shared || is_id || level.is_some_and(is_around) {
        return Ok(());
    }
    let name_of = |group: u16| model.groups()[usize::from(group)];
    let whose =
        level.map_or("a person's".to_owned(), |own| format!("that of a `{}`", name_of(own)));
    let group = name_of(group);
    let sum = Name { group: Some(group), ..Name::split(&name, model.groups()) }.to_string();
    let cure = match model.knows(&sum) {
        true => format!("ask for the group's `{sum}`"),
        false => format!("leave it out, or give the model an `#[aggregate]` of it for `{group}`"),
    };
    Err(Error::Request(format!(
        "the value of `{name}` is {whose}, so a table with one row for each `{group}` cannot hold it; {cure}"
    )))
}

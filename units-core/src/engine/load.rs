//! Takes a column in the type that the model needs, and checks its values.

use super::{
    Column, Field,
    evaluate::{Values, is_whole},
    parallel::position,
};
use crate::{
    model::{Role, declaration::ValueType},
    vocabulary::list,
};

/// The first row that is wrong, if the column is not wrong as a whole, and why.
type Refusal = (Option<usize>, String);

/// Fails in the first row whose value passes a test.
fn refuse<T: Copy + Sync>(
    values: &[T],
    test: impl Fn(T) -> bool + Sync + Send,
    cause: impl Fn(T) -> String,
) -> Result<(), Refusal> {
    position(values, test).map_or(Ok(()), |row| Err((Some(row), cause(values[row]))))
}

/// `may_be_infinite` is for a cap that does not bind, which no input is.
pub(super) fn load<'a>(
    field: &Field,
    column: &'a Column,
    may_be_infinite: bool,
) -> Result<Values<'a>, Refusal> {
    let values = convert(field.value_type, column)?;
    let limit = if may_be_infinite { f64::INFINITY } else { f64::MAX };
    let (min, max) = (field.min.unwrap_or(-limit), field.max.unwrap_or(limit));
    let outside = |value: f64, shown: &dyn std::fmt::Display| match (field.min, field.max) {
        _ if value.is_nan() => "NaN is not a number; write the value, or drop the row".to_owned(),
        (Some(min), _) if value < min => format!("{shown} is below the column's `min` of {min}"),
        (_, Some(max)) if value > max => format!("{shown} is above the column's `max` of {max}"),
        _ => format!("{shown} is not a finite number"),
    };
    match (&values, field.value_type) {
        (Values::Floats(values), _) => {
            refuse(values, |it| !((min <= it) & (it <= max)), |it| outside(it, &it))?;
        }
        (Values::Wholes(codes), ValueType::Category(names)) => refuse(
            codes,
            |code| code as u64 >= names.len() as u64,
            |code| format!("{code} is not the position of one of {}", list(names)),
        )?,
        (Values::Wholes(values), _) => {
            if field.role == Role::Id {
                refuse(values, |id| id < 0, |id| format!("{id} is negative, which no id can be"))?;
            }
            if field.min.is_some() || field.max.is_some() {
                let (min, max) = (min.ceil() as i64, max.floor() as i64);
                refuse(values, |it| (it < min) | (it > max), |it| outside(it as f64, &it))?;
            }
        }
        _ => {}
    }
    Ok(values)
}

fn convert(wanted: ValueType, column: &Column) -> Result<Values<'_>, Refusal> {
    let no_flag = |it: &dyn std::fmt::Display| format!("{it} is neither true nor false, 1 nor 0");
    Ok(match (wanted, column) {
        (ValueType::Float, Column::Floats(values)) => Values::Floats(values.into()),
        (ValueType::Whole | ValueType::Category(_), Column::Wholes(values)) => {
            Values::Wholes(values.into())
        }
        (ValueType::Flag, Column::Flags(values)) => Values::Flags(values.into()),
        (ValueType::Float, Column::Wholes(values)) => {
            Values::Floats(values.iter().map(|&it| it as f64).collect())
        }
        (ValueType::Whole, Column::Floats(values)) => {
            refuse(
                values,
                |it| !is_whole(it),
                |it| match it.fract() {
                    0.0 => format!(
                        "{it} is too large to be exact as an `f64`; give the column as `i64`"
                    ),
                    _ => format!("{it} is not a whole number, which this column needs"),
                },
            )?;
            Values::Wholes(values.iter().map(|&it| it as i64).collect())
        }
        (ValueType::Flag, Column::Wholes(values)) => {
            refuse(values, |it| it as u64 > 1, |it| no_flag(&it))?;
            Values::Flags(values.iter().map(|&it| it == 1).collect())
        }
        (ValueType::Flag, Column::Floats(values)) => {
            refuse(values, |it| it != 0.0 && it != 1.0, |it| no_flag(&it))?;
            Values::Flags(values.iter().map(|&it| it == 1.0).collect())
        }
        (ValueType::Category(known), Column::Categories { names, codes }) => {
            let find = |name: &String| {
                let exact = known.iter().position(|it| it == name);
                exact.or_else(|| {
                    known.iter().position(|it| it.to_lowercase() == name.to_lowercase())
                })
            };
            let positions: Vec<_> = names.iter().map(find).collect();
            let position = |code: i64| *positions.get(code as usize)?;
            refuse(
                codes,
                |code| position(code).is_none(),
                |code| match names.get(code as usize) {
                    Some(name) => format!("`{name}` is not one of {}", list(known)),
                    None => format!("{code} is not a position in the column's own names"),
                },
            )?;
            Values::Wholes(codes.iter().filter_map(|&code| Some(position(code)? as i64)).collect())
        }
        _ if column.is_empty() => match wanted {
            ValueType::Float => Values::Floats(Vec::new().into()),
            ValueType::Flag => Values::Flags(Vec::new().into()),
            _ => Values::Wholes(Vec::new().into()),
        },
        _ => {
            let held = match column {
                Column::Flags(_) => "true and false",
                Column::Categories { .. } => "names",
                _ => "numbers",
            };
            let needed = match wanted {
                ValueType::Float => "numbers".to_owned(),
                ValueType::Whole => "whole numbers".to_owned(),
                ValueType::Flag => "true or false".to_owned(),
                ValueType::Category(names) => format!("one of {}", list(names)),
            };
            return Err((None, format!("it holds {held}, but the model needs {needed}")));
        }
    })
}

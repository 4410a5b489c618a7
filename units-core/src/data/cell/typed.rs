//! Cells of formats that store a type with each value: Arrow, Stata and Excel.

use std::time::Duration;

use super::number::Mark;
use super::parse::rounded_id;
use super::spec::{Cell, CellResult, CellType, ColumnSpec};
use super::value::Value;
use super::words::{read_category, read_flag};
use crate::data::DataError;
use crate::data::text::quote;
use crate::vocabulary::Date;

// Each format uses some of these.
#[cfg_attr(not(all(feature = "parquet", feature = "stata", feature = "xlsx")), allow(dead_code))]
impl ColumnSpec {
    /// Text in a format that could have stored a number. Nothing tells what a comma means there.
    pub(in crate::data) fn read_stored_text(&self, text: &str) -> CellResult {
        let is_number =
            !self.cell_type.is_word() && !matches!(self.cell_type, CellType::Any | CellType::Day);
        if is_number && text.contains(',') {
            return self.recoded_word(text).unwrap_or_else(|| {
                Err(DataError::new(format!("{} is text with a comma", quote(text)))
                    .with_cure("save the column as numbers"))
            });
        }
        self.read_text(text, Mark::Point)
    }

    pub(in crate::data) fn read_flag(&self, flag: bool) -> CellResult {
        match self.cell_type {
            CellType::Flag if self.codes.is_empty() => Ok(Cell::Flag(flag)),
            CellType::Any => Ok(Cell::Any(Value::Flag(flag))),
            _ => self.read_text(if flag { "true" } else { "false" }, Mark::Point),
        }
    }

    pub(in crate::data) fn read_f64(&self, value: f64) -> CellResult {
        self.read_float(value, (1_u64 << f64::MANTISSA_DIGITS) as f64)
    }

    /// Reads the decimal that a 32-bit float shows: 3175.8, not 3175.800048828125.
    pub(in crate::data) fn read_f32(&self, value: f32) -> CellResult {
        let shown = match value.abs() < 16e6 && value as i32 as f32 == value {
            true => value.into(),
            false => zmij::Buffer::new().format(value).parse().unwrap_or(f64::NAN),
        };
        self.read_float(shown, f64::from(1_u32 << f32::MANTISSA_DIGITS))
    }

    /// Reads a float from a store that holds every whole number below `exact_below`.
    pub(in crate::data) fn read_float(&self, value: f64, exact_below: f64) -> CellResult {
        if let Some(cell) = self.recoded_number(value) {
            return cell;
        }
        let is_exact = value.abs() < exact_below;
        match self.cell_type {
            CellType::Any => Ok(Cell::Any(Value::float(value))),
            CellType::Float if value.is_nan() => {
                self.recoded_word("nan").unwrap_or(Ok(Cell::Float(value)))
            }
            CellType::Float => Ok(Cell::Float(value)),
            _ if is_exact && value as i64 as f64 == value => self.read_whole((value as i64).into()),
            CellType::Id | CellType::Pointer if value.is_finite() && !is_exact => {
                Err(rounded_id(&value.to_string()))
            }
            _ => self.read_text(&value.to_string(), Mark::Point),
        }
    }

    /// Reads a moment, given as days since 1970 and the time of its day.
    pub(in crate::data) fn read_moment(&self, days: i64, time: Duration) -> CellResult {
        let Some(day) = Date::from_day_count(days) else {
            return Err(
                DataError::new("the date lies outside the years 0 to 9999").with_cure("correct it")
            );
        };
        if self.cell_type == CellType::Day && time.is_zero() && self.codes.is_empty() {
            return Ok(Cell::Whole(days));
        }
        let (mut text, seconds) = (day.to_string(), time.as_secs());
        if !time.is_zero() {
            text += &format!(" {:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
            text +=
                format!(".{:09}", time.subsec_nanos()).trim_end_matches('0').trim_end_matches('.');
        }
        self.read_text(&text, Mark::Point)
    }

    /// Reads a moment, given as ticks since 1970, of which a second has `per_second`.
    pub(in crate::data) fn read_ticks(&self, ticks: i64, per_second: i64) -> CellResult {
        let per_day = 86_400 * per_second;
        let nanoseconds = ticks.rem_euclid(per_day) * (1_000_000_000 / per_second);
        self.read_moment(ticks.div_euclid(per_day), Duration::from_nanos(nanoseconds as u64))
    }

    /// Reads one of Stata's missing values, `.` and `.a` to `.z`.
    pub(in crate::data) fn read_missing_code(&self, code: &str) -> CellResult {
        self.recoded_word(code)
            .or_else(|| self.recoded_word(""))
            .unwrap_or_else(|| self.read_missing(|| format!("`{code}` is a missing value")))
    }

    /// Reads a code by its label, if the map or the column's type has a use for the label.
    pub(in crate::data) fn read_label(&self, code: i32, label: &str) -> Option<CellResult> {
        // Surveys and Stata's `numlabel` repeat the code in the label.
        let prefixes = [format!("[{code}]"), format!("{code}. ")];
        let bare = prefixes.iter().find_map(|prefix| label.strip_prefix(prefix)).unwrap_or(label);
        self.recoded_number(code.into())
            .or_else(|| self.recoded_word(label))
            .or_else(|| self.recoded_word(bare))
            .or_else(|| match self.cell_type {
                CellType::Category(names) => Some(read_category(bare.trim(), names)),
                CellType::Flag => read_flag(bare).map(Ok),
                _ => None,
            })
    }
}

//! The sheets of a workbook, their rows, and the header among them.

use std::fs::File;
use std::io::BufReader;

use calamine::{DataRef, Reader as _, Sheet, SheetType, SheetVisible, Xlsx, XlsxCellReader};

use super::archive::{self, damaged, guarded};
use crate::data::DataError;
use crate::data::header::{Expected, MAX_LEVELS, MAX_TITLE_LINES};
use crate::data::limits::SHEET_COLUMNS;
use crate::data::text::trim;

pub(super) struct Workbook {
    file: Xlsx<BufReader<File>>,
    /// Whether a formula's result of 0 only holds the place of the real one.
    awaits_computing: bool,
}

impl Workbook {
    pub(super) fn open(file: File) -> Result<Self, DataError> {
        guarded(|| {
            archive::check(&file)?;
            let awaits_computing = archive::awaits_computing(&file)?;
            Ok(Self { file: Xlsx::new(BufReader::new(file)).map_err(damaged)?, awaits_computing })
        })
    }

    /// The names of the sheets that have cells and are not hidden.
    pub(super) fn visible_sheets(&self) -> Vec<String> {
        let sheets = self.file.sheets_metadata().iter();
        let is_shown =
            |it: &&Sheet| it.typ == SheetType::WorkSheet && it.visible == SheetVisible::Visible;
        sheets.filter(is_shown).map(|sheet| sheet.name.clone()).collect()
    }
}

/// A cell's value. `None` is a formula whose result was not saved.
pub(super) type Content<'a> = Option<DataRef<'a>>;

/// Hands out the rows that are not blank.
pub(super) struct Rows<'a> {
    cells: XlsxCellReader<'a, BufReader<File>>,
    awaits_computing: bool,
    /// The first cell of the next row, with its row and column.
    next: Option<(usize, usize, Content<'a>)>,
}

fn is_blank(value: &DataRef<'_>) -> bool {
    match value {
        DataRef::String(text) => trim(text).is_empty(),
        DataRef::SharedString(text) => trim(text).is_empty(),
        other => *other == DataRef::Empty,
    }
}

impl<'a> Rows<'a> {
    pub(super) fn new(workbook: &'a mut Workbook, sheet: &str) -> Result<Self, DataError> {
        let Workbook { file, awaits_computing } = workbook;
        let cells = guarded(move || file.worksheet_cells_reader(sheet).map_err(damaged))?;
        let mut rows = Self { cells, awaits_computing: *awaits_computing, next: None };
        rows.next = guarded(|| rows.cell())?;
        Ok(rows)
    }

    fn cell(&mut self) -> Result<Option<(usize, usize, Content<'a>)>, DataError> {
        while let Some(cell) = self.cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let (row, column) = (cell.pos.0 as usize, cell.pos.1 as usize);
            if column >= SHEET_COLUMNS {
                return Err(damaged(format!(
                    "a cell is past the limit of {SHEET_COLUMNS} columns"
                )));
            } else if cell.formula.is_some() && self.is_no_result(&cell.value) {
                return Ok(Some((row, column, None)));
            } else if !is_blank(&cell.value) {
                return Ok(Some((row, column, Some(cell.value))));
            }
        }
        Ok(None)
    }

    fn is_no_result(&self, value: &DataRef<'_>) -> bool {
        *value == DataRef::Empty || (self.awaits_computing && *value == DataRef::Float(0.0))
    }

    /// Fills `cells` with the next row, and gives its number from 0.
    pub(super) fn next(
        &mut self,
        cells: &mut Vec<Content<'a>>,
    ) -> Result<Option<usize>, DataError> {
        let Some((row, ..)) = self.next else { return Ok(None) };
        cells.clear();
        guarded(|| {
            while let Some((_, column, content)) = self.next.take_if(|next| next.0 == row) {
                cells.resize(cells.len().max(column + 1), Some(DataRef::Empty));
                cells[column] = content;
                self.next = self.cell()?;
            }
            Ok(Some(row))
        })
    }

    /// The next row as text.
    fn texts(&mut self) -> Result<Option<(usize, Vec<String>)>, DataError> {
        let text = |content: Content<'_>| {
            trim(&calamine::Data::from(content.unwrap_or_default()).to_string()).to_owned()
        };
        let mut cells = Vec::new();
        Ok(self.next(&mut cells)?.map(|row| (row, cells.into_iter().map(text).collect())))
    }

    /// The first row that names the id, as the names and the last row that they take.
    pub(super) fn header(
        &mut self,
        expected: &Expected<'_>,
    ) -> Result<Option<(Vec<String>, usize)>, DataError> {
        for _ in 0..=MAX_TITLE_LINES {
            let Some((row, names)) = self.texts()? else { break };
            if names.iter().any(|name| expected.is_id(name)) {
                let below = (0..MAX_LEVELS).map_while(|_| self.texts().transpose());
                let (rows, below): (Vec<_>, Vec<_>) = below.collect::<Result<_, _>>()?;
                return Ok(Some(match expected.nested(&names, below.into_iter()) {
                    Some((names, levels)) => (names, rows[levels - 1]),
                    None => (names, row),
                }));
            }
        }
        Ok(None)
    }
}

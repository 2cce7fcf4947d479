//! One file of the data folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};

/// The rows of a CSV file whose first line names its columns.
#[derive(Default)]
pub struct CsvFile {
    pub rows: Vec<CsvRow>,
}

/// The cells of one row by the names of their columns, and its place for messages.
pub struct CsvRow {
    path: PathBuf,
    line: u64,
    cells: BTreeMap<String, String>,
}

impl CsvFile {
    /// Reads `NAME.csv` in the folder.
    pub fn read(folder: &Path, name: &str) -> Result<Self> {
        let path = folder.join(name).with_extension("csv");

        Self::parse(&path).map_err(|cause| {
            Error::Input(format!(
                "cannot read {}: {cause}. docs/fit.md lists what the data folder holds.",
                path.display()
            ))
        })
    }

    fn parse(path: &Path) -> csv::Result<Self> {
        let mut reader = csv::Reader::from_path(path)?;
        let columns = reader.headers()?.clone();

        let mut rows = Vec::new();
        for record in reader.records() {
            let record = record?;
            rows.push(CsvRow {
                path: path.into(),
                line: record.position().map_or(0, csv::Position::line),
                cells: record.deserialize(Some(&columns))?,
            });
        }
        Ok(Self { rows })
    }
}

impl CsvRow {
    /// A cell as it is written; empty if the file has no such column.
    pub fn text(&self, column: &str) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether the file has this column, and the row nothing in it.
    pub fn has_empty(&self, column: &str) -> bool {
        self.cells.get(column).is_some_and(String::is_empty)
    }

    /// A cell that must hold a finite number.
    pub fn number(&self, column: &str) -> Result<f64> {
        match self.text(column).trim().parse::<f64>() {
            Ok(number) if number.is_finite() => Ok(number),
            _ => Err(self.fault(&format!("there is no number in the column `{column}`"))),
        }
    }

    /// An error that names this row's file and line.
    pub fn fault(&self, cause: &str) -> Error {
        Error::Input(format!(
            "{}, line {}: {cause}",
            self.path.display(),
            self.line
        ))
    }
}

//! Named columns of numbers.

/// The columns of one of the commands' CSV files, under the same names. A value that is withheld is NaN.
#[derive(Clone, Debug, Default)]
pub struct Table {
    columns: Vec<(String, Vec<f64>)>,
}

impl Table {
    /// Each name with its values, from left to right.
    pub fn columns(&self) -> impl Iterator<Item = (&str, &[f64])> {
        self.columns
            .iter()
            .map(|(name, values)| (name.as_str(), &values[..]))
    }

    /// The values under this name, if it has such a column.
    pub fn column(&self, name: &str) -> Option<&[f64]> {
        let (_, values) = self.columns().find(|(known, _)| *known == name)?;
        Some(values)
    }

    /// With these columns, and no row yet.
    pub(crate) fn with_names(names: &[String]) -> Self {
        Self {
            columns: names
                .iter()
                .map(|name| (name.clone(), Vec::new()))
                .collect(),
        }
    }

    /// Every row has the same names in the same order.
    pub(crate) fn add_row(&mut self, cells: impl IntoIterator<Item = (String, f64)>) {
        for (place, (name, value)) in cells.into_iter().enumerate() {
            if place == self.columns.len() {
                self.columns.push((name, Vec::new()));
            }
            self.columns[place].1.push(value);
        }
    }
}

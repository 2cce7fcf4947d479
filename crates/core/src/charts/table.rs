//! A chart's numbers as CSV: a row for each point.

use super::Chart;

impl Chart {
    /// The columns are the series, x, y and the error of y.
    ///
    /// The text is UTF-8 without a byte order mark, which Python's `csv` and other plain readers
    /// would take for part of the first column's name.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut table = csv::Writer::from_writer(Vec::new());
        let mut write = |row: [String; 4]| {
            table
                .write_record(row)
                .expect("rows of one length can be written to memory");
        };

        write(["series", &self.x_label, &self.y_label, "error"].map(as_text));
        for series in &self.series {
            for (x, y) in &series.points {
                write([
                    as_text(&series.name),
                    self.x_cell(*x),
                    y.value.to_string(),
                    y.error.to_string(),
                ]);
            }
        }

        table.into_inner().expect("memory needs no flushing")
    }

    /// A place on an axis with named ticks means nothing by itself, and is written as what it
    /// stands for.
    pub fn x_cell(&self, x: f64) -> String {
        let nearest = self
            .x_ticks
            .iter()
            .min_by(|a, b| (a.0 - x).abs().total_cmp(&(b.0 - x).abs()));

        match nearest {
            Some(_) if self.has_logarithmic_x => format!("{:.2}", 10f64.powf(x)),
            Some((_, name)) => as_text(name),
            None => x.to_string(),
        }
    }
}

/// A spreadsheet would run a cell that starts like a formula.
pub fn as_text(cell: &str) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{cell}")
    } else {
        cell.into()
    }
}

#[cfg(test)]
mod tests {
    use crate::charts::{Chart, Colour, Style};

    #[test]
    fn names_stay_text() {
        let mut chart = Chart::new("<b>", "t (fm/c)", "n");
        chart.add_exact(
            "=1+1, <script>",
            Colour::BLUE,
            Style::Line,
            [(0.5, -2.0), (1.0, f64::NAN)],
        );

        assert_eq!(
            chart.to_csv(),
            b"series,t (fm/c),n,error\n\"'=1+1, <script>\",0.5,-2,0\n"
        );
        assert!(!chart.to_svg().unwrap().contains("<script>"));
    }
}

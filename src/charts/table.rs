//! A chart's numbers as CSV: a row for each point.

use super::Chart;

/// A spreadsheet would run a cell that starts like a formula.
fn as_text(cell: &str) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{cell}")
    } else {
        cell.into()
    }
}

impl Chart {
    pub fn to_csv(&self) -> Vec<u8> {
        let mut table = csv::Writer::from_writer(Vec::new());
        let header = ["series", &self.x_label, &self.y_label, "error"].map(as_text);
        let rows = self.series.iter().flat_map(|series| {
            series.points.iter().map(|(x, y)| {
                [
                    as_text(&series.name),
                    x.to_string(),
                    y.value.to_string(),
                    y.error.to_string(),
                ]
            })
        });
        // Writing to memory cannot fail.
        let _ = std::iter::once(header)
            .chain(rows)
            .try_for_each(|row| table.write_record(row));
        table.into_inner().unwrap_or_default()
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
            Colour(0),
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

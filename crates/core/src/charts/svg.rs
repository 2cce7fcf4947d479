//! A chart as an SVG picture, with its legend below. Lengths are in pixels.

use hadronbox_engine::error::{Error, Result};
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::clip::clipped;
use super::scale::{Scale, plain};
use super::{Chart, Colour, Series, Style};

const WIDTH: i32 = 560;
const PLOT_HEIGHT: i32 = 340;
const LEGEND_WIDTH: i32 = WIDTH - 30;
const LEGEND_ROW_HEIGHT: i32 = 19;
const FONT: &str = "sans-serif";
/// The reader's browser chooses the font, so a letter's width is a guess.
const LETTER_WIDTH: i32 = 7;
/// The y axis has about this many numbers at most.
const MOST_NUMBERS: f64 = 9.0;

type Drawn = std::result::Result<(), Box<dyn std::error::Error>>;
type Area<'svg> = DrawingArea<SVGBackend<'svg>, Shift>;
type Axes<'a, 'svg> =
    ChartContext<'a, SVGBackend<'svg>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

impl Chart {
    /// A whole SVG file, which can also stand inside an HTML page.
    pub fn to_svg(&self) -> Result<String> {
        let mut svg = String::new();

        match self.draw(&mut svg) {
            Ok(()) => Ok(svg),
            Err(cause) => Err(Error::Failure(format!(
                "cannot draw {}: {cause}",
                self.title
            ))),
        }
    }

    fn draw(&self, svg: &mut String) -> Drawn {
        let columns = self.legend_columns();

        let rows = self.named_series().count().div_ceil(columns) as i32;
        let height = PLOT_HEIGHT + LEGEND_ROW_HEIGHT * rows + 8;

        let picture =
            SVGBackend::with_string(svg, (WIDTH as u32, height as u32)).into_drawing_area();
        picture.fill(&WHITE)?;

        let (plot, legend) = picture.split_vertically(PLOT_HEIGHT);
        self.draw_plot(&plot)?;

        for (index, series) in self.named_series().enumerate() {
            let x = 24 + (index % columns) as i32 * LEGEND_WIDTH / columns as i32;
            let y = 8 + LEGEND_ROW_HEIGHT * (index / columns) as i32;
            draw_legend_entry(&legend, series, x, y)?;
        }

        Ok(picture.present()?)
    }

    /// As many as fit.
    fn legend_columns(&self) -> usize {
        const SAMPLE_WIDTH: i32 = 42;

        let letters = self
            .series
            .iter()
            .map(|series| series.name.chars().count())
            .max();
        let entry_width = SAMPLE_WIDTH + LETTER_WIDTH * letters.unwrap_or(0) as i32;

        (LEGEND_WIDTH / entry_width).clamp(1, 6) as usize
    }

    fn draw_plot(&self, area: &Area) -> Drawn {
        let vertical = scale_of(self);
        let [left, right] = self.x_extent();

        // A curve may run to the frame, but a dot on the frame would be cut in half.
        let has_curves = self.series.iter().any(|series| series.style == Style::Line);
        let margin = if has_curves {
            0.0
        } else {
            0.03 * (right - left)
        };

        area.titled(&self.title, (FONT, 18))?;

        // The markers' labels stand in a strip of their own, where they cover no curve.
        let mut axes = ChartBuilder::on(area)
            .margin(8)
            .margin_top(if self.markers.is_empty() { 30 } else { 46 })
            .margin_right(20)
            .x_label_area_size(42)
            .y_label_area_size(64)
            .build_cartesian_2d(left - margin..right + margin, vertical.bottom..vertical.top)?;

        axes.configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.08))
            .label_style((FONT, 16))
            .x_labels(if self.x_ticks.is_empty() { 8 } else { 0 })
            .y_labels(0)
            .x_label_formatter(&|x| plain(*x))
            .x_desc(&self.x_label)
            .y_desc(&self.y_label)
            .draw()?;

        // The plot would clip what lies below it, so the names are drawn on the whole area.
        let centred = TextStyle::from((FONT, 16)).pos(Pos::new(HPos::Center, VPos::Top));
        for (x, name) in &self.x_ticks {
            let (left, bottom) = axes.backend_coord(&(*x, vertical.bottom));
            area.draw(&Text::new(name.as_str(), (left, bottom + 6), &centred))?;
        }

        draw_grid(area, &axes, vertical)?;
        self.draw_markers(area, &axes)?;

        for series in &self.series {
            draw_series(&mut axes, vertical, series)?;
        }

        let names = self
            .names
            .iter()
            .map(|(place, name)| (*place, name.as_str()));
        for ([x, y], words) in self.notes.iter().copied().chain(names) {
            let height = vertical.height(y);
            if axes.x_range().contains(&x) && axes.y_range().contains(&height) {
                let style = centred.color(&RGBColor(90, 90, 90));
                let (left, top) = axes.backend_coord(&(x, height));
                area.draw(&Text::new(words, (left, top + 6), style))?;
            }
        }
        Ok(())
    }

    /// The latest marker gets its label first, and no label covers another.
    fn draw_markers(&self, area: &Area, axes: &Axes) -> Drawn {
        let heights = axes.y_range();
        let mut free_up_to = WIDTH;

        for (x, label) in self.markers.iter().rev() {
            let [foot, head] = [heights.start, heights.end].map(|y| axes.backend_coord(&(*x, y)));
            area.draw(&PathElement::new([foot, head], BLACK.mix(0.4)))?;

            let width = LETTER_WIDTH * label.chars().count() as i32;
            let left = head.0.min(free_up_to - width);
            if left >= 0 && left + width >= head.0 {
                area.draw(&Text::new(label.as_str(), (left, head.1 - 15), (FONT, 14)))?;
                free_up_to = left - LETTER_WIDTH;
            }
        }
        Ok(())
    }
}

/// The chart's own range, or else that of its points with a margin.
fn scale_of(chart: &Chart) -> Scale {
    let [lowest, highest] = chart.y_extent();
    let mut scale = Scale::new(chart, [lowest, highest]);
    if chart.y_range.is_some() {
        return scale;
    }

    // Zero is shown when that costs less than half of the axis.
    if !chart.logarithmic && lowest > 0.0 && lowest < 0.5 * highest {
        scale.bottom = 0.0;
    }

    let margin = 0.06 * (scale.top - scale.bottom);
    scale.top += margin;
    if chart.logarithmic || scale.bottom != 0.0 {
        scale.bottom -= margin;
    }

    scale.make_room_for_floor();
    scale
}

/// The horizontal lines, with their numbers.
fn draw_grid(area: &Area, axes: &Axes, scale: Scale) -> Drawn {
    let across = axes.x_range();
    let style = TextStyle::from((FONT, 16)).pos(Pos::new(HPos::Right, VPos::Center));

    for height in scale.ticks((scale.top - scale.bottom) / MOST_NUMBERS) {
        let [left, right] = [across.start, across.end].map(|x| axes.backend_coord(&(x, height)));

        area.draw(&PathElement::new([left, right], BLACK.mix(0.08)))?;
        area.draw(&Text::new(
            scale.number(height),
            (left.0 - 6, left.1),
            &style,
        ))?;
    }
    Ok(())
}

fn on_white(colour: Colour) -> RGBColor {
    let [red, green, blue] = colour.rgb(false);
    RGBColor(red, green, blue)
}

fn draw_series(axes: &mut Axes, vertical: Scale, series: &Series) -> Drawn {
    let across = [axes.x_range().start, axes.x_range().end];
    let frame = [across, [vertical.bottom, vertical.top]];

    let centres: Vec<_> = series
        .points
        .iter()
        .map(|(x, y)| (*x, vertical.height(y.value)))
        .collect();
    let pieces = clipped(&centres, frame);

    // An error bar or a band ends at the frame.
    let inside = |y: f64| vertical.height(y).clamp(vertical.bottom, vertical.top);
    let shown = series
        .points
        .iter()
        .filter(|(x, _)| (across[0]..=across[1]).contains(x));
    let edge = |sign: f64| {
        shown
            .clone()
            .map(move |(x, y)| (*x, inside(y.value + sign * y.error)))
    };

    let colour = on_white(series.ink);
    let stroke = colour.stroke_width(2);

    match series.style {
        Style::Line => {
            let outline: Vec<_> = edge(1.0).chain(edge(-1.0).rev()).collect();
            axes.draw_series([Polygon::new(outline, colour.mix(0.2))])?;
            axes.draw_series(
                pieces
                    .into_iter()
                    .map(|piece| PathElement::new(piece, stroke)),
            )?;
        }
        Style::Dashed | Style::Dotted => {
            let (dash, gap) = if series.style == Style::Dashed {
                (7, 5)
            } else {
                (2, 3)
            };
            for piece in pieces {
                axes.draw_series(DashedLineSeries::new(piece, dash, gap, stroke))?;
            }
        }
        Style::Dots | Style::Rings => {
            let bars = edge(1.0).zip(edge(-1.0));
            axes.draw_series(
                bars.map(|(upper, lower)| PathElement::new([upper, lower], colour.mix(0.6))),
            )?;

            let radius = if series.points.len() > 60 { 2 } else { 3 };
            let fill = if series.style == Style::Dots {
                colour.filled()
            } else {
                colour.mix(0.7).into()
            };

            let dots = shown.map(|(x, y)| (*x, vertical.height(y.value)));
            let dots = dots.filter(|(_, height)| (vertical.bottom..=vertical.top).contains(height));
            axes.draw_series(dots.map(|centre| Circle::new(centre, radius, fill)))?;
        }
    }
    Ok(())
}

/// A sample of the series' style, 22 pixels wide, and then its name.
fn draw_legend_entry(area: &Area, series: &Series, x: i32, y: i32) -> Drawn {
    let colour = on_white(series.ink);
    let draw_dashes = |dashes: &[[i32; 2]]| -> Drawn {
        for [from, to] in dashes {
            area.draw(&PathElement::new(
                [(x + from, y), (x + to, y)],
                colour.stroke_width(2),
            ))?;
        }
        Ok(())
    };

    match series.style {
        Style::Line => draw_dashes(&[[0, 22]])?,
        Style::Dashed => draw_dashes(&[[0, 8], [14, 22]])?,
        Style::Dotted => draw_dashes(&[[0, 2], [5, 7], [10, 12], [15, 17], [20, 22]])?,
        Style::Dots => area.draw(&Circle::new((x + 11, y), 3, colour.filled()))?,
        Style::Rings => area.draw(&Circle::new((x + 11, y), 3, colour))?,
    }

    Ok(area.draw(&Text::new(
        series.name.as_str(),
        (x + 28, y - 5),
        (FONT, 15),
    ))?)
}

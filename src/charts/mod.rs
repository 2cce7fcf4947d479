//! A plot as data. The window draws it with egui; here it becomes CSV or SVG.

mod spectra;
mod svg;
mod table;

use crate::hadrons::Family;
use crate::observables::Estimate;
use crate::reactions::Group;

#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub title: String,
    /// With their units.
    pub x_label: String,
    pub y_label: String,
    pub logarithmic: bool,
    /// The values that the axes span; by default all of them.
    pub x_range: Option<[f64; 2]>,
    pub y_range: Option<[f64; 2]>,
    pub series: Vec<Series>,
    /// Labelled places on the x axis.
    pub markers: Vec<(f64, String)>,
    /// The present, if the curves go on past it.
    pub cursor: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub ink: Colour,
    pub style: Style,
    pub points: Vec<(f64, Estimate)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// A measured curve with its error band.
    Line,
    /// What theory or a fit expects.
    Dashed,
    /// The same measurement under other conditions.
    Dotted,
    /// Measured points.
    Dots,
    /// Other people's measured points.
    Rings,
}

/// A colour from a palette that colour-blind eyes tell apart, after Okabe and Ito.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub usize);

impl Colour {
    /// The colour of text.
    pub const PLAIN: Self = Self(7);

    pub fn rgb(self, on_dark: bool) -> [u8; 3] {
        const DARK: [[u8; 3]; 8] = [
            [56, 142, 245],
            [232, 98, 24],
            [228, 158, 214],
            [250, 232, 86],
            [232, 240, 245],
            [0, 168, 128],
            [130, 212, 250],
            [170, 176, 188],
        ];
        const LIGHT: [[u8; 3]; 8] = [
            [0, 90, 190],
            [200, 70, 0],
            [208, 128, 196],
            [226, 176, 0],
            [40, 40, 46],
            [0, 150, 118],
            [86, 180, 233],
            [110, 114, 124],
        ];
        // Paul Tol's muted colours serve the species that only other people's files hold.
        const FOREIGN: [[u8; 3]; 5] = [
            [110, 190, 235],
            [153, 153, 51],
            [170, 68, 153],
            [204, 102, 119],
            [136, 136, 136],
        ];
        match self.0.checked_sub(8) {
            Some(index) => FOREIGN[index % 5],
            None if on_dark => DARK[self.0],
            None => LIGHT[self.0],
        }
    }
}

impl From<&Family> for Colour {
    fn from(family: &Family) -> Self {
        Self(family.appearance.colour)
    }
}

impl From<&Group> for Colour {
    fn from(group: &Group) -> Self {
        Self(group.colour)
    }
}

impl Chart {
    pub fn new(title: impl Into<String>, x_label: &str, y_label: &str) -> Self {
        Self {
            title: title.into(),
            x_label: x_label.into(),
            y_label: y_label.into(),
            ..Self::default()
        }
    }

    /// Leaves out points that are not numbers, and a series without points.
    pub fn add(
        &mut self,
        name: impl Into<String>,
        ink: impl Into<Colour>,
        style: Style,
        points: impl IntoIterator<Item = (f64, Estimate)>,
    ) {
        let sound = |(x, y): &(f64, Estimate)| {
            x.is_finite() && y.value.is_finite() && (y.value > 0.0 || !self.logarithmic)
        };
        let points: Vec<_> = points.into_iter().filter(sound).collect();
        if !points.is_empty() {
            self.series.push(Series {
                name: name.into(),
                ink: ink.into(),
                style,
                points,
            });
        }
    }

    /// The same for values without errors.
    pub fn add_exact(
        &mut self,
        name: impl Into<String>,
        ink: impl Into<Colour>,
        style: Style,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) {
        self.add(
            name,
            ink,
            style,
            points.into_iter().map(|(x, y)| (x, Estimate::new(y, 0.0))),
        );
    }

    /// The span of the points along x and along y. Both have some width.
    pub fn extent(&self) -> [[f64; 2]; 2] {
        let span = |value: fn(&(f64, Estimate)) -> f64| {
            let values = self
                .series
                .iter()
                .flat_map(|series| &series.points)
                .map(value);
            match values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], each| {
                [low.min(each), high.max(each)]
            }) {
                [low, high] if low < high => [low, high],
                [only, _] if only.is_finite() && only != 0.0 => {
                    [only - 0.5 * only.abs(), only + 0.5 * only.abs()]
                }
                _ => [0.1, 1.0],
            }
        };
        [
            self.x_range.unwrap_or_else(|| span(|point| point.0)),
            self.y_range.unwrap_or_else(|| span(|point| point.1.value)),
        ]
    }
}

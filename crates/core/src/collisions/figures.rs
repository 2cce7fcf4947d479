//! The charts of a set of events, with the measured points. The report and the window draw the same.

use strum::VariantArray;

use super::{Bin, Counted, Measured, Quantity, Spectra, Yields};
use crate::charts::{Chart, Colour, Style};
use crate::observables::Estimate;

/// Those whose spectra are drawn.
const DRAWN: [Counted; 3] = [Counted::PiPlus, Counted::PiMinus, Counted::Proton];
const STRANGE: [Counted; 3] = [Counted::KPlus, Counted::KMinus, Counted::Lambda];
const BY_MASS: [Counted; 4] = [
    Counted::PiMinus,
    Counted::KPlus,
    Counted::Proton,
    Counted::Lambda,
];
const FLOWING: [Counted; 2] = [Counted::Charged, Counted::Proton];
/// Those that stand side by side, with any other that was measured.
const LISTED: [Counted; 6] = [
    Counted::PiPlus,
    Counted::PiMinus,
    Counted::KPlus,
    Counted::KMinus,
    Counted::Proton,
    Counted::Lambda,
];

/// A point of the flow with a larger error than this would only stretch the axis.
const LARGEST_FLOW_ERROR: f64 = 0.1;

/// One chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Figure {
    Yields,
    MidRapidity,
    Rapidity,
    StrangeRapidity,
    Pt,
    Mt,
    MeanMt,
    DirectedFlow,
    EllipticFlow,
    EllipticFlowOfY,
}

impl Figure {
    /// Of the file that `--write figures` makes.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Yields => "yields.svg",
            Self::MidRapidity => "mid-rapidity.svg",
            Self::Rapidity => "dn-dy.svg",
            Self::StrangeRapidity => "dn-dy-strange.svg",
            Self::Pt => "pt.svg",
            Self::Mt => "mt.svg",
            Self::MeanMt => "mean-mt.svg",
            Self::DirectedFlow => "v1.svg",
            Self::EllipticFlow => "v2-pt.svg",
            Self::EllipticFlowOfY => "v2-y.svg",
        }
    }

    /// Rings are measured points, and dashed lines the experiment's fits.
    pub fn chart(self, spectra: &Spectra, measured: Option<&Measured>) -> Chart {
        let sources = Sources { spectra, measured };

        match self {
            Self::Yields => sources.side_by_side("Yields in all directions", Quantity::Total),
            Self::MidRapidity => {
                sources.side_by_side("Yields at mid-rapidity", Quantity::MidRapidity)
            }
            Self::MeanMt => sources.side_by_side("Mean transverse mass", Quantity::MeanMtMinusM),
            Self::Rapidity => sources.rapidity("Rapidity: pions and protons", DRAWN),
            Self::StrangeRapidity => sources.rapidity("Rapidity: strange hadrons", STRANGE),
            Self::Pt => {
                let chart = Chart::new("Transverse momentum", "pT (GeV)", "d²N/dpT dy (1/GeV)");
                sources.transverse(chart, |it| it.pt)
            }
            Self::Mt => sources.transverse_mass(),
            Self::DirectedFlow => {
                sources.flow(Chart::new("Directed flow", "y", "v1"), |it| it.v1_of_y)
            }
            Self::EllipticFlow => sources
                .flow(Chart::new("Elliptic flow", "pT (GeV)", "v2"), |it| {
                    it.v2_of_pt
                }),
            Self::EllipticFlowOfY => sources.flow(
                Chart::new("Elliptic flow along the beam", "y", "v2"),
                |it| it.v2_of_y,
            ),
        }
    }
}

#[derive(Clone, Copy)]
struct Sources<'a> {
    spectra: &'a Spectra,
    measured: Option<&'a Measured>,
}

impl Sources<'_> {
    fn side_by_side(self, title: &str, quantity: Quantity) -> Chart {
        let mut chart = Chart::new(title, "", quantity.label());
        chart.logarithmic = quantity != Quantity::MeanMtMinusM;

        let theirs = |kind| self.measured?.value(quantity, kind);
        let is_shown = |kind: &Counted| LISTED.contains(kind) || theirs(*kind).is_some();
        let kinds = Counted::VARIANTS.iter().copied().filter(is_shown);
        let placed: Vec<(f64, Counted)> = (1..).map(f64::from).zip(kinds).collect();

        chart.x_ticks = placed
            .iter()
            .map(|(x, kind)| (*x, kind.symbol().into()))
            .collect();
        chart.x_range = Some([0.5, placed.len() as f64 + 0.5]);

        // A little apart, so that neither hides the other.
        if let Some(measured) = self.measured {
            let points = placed
                .iter()
                .filter_map(|(x, kind)| Some((x - 0.12, theirs(*kind)?)));
            chart.add(measured.label(), Colour::ORANGE, Style::Rings, points);
        }
        let ours = |(x, kind): &(f64, Counted)| {
            Some((x + 0.12, drawable(quantity.of(&self.spectra.of(*kind))?)))
        };
        chart.add(
            "hadronbox",
            Colour::BLUE,
            Style::Dots,
            placed.iter().filter_map(ours),
        );

        if !chart.logarithmic {
            chart.start_at_zero(1.3);
        }
        chart
    }

    fn rapidity(self, title: &str, kinds: [Counted; 3]) -> Chart {
        let mut chart = Chart::new(title, "y", "dN/dy");
        let spectra = kinds.map(|kind| self.spectra.of(kind).rapidity);

        let filled = spectra.iter().flatten().filter(|bin| bin.value > 0.0);
        let Some(widest) = filled.map(|bin| bin.centre.abs()).reduce(f64::max) else {
            return chart;
        };

        for (kind, bins) in kinds.into_iter().zip(spectra) {
            let shown = points(bins).filter(|(y, _)| y.abs() <= widest);
            chart.add(kind.symbol(), kind.colour(), Style::Line, shown);
        }

        if let Some(measured) = self.measured {
            for kind in kinds {
                let steps = (-30..=30).map(|step| widest * f64::from(step) / 30.0);
                let fit = steps.filter_map(|y| Some((y, measured.fitted_rapidity(kind, y)?)));

                chart.add_exact("", kind.colour(), Style::Dashed, fit);
                chart.add(
                    name_of(measured, kind),
                    kind.colour(),
                    Style::Rings,
                    measured.rapidity_points(kind),
                );
            }
        }
        chart.start_at_zero(1.15);
        chart
    }

    fn transverse(self, mut chart: Chart, bins: fn(Yields) -> Vec<Bin>) -> Chart {
        chart.logarithmic = true;

        for kind in BY_MASS {
            chart.add(
                kind.symbol(),
                kind.colour(),
                Style::Dots,
                points(bins(self.spectra.of(kind))),
            );
        }
        chart
    }

    fn transverse_mass(self) -> Chart {
        let chart = Chart::new(
            "Transverse mass",
            "mT − m (GeV)",
            "d²N/(mT dmT dy) (1/GeV²)",
        );
        let mut chart = self.transverse(chart, |it| it.mt);

        if let Some(measured) = self.measured {
            for kind in BY_MASS {
                // The fits were made where the spectra are exponential.
                let fit = [0.2, 1.0]
                    .into_iter()
                    .filter_map(|x| Some((x, measured.fitted_mt(kind, x)?)));
                chart.add_exact(name_of(measured, kind), kind.colour(), Style::Dashed, fit);
            }
        }
        chart
    }

    fn flow(self, mut chart: Chart, bins: fn(Yields) -> Vec<Bin>) -> Chart {
        for kind in FLOWING {
            let mut bins = bins(self.spectra.of(kind));
            bins.retain(|bin| bin.error < LARGEST_FLOW_ERROR);

            chart.add(kind.symbol(), kind.colour(), Style::Dots, points(bins));
        }

        if !chart.series.is_empty() {
            chart.add_level("", Colour::PLAIN, Style::Dashed, 0.0);
        }
        chart
    }
}

fn name_of(measured: &Measured, kind: Counted) -> String {
    format!("{}, {}", kind.symbol(), measured.experiment)
}

fn points(bins: Vec<Bin>) -> impl Iterator<Item = (f64, Estimate)> {
    bins.into_iter()
        .map(|bin| (bin.centre, drawable(Estimate::new(bin.value, bin.error))))
}

/// An error that is not known gets no bar.
fn drawable(estimate: Estimate) -> Estimate {
    Estimate::new(estimate.value, estimate.error.max(0.0))
}

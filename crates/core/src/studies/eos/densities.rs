//! The energy density, number density and pressure of each species against the temperature
//! (Sasaki 2001, figures 8 to 10).

use hadronbox_engine::error::Result;

use crate::charts::{Chart, Style};
use crate::observables::{Estimate, FamilySums, FreeGas, Statistics, Tally};
use crate::studies::grid::{GridPoint, GridRow, MeasuredRow, along};
use crate::studies::paper::PaperFamily;
use crate::studies::report::Section;

/// A quantity per volume that is a sum over particles.
#[derive(Clone, Copy)]
pub enum BulkQuantity {
    /// ε = Σ E / V, in GeV/fm³.
    Energy,
    /// n = N / V, in fm⁻³.
    Number,
    /// P = Σ p²/3E / V, in GeV/fm³.
    Pressure,
}

/// The particles of one of the paper's panels.
struct Component {
    /// The end of the names of its files.
    key: &'static str,
    name: &'static str,
    families: &'static [PaperFamily],
    /// The paper's density at its hottest point, over that of the free gas.
    in_the_paper: &'static str,
}

const COMPONENTS: [Component; 5] = [
    Component {
        key: "N",
        name: "N",
        families: &[PaperFamily::Nucleon],
        in_the_paper: "close to 1",
    },
    Component {
        key: "Delta",
        name: "all baryon resonances",
        families: &[PaperFamily::Delta, PaperFamily::HeavyBaryons],
        in_the_paper: "close to 1",
    },
    Component {
        key: "pi",
        name: "π",
        families: &[PaperFamily::Pion],
        in_the_paper: "above 1",
    },
    Component {
        key: "rho",
        name: "ρ",
        families: &[PaperFamily::Rho],
        in_the_paper: "above 1",
    },
    Component {
        key: "total",
        name: "all particles",
        families: &PaperFamily::ALL,
        in_the_paper: "above 1",
    },
];

impl BulkQuantity {
    /// Of these families together, in a point's boxes.
    pub fn measured(self, point: &GridPoint, families: &[PaperFamily]) -> Estimate {
        let of_sums = |sums: FamilySums| match self {
            Self::Energy => sums.mass + sums.kinetic_energy,
            Self::Number => sums.count,
            Self::Pressure => sums.pressure,
        };
        let per_volume = |tally: &Tally| {
            let sum: f64 = families
                .iter()
                .map(|family| of_sums(tally.family(family.id())))
                .sum();
            sum / tally.volume
        };

        // Each point has enough boxes for errors from their scatter, so it needs no counting error.
        point.sample.mean(per_volume, 0.0)
    }

    /// Of these families together, in a free gas.
    pub fn expected(self, free: &FreeGas, families: &[PaperFamily]) -> f64 {
        let of_family = |family: &PaperFamily| {
            let part = free.family(family.id());
            match self {
                Self::Energy => part.energy_density,
                Self::Number => part.density,
                Self::Pressure => part.pressure,
            }
        };
        families.iter().map(of_family).sum()
    }

    fn key(self) -> &'static str {
        match self {
            Self::Energy => "energy",
            Self::Number => "number",
            Self::Pressure => "pressure",
        }
    }

    fn empty_chart(self, particles: &str) -> Chart {
        let chart = |title: &str, y_label| {
            Chart::new(format!("{title} of {particles}"), "T (MeV)", y_label)
        };
        match self {
            Self::Energy => chart("Energy density", "ε (GeV/fm³)"),
            Self::Number => chart("Density", "n (fm⁻³)"),
            Self::Pressure => chart("Pressure", "P (GeV/fm³)"),
        }
    }
}

/// A row with its two free gases, which are slow to compute and serve all fifteen plots.
struct RowWithCurves<'a> {
    measured: &'a MeasuredRow,
    boltzmann: Vec<FreeGas>,
    quantum: Vec<FreeGas>,
}

/// A plot of each quantity for each component, and a table of the hottest point.
pub fn write(section: &mut Section, rows: &[MeasuredRow]) -> Result<()> {
    section.heading("Energy, number and pressure against temperature");
    section.text(
        "Points are the cascade at three baryon densities, in fm⁻³. Dashed curves are the free \
         Boltzmann gas. Dotted ones have Fermi and Bose statistics, as the paper's curves do. The \
         pressure is that of the particles' flight, Σ p²/3E per volume. For thermal spectra this \
         is n T, so the plots of P are no check beyond those of n.",
    );

    let with_curves = |measured| RowWithCurves {
        measured,
        boltzmann: measured.free_curve(Statistics::Classical),
        quantum: measured.free_curve(Statistics::Quantum),
    };
    let all: Vec<RowWithCurves> = rows.iter().map(with_curves).collect();

    for quantity in [
        BulkQuantity::Energy,
        BulkQuantity::Number,
        BulkQuantity::Pressure,
    ] {
        for component in &COMPONENTS {
            let name = format!("{}-{}", quantity.key(), component.key);
            section.chart(&name, &plot(quantity, component, &all))?;
        }
    }

    let hottest = rows[GridRow::LOWEST.index].hottest();
    section.text(
        "The paper finds more mesons than the free gas has, once T exceeds the pion's mass. This \
         table has our densities over the free gas's, at the hottest point.",
    );
    section.table(
        ["Species", "Ours", "Free gas", "Paper"],
        COMPONENTS
            .iter()
            .map(|component| table_row(component, hottest)),
    );
    Ok(())
}

fn plot(quantity: BulkQuantity, component: &Component, rows: &[RowWithCurves]) -> Chart {
    let mut chart = quantity.empty_chart(component.name);
    let expected = |free: &FreeGas| quantity.expected(free, component.families);

    for RowWithCurves {
        measured,
        boltzmann,
        quantum,
    } in rows
    {
        let density = measured.row.density();
        let colour = measured.row.colour;
        let ours =
            measured.against_temperature(|point| quantity.measured(point, component.families));

        chart.add(density.to_string(), colour, Style::Dots, ours);
        chart.add_exact(
            format!("{density}, Boltzmann"),
            colour,
            Style::Dashed,
            along(boltzmann, expected),
        );
        chart.add_exact(
            format!("{density}, quantum"),
            colour,
            Style::Dotted,
            along(quantum, expected),
        );
    }
    chart
}

fn table_row(component: &Component, point: &GridPoint) -> [String; 4] {
    let ours = BulkQuantity::Number.measured(point, component.families);
    let free = BulkQuantity::Number.expected(&point.free, component.families);

    [
        component.name.into(),
        ours.scaled(1.0 / free).to_string(),
        "1".into(),
        component.in_the_paper.into(),
    ]
}

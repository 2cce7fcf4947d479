//! The measured numbers and spectra of inelastic p + p, to which the generator of `full-2` is fitted.
//!
//! Energies and momenta are in GeV. `docs/fit.md` credits each file.

use std::ops::Range;
use std::path::Path;

use hadronbox_engine::error::Result;

use super::csv_file::{CsvFile, CsvRow};

/// The beam momenta of NA61/SHINE and NA49, each with its √s.
const BEAMS: [(f64, f64); 5] = [
    (20.0, 6.27),
    (30.9, 7.73),
    (40.0, 8.77),
    (80.0, 12.32),
    (158.0, 17.27),
];
/// The evaluated curves serve from this √s on. Below it, the resonances make nearly all mesons.
const EVALUATED_FROM: f64 = 3.3;
/// A point of dn/dx_F stands for this much of x_F to either side.
const HALF_BIN: f64 = 0.025;

/// The hadrons that one point counts.
#[derive(Clone, Debug)]
pub enum Window {
    All,
    /// Of |y|.
    Rapidity(Range<f64>),
    /// Of |x_F|.
    FeynmanX(Range<f64>),
}

/// One measured value.
#[derive(Clone, Debug)]
pub struct SpectrumPoint {
    pub sqrt_s: f64,
    pub pdg: i32,
    pub window: Window,
    pub value: f64,
}

/// Points of one kind, which weigh together.
#[derive(Clone, Debug)]
pub struct SpectrumSet {
    pub name: String,
    /// Whether its values are ⟨pT⟩. If not, they are numbers in an event, and in a window per unit of its width.
    pub is_mean_pt: bool,
    /// The relative distance that the fit takes for one error.
    pub tolerance: f64,
    pub points: Vec<SpectrumPoint>,
}

/// Reads the files of one folder into sets.
struct Reader<'a> {
    folder: &'a Path,
    sets: Vec<SpectrumSet>,
}

/// All sets that have points.
pub fn load(folder: &Path) -> Result<Vec<SpectrumSet>> {
    let mut reader = Reader {
        folder,
        sets: Vec::new(),
    };

    reader.numbers()?;
    reader.evaluated_numbers()?;
    reader.mean_momenta()?;
    reader.spectra()?;

    reader.sets.retain(|set| !set.points.is_empty());
    Ok(reader.sets)
}

impl Reader<'_> {
    fn numbers(&mut self) -> Result<()> {
        let strange = "full/derived_pp_strange_multiplicity";

        for (pdg, file, tolerance) in [
            (211, "derived_pp_mean_multiplicity", 0.03),
            (-211, "derived_pp_mean_multiplicity", 0.03),
            (2212, "derived_pp_mean_multiplicity", 0.06),
            (321, strange, 0.06),
            (-321, strange, 0.08),
            (3122, "full/pp_na61_neutral_strange_multiplicity", 0.1),
        ] {
            let name = format!("{} per inelastic pp", symbol(pdg));
            self.add(
                name,
                (file, pdg),
                "mean_per_inelastic_event",
                tolerance,
                |_| Ok(Some(Window::All)),
            )?;
        }
        Ok(())
    }

    fn evaluated_numbers(&mut self) -> Result<()> {
        let (light, strange) = (
            "evaluated_pp_mean_multiplicity",
            "full/evaluated_pp_strange_multiplicity",
        );

        for (pdg, file, column, tolerance) in [
            (211, light, "mean_pip", 0.06),
            (111, light, "mean_pi0", 0.08),
            (-211, light, "mean_pim", 0.08),
            (321, strange, "mean_Kp", 0.25),
            (3122, strange, "mean_Lambda_plus_Sigma0", 0.25),
        ] {
            let name = format!("{} per inelastic pp (evaluated)", symbol(pdg));
            let window = |row: &CsvRow| Ok((sqrt_s(row)? > EVALUATED_FROM).then_some(Window::All));
            self.add(name, (file, pdg), column, tolerance, window)?;
        }
        Ok(())
    }

    fn mean_momenta(&mut self) -> Result<()> {
        for (pdg, tolerance) in [
            (211, 0.03),
            (-211, 0.04),
            (321, 0.05),
            (-321, 0.07),
            (2212, 0.04),
        ] {
            let name = format!("⟨pT⟩ of {}", symbol(pdg));
            let file = "collisions/derived_pp_na61_mean_pt";
            self.add(name, (file, pdg), "mean_pT_GeV", tolerance, of_rapidity)?;
        }

        // Hardly a pion lies beyond that.
        for (pdg, highest) in [(211, 0.3), (2212, 1.0)] {
            let name = format!("⟨pT⟩ of {} by x_F", symbol(pdg));
            let file = "collisions/pp_na49_158_xF";
            self.add(name, (file, pdg), "mean_pT_GeV", 0.06, |row| {
                of_feynman_x(row, highest)
            })?;
        }
        Ok(())
    }

    fn spectra(&mut self) -> Result<()> {
        for (pdg, tolerance) in [
            (211, 0.1),
            (-211, 0.1),
            (321, 0.2),
            (-321, 0.25),
            (2212, 0.12),
        ] {
            let name = format!("dn/dy of {}", symbol(pdg));
            self.add(name, ("pp_na61_dndy", pdg), "dn_dy", tolerance, of_rapidity)?;
        }

        let source = ("collisions/pp_na49_158_xF", 2212);
        self.add("dn/dx_F of p".into(), source, "dn_dxF", 0.06, |row| {
            of_feynman_x(row, 1.0)
        })
    }

    /// One set from a `column` of a file. It has the rows of that particle for which there is a `window`.
    fn add(
        &mut self,
        name: String,
        (file, pdg): (&str, i32),
        column: &str,
        tolerance: f64,
        window: impl Fn(&CsvRow) -> Result<Option<Window>>,
    ) -> Result<()> {
        let mut points = Vec::new();

        for row in CsvFile::read(self.folder, file)?.rows {
            if !["", &pdg.to_string()].contains(&row.text("pdg_id")) {
                continue;
            }

            let value = row.number(column)?;
            if let Some(window) = window(&row)?.filter(|_| value > 0.0) {
                points.push(SpectrumPoint {
                    sqrt_s: sqrt_s(&row)?,
                    pdg,
                    window,
                    value,
                });
            }
        }

        self.sets.push(SpectrumSet {
            name,
            is_mean_pt: column == "mean_pT_GeV",
            tolerance,
            points,
        });
        Ok(())
    }
}

/// A file gives it, or the beam momentum. NA49's has only one beam, and gives neither.
fn sqrt_s(row: &CsvRow) -> Result<f64> {
    if !row.text("sqrt_s_GeV").is_empty() {
        let sqrt_s = row.number("sqrt_s_GeV")?;
        let is_usable = (2.4..=200.0).contains(&sqrt_s);
        return is_usable
            .then_some(sqrt_s)
            .ok_or_else(|| row.fault("√s must be 2.4 to 200 GeV"));
    }

    let momentum = row.number("p_lab_GeV").unwrap_or(158.0);
    let beam = BEAMS.iter().find(|(known, _)| *known == momentum);
    beam.map(|(_, sqrt_s)| *sqrt_s).ok_or_else(|| {
        row.fault("this is no beam momentum of NA61/SHINE. Add a column `sqrt_s_GeV`")
    })
}

/// Bins behind the centre of mass are left out.
fn of_rapidity(row: &CsvRow) -> Result<Option<Window>> {
    let range = row.number("y_cm_min")?..row.number("y_cm_max")?;
    Ok((range.start >= 0.0 && !range.is_empty()).then_some(Window::Rapidity(range)))
}

/// The points near zero lie closer together than a bin, and are left out.
fn of_feynman_x(row: &CsvRow, highest: f64) -> Result<Option<Window>> {
    let x = row.number("x_F")?;
    let window = Window::FeynmanX(x - HALF_BIN..x + HALF_BIN);

    Ok((HALF_BIN..=highest).contains(&x).then_some(window))
}

fn symbol(pdg: i32) -> &'static str {
    match pdg {
        211 => "π⁺",
        111 => "π⁰",
        -211 => "π⁻",
        321 => "K⁺",
        -321 => "K⁻",
        3122 => "Λ",
        _ => "p",
    }
}

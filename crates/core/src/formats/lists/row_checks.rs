//! What can be checked of one particle: its energy, its mass and its charge.

use hadronbox_engine::hadrons::PdgCode;

use super::{Notes, Row};

/// An energy that is off by a larger share than this is no rounding.
const ROUNDING: f64 = 1e-3;
/// One that is off by more than this is no effect of a potential either.
const LARGEST_SHIFT: f64 = 0.1;
/// In GeV. A light hadron that is heavier than this has been given in MeV.
const HEAVIEST_HADRON: f64 = 100.0;
/// Fewer unknown codes than this say nothing of the column that they stand in.
const FEW_UNKNOWN: u64 = 20;

/// Checks the rows of one file.
#[derive(Default)]
pub struct RowChecks {
    rows: u64,
    unknown_codes: u64,
}

impl RowChecks {
    /// `unit` is what the row's place counts. Our own files may use any codes, so only those of
    /// other programs have `standard_codes`.
    pub fn check(
        &mut self,
        row: &mut Row,
        unit: &str,
        standard_codes: bool,
        notes: &mut Notes,
    ) -> Result<(), String> {
        check_energy(row, unit, notes)?;

        let code = PdgCode(row.pdg);
        if row.mass > HEAVIEST_HADRON && code.long_lived_mass().is_some() {
            return Err(format!(
                "a particle with the code {} has a mass of {} GeV. If the numbers are in MeV, say \
                 so in a line such as `# Units: fm fm fm fm MeV MeV MeV MeV MeV none none e`.",
                row.pdg, row.mass
            ));
        }

        if standard_codes {
            self.check_code(row, unit, notes);
        }
        Ok(())
    }

    /// Fails if the column of codes seems to hold something else.
    pub fn finish(&self) -> Result<(), String> {
        if self.unknown_codes >= FEW_UNKNOWN && 2 * self.unknown_codes > self.rows {
            return Err(format!(
                "{} of the {} rows have no code of the Particle Data Group in the column `pdg`. \
                 Check that the columns are as the header says.",
                self.unknown_codes, self.rows
            ));
        }
        Ok(())
    }

    fn check_code(&mut self, row: &Row, unit: &str, notes: &mut Notes) {
        let Row { pdg, place, .. } = *row;
        self.rows += 1;

        match (PdgCode(pdg).charges(), row.charge) {
            (Some(charges), Some(stated)) if stated != charges.electric => {
                notes.warn("charge", || {
                    format!(
                        "At {unit} {place}, a particle with the code {pdg} has the charge \
                         {stated}, not {}. The code is believed; check the order of the columns.",
                        charges.electric
                    )
                });
            }
            (None, _) if !PdgCode(pdg).is_particle() => {
                self.unknown_codes += 1;
                notes.warn("code", || {
                    format!(
                        "At {unit} {place}, {pdg} is not a code of the Particle Data Group. The \
                         particle is counted as `other`, without baryon number."
                    )
                });
            }
            _ => {}
        }
    }
}

/// E² = p² + m².
fn check_energy(row: &mut Row, unit: &str, notes: &mut Notes) -> Result<(), String> {
    let Some(stated) = row.energy else {
        return Ok(());
    };

    let expected = (row.mass * row.mass + row.momentum.length_squared()).sqrt();
    let gap = (stated - expected).abs();
    if gap <= ROUNDING * expected {
        return Ok(());
    }

    // People who type a list leave the energy to the program. Zero is then no energy at all.
    if stated == 0.0 {
        row.energy = None;
        notes.remark("no energy", || {
            "Where the energy is given as zero, it is taken from the mass and the momentum.".into()
        });
        return Ok(());
    }

    if gap > LARGEST_SHIFT * expected {
        return Err(format!(
            "E² is not p² + m²: the energy is {stated} GeV, but the mass and the momentum give \
             {expected:.4} GeV. Check that the columns and their units are as the header says."
        ));
    }

    notes.warn("energy", || {
        format!(
            "At {unit} {}, E² is not p² + m²: the energy is off by {:.1}%. \
             Energies are taken from the masses and the momenta.",
            row.place,
            100.0 * gap / expected
        )
    });
    Ok(())
}

//! The proton-nucleus measurements of E802: T. Abbott et al., Phys. Rev. D 45 (1992) 3906.
//!
//! The data folder holds one exponential in mT fitted to each of its spectra.

use std::path::Path;

use hadronbox_engine::error::Result;

use super::Detected;
use crate::fit::csv_file::{CsvFile, CsvRow};
use crate::observables::Estimate;

const FILE: &str = "derived_e802_pA_14p6_dsigma_dy_slopes";

/// The bins that are compared with, and those that are not.
#[derive(Default)]
pub struct E802 {
    pub bins: Vec<MeasuredBin>,
    left_out: Vec<MeasuredBin>,
}

/// One particle from one target, in one bin of rapidity.
pub struct MeasuredBin {
    /// The symbol of its element, such as `Al`.
    pub target: String,
    pub pdg: i32,
    /// The bin's centre, in the laboratory.
    pub rapidity: f64,
    /// dσ/dy, in mb.
    pub cross_section: Estimate,
    /// The inverse slope, in GeV.
    pub slope: Estimate,
}

/// Reads its file in the data folder.
pub fn read(folder: &Path) -> Result<E802> {
    let mut data = E802::default();

    for row in &CsvFile::read(folder, FILE)?.rows {
        let bin = MeasuredBin::read(row)?;
        if bin.is_a_long_extrapolation() {
            data.left_out.push(bin);
        } else {
            data.bins.push(bin);
        }
    }
    Ok(data)
}

impl E802 {
    /// A sentence on each bin that is left out, with the reason.
    pub fn describe_left_out(&self) -> impl Iterator<Item = String> {
        self.left_out.iter().map(|bin| {
            format!(
                "The bin of π⁻ from {} at y = {:.1}, with {} mb, is left out of the plots and the \
                 table. Its spectrum starts at so high an mT that its yield is a long \
                 extrapolation.",
                bin.target, bin.rapidity, bin.cross_section
            )
        })
    }
}

impl MeasuredBin {
    fn read(row: &CsvRow) -> Result<Self> {
        let with_error = |value: &str, error: &str| -> Result<Estimate> {
            Ok(Estimate::new(row.number(value)?, row.number(error)?))
        };

        Ok(Self {
            target: row.text("target").into(),
            pdg: row.number("pdg_id")? as i32,
            rapidity: 0.5 * (row.number("y_lab_min")? + row.number("y_lab_max")?),
            cross_section: with_error("dsigma_dy_mb", "dsigma_dy_fit_err_mb")?,
            slope: with_error("inverse_slope_GeV", "inverse_slope_fit_err_GeV")?,
        })
    }

    /// The last spectrum of π⁻ from aluminium starts only at mT − m = 0.55 GeV.
    fn is_a_long_extrapolation(&self) -> bool {
        self.target == "Al" && self.pdg == Detected::PI_MINUS.pdg && self.rapidity > 2.6
    }
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;

    #[test]
    fn a_bin_that_is_left_out_is_named() {
        let folder = TempDir::new().unwrap();
        let made_up = "target,pdg_id,y_lab_min,y_lab_max,dsigma_dy_mb,dsigma_dy_fit_err_mb,\
                       inverse_slope_GeV,inverse_slope_fit_err_GeV\n\
                       Al,-211,2.4,2.6,100,2,0.1,0.01\n\
                       Al,-211,2.6,2.8,300,90,0.1,0.01\n\
                       Al,211,2.6,2.8,100,2,0.1,0.01\n\
                       Cu,-211,2.6,2.8,100,2,0.1,0.01\n";
        std::fs::write(folder.path().join(format!("{FILE}.csv")), made_up).unwrap();

        let data = read(folder.path()).unwrap();
        let sentences: Vec<String> = data.describe_left_out().collect();

        assert_eq!(data.bins.len(), 3);
        assert_eq!(sentences.len(), 1);
        assert!(sentences[0].contains("π⁻ from Al at y = 2.7, with 300 ± 90 mb"));
    }
}

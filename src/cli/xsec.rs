//! `hadronbox xsec`. Energies are in GeV, and cross sections in mb.

use clap::Args;
use hadronbox_core::formats::cross_sections::{self, Columns};
use hadronbox_engine::error::{Error, Result};

use super::flags::{ModelFlags, number};
use super::tell;

const MOST_ROWS: f64 = 100_000.0;

const EXAMPLES: &str = "Examples:
  hadronbox xsec pi+ p --sqrt-s 1.1:2:0.01
  hadronbox xsec p p --sqrt-s 2.2,2.5 --final-states";

#[derive(Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Arguments {
    /// A name such as p, n, pi+, pi0 or Delta++, or a PDG code. A resonance is at its pole mass
    a: String,
    /// Its partner
    b: String,
    /// Energies in the pair's frame, in GeV: 2.1,2.5 or FROM:TO:STEP
    #[arg(long, value_name = "LIST")]
    sqrt_s: String,
    /// List the stable particles that are left after all decays, in place of the reactions
    #[arg(long)]
    final_states: bool,
    #[command(flatten)]
    model: ModelFlags,
}

/// The cross sections as CSV.
pub fn table(arguments: &Arguments) -> Result<String> {
    let physics = &arguments.model.physics()?;
    let pair = cross_sections::pair_named(physics, [&arguments.a, &arguments.b])?;
    let energies =
        energies(&arguments.sqrt_s).map_err(|cause| Error::Input(format!("--sqrt-s: {cause}")))?;

    let threshold = cross_sections::threshold(physics, pair);
    if energies.iter().any(|sqrt_s| *sqrt_s <= threshold) {
        tell(&format!(
            "note: this pair needs √s above {threshold:.3} GeV; rows below that are zero"
        ));
    }

    let columns = if arguments.final_states {
        Columns::FinalStates
    } else {
        Columns::Reactions
    };
    let (names, rows) = cross_sections::table(physics, pair, &energies, columns);

    // Nothing needs quoting, since a hadron table allows no comma or double quote in a name.
    let mut text = names.join(",") + "\n";
    for row in rows {
        let cells: Vec<String> = row.iter().map(f64::to_string).collect();
        text += &(cells.join(",") + "\n");
    }
    Ok(text)
}

/// The values of `--sqrt-s`.
fn energies(list: &str) -> std::result::Result<Vec<f64>, String> {
    match list.split(':').collect::<Vec<_>>()[..] {
        [_] => list.split(',').map(energy).collect(),
        [from, to, step] => range(energy(from)?, energy(to)?, energy(step)?),
        _ => Err("write a list such as 2.1,2.5 or a range FROM:TO:STEP".into()),
    }
}

fn energy(text: &str) -> std::result::Result<f64, String> {
    cross_sections::checked_energy(number(text)?)
}

fn range(from: f64, to: f64, step: f64) -> std::result::Result<Vec<f64>, String> {
    // An end that is missed only by rounding belongs to the range.
    let steps = ((to - from) / step + 1e-9).floor();
    if !(0.0..MOST_ROWS).contains(&steps) {
        return Err(format!(
            "FROM:TO:STEP must rise, in at most {MOST_ROWS} steps"
        ));
    }

    // Rounded, so that 1.1 + 0.1 is printed as 1.2.
    let energy = |index| ((from + f64::from(index) * step) * 1e10).round() / 1e10;
    Ok((0..=steps as u32).map(energy).collect())
}

//! What one entry of a hadron table must satisfy by itself, whatever the other entries are.

use std::ops::RangeInclusive;

use super::{MASS_STEP, MAX_MASS, Numerics, SpeciesEntry};
use crate::input::Fault;

/// The rules of all pairs grow with the square of this.
pub const MOST_STATES: usize = 1000;
/// No hadron is lighter than this, in GeV.
pub const LIGHTEST_MASS: f64 = 0.1;
/// In GeV. A narrower peak would fall between the points of the grid of masses.
const NARROWEST: f64 = 4.0 * MASS_STEP;
/// The least width in GeV where the grid follows the peak. Such a hadron lives for 200 fm/c.
const NARROWEST_ADAPTIVE: f64 = 0.001;
/// Ends the message about something that only the second version of the format allows.
pub const NEEDS_VERSION_2: &str = "Write `version = 2` at the top of the table to allow that.";
/// In characters.
const LONGEST_NAME: usize = 32;

/// A fault's path starts inside the entry.
pub fn check_entry(entry: &SpeciesEntry, numerics: Numerics) -> Result<(), Fault> {
    check_names(entry)?;
    check_quantum_numbers(entry)?;
    check_mass_and_width(entry, numerics)?;
    check_production(entry)
}

/// Names end up in flags, column headings and particle lists, where a space, comma or colon would
/// mean something else.
fn check_names(entry: &SpeciesEntry) -> Result<(), Fault> {
    let check = |key: &'static str, name: &str, signs: &str| {
        let is_plain = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name
                .chars()
                .all(|each| each.is_ascii_alphanumeric() || signs.contains(each));
        if is_plain && name.len() <= LONGEST_NAME {
            return Ok(());
        }

        let message = format!(
            "{name:?} cannot serve as a name. Begin with a letter from A to Z, and go on with up \
             to {} letters, digits and signs from {signs:?}",
            LONGEST_NAME - 1
        );
        Err(Fault::new(key, message))
    };

    check("name", &entry.name, "()*'_+-")?;
    for name in entry.state_names.iter().flatten() {
        check("state_names", name, "()*'_+-")?;
    }
    if let Some(family) = &entry.family {
        check("family", family, "_")?;
    }

    let is_printable = |symbol: &String| {
        (1..=LONGEST_NAME).contains(&symbol.chars().count()) && !symbol.contains(char::is_control)
    };
    if !entry.symbol.as_ref().is_none_or(is_printable) {
        return Err(Fault::new(
            "symbol",
            format!("a symbol has 1 to {LONGEST_NAME} characters, on one line"),
        ));
    }
    Ok(())
}

fn check_quantum_numbers(entry: &SpeciesEntry) -> Result<(), Fault> {
    within("baryon_number", entry.baryon_number.into(), -1.0..=1.0, "")?;
    within("strangeness", entry.strangeness.into(), -3.0..=3.0, "")?;

    for (key, value, highest) in [("spin", entry.spin, 10.0), ("isospin", entry.isospin, 3.0)] {
        within(key, value, 0.0..=highest, "")?;
        if (2.0 * value).fract() != 0.0 {
            return Err(Fault::new(
                key,
                format!("`{key}` is {value}, but it must be a multiple of 0.5"),
            ));
        }
    }

    if (entry.spin.fract() != 0.0) != (entry.baryon_number != 0) {
        let message = "a baryon has a spin of 0.5, 1.5, …, and a meson a whole one. Check `spin` \
                       and `baryon_number`.";
        return Err(Fault::new("spin", message));
    }

    // Q = I_z + (B + S)/2 must be whole.
    if (entry.twice_isospin() + entry.baryon_number + entry.strangeness) % 2 != 0 {
        let message = "its electric charges I_z + (B + S)/2 are not whole numbers. Check \
                       `isospin`, `baryon_number` and `strangeness`.";
        return Err(Fault::new("isospin", message));
    }

    let states = entry.twice_isospin() as usize + 1;
    let names = entry.state_names.as_ref().map_or(states, Vec::len);
    for (key, listed) in [("pdg", entry.pdg.len()), ("state_names", names)] {
        if listed != states {
            let message = format!(
                "isospin {} makes {states} charge states, but `{key}` lists {listed}",
                entry.isospin
            );
            return Err(Fault::new(key, message));
        }
    }
    Ok(())
}

/// In GeV.
pub fn narrowest_width(numerics: Numerics) -> f64 {
    match numerics {
        Numerics::FixedGrid => NARROWEST,
        Numerics::Adaptive => NARROWEST_ADAPTIVE,
    }
}

fn check_mass_and_width(entry: &SpeciesEntry, numerics: Numerics) -> Result<(), Fault> {
    within("mass", entry.mass, LIGHTEST_MASS..=MAX_MASS - 0.25, " GeV")?;

    if entry.decays.is_empty() {
        if entry.width == 0.0 {
            return Ok(());
        }
        let message = "it has a width, so it is unstable, but it has no decay. List its `decays`, \
                       or remove `width` to make it stable.";
        return Err(Fault::new("width", message));
    }

    let narrowest = narrowest_width(numerics);
    within("width", entry.width, narrowest..=2.0, " GeV").map_err(|mut fault| {
        if entry.width < narrowest {
            fault.message +=
                ". For a longer life than that, remove `width` and `decays` to make it stable.";
        }
        fault
    })?;

    for (index, decay) in entry.decays.iter().enumerate() {
        if !(decay.fraction > 0.0 && decay.fraction <= 1.0) {
            let message = format!(
                "a decay has the fraction {}; allowed is more than 0, up to 1",
                decay.fraction
            );
            return Err(Fault::new("decays", message).in_item(index));
        }

        if let Some(mass) = decay.at {
            if numerics == Numerics::FixedGrid {
                let message = format!("a decay has the key `at`. {NEEDS_VERSION_2}");
                return Err(Fault::new("decays", message).in_item(index));
            }

            Fault::unless_within("decays", "`at`", mass, entry.mass..=MAX_MASS, " GeV")
                .map_err(|fault| fault.in_item(index))?;
        }
    }

    let total = entry.summed_fractions();
    if (total - 1.0).abs() > 1e-3 {
        return Err(Fault::new(
            "decays",
            format!("the fractions of its decays sum to {total:.4}, and not to 1"),
        ));
    }
    Ok(())
}

/// The parameters of NN → N + this species.
fn check_production(entry: &SpeciesEntry) -> Result<(), Fault> {
    if let Some(strengths) = entry.from_nn {
        let is_light_baryon =
            entry.baryon_number == 1 && entry.strangeness == 0 && entry.isospin <= 1.5;
        if !is_light_baryon || entry.decays.is_empty() {
            let message = "NN → N + this species needs a resonance with baryon number 1, no \
                           strangeness, and isospin 0.5 or 1.5. Remove `from_nn`.";
            return Err(Fault::new("from_nn", message));
        }

        for strength in strengths {
            within("from_nn", strength, 0.0..=1e6, " mb GeV²")?;
        }
    }

    if let Some([height, range]) = entry.enhancement {
        within("enhancement", height, 0.0..=1e6, " in height")?;
        within("enhancement", range, 0.01..=10.0, " GeV in range")?;
    }
    Ok(())
}

fn within(
    key: &'static str,
    value: f64,
    range: RangeInclusive<f64>,
    unit: &str,
) -> Result<(), Fault> {
    Fault::unless_within(key, &format!("`{key}`"), value, range, unit)
}

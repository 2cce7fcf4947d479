//! Stand-ins for the particles of another program's box that the full hadron table cannot take.
//!
//! Two programs never have quite the same resonances, nor the same range of masses for one. A
//! resonance lives for a few fm/c, so another with the same charges and the same four-momentum
//! serves as well. Masses are in GeV.

use std::collections::{BTreeMap, BTreeSet};

use hadronbox_engine::hadrons::{Category, HadronTable, PdgCode, StateId};

use super::Notes;
use crate::scenario::ListedParticle;

/// A message names at most so many codes.
const MOST_NAMED: usize = 12;

/// What was done with a particle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Treatment {
    Unmixed,
    Replaced,
    Reweighed,
    LeftOut,
}

/// The `listed` particles as the table can take them. The `notes` say what was changed.
pub fn with_stand_ins(
    hadrons: &HadronTable,
    listed: Vec<ListedParticle>,
    notes: &mut Notes,
) -> Vec<ListedParticle> {
    let mut treated: BTreeMap<Treatment, Vec<i32>> = BTreeMap::new();
    let mut taken = Vec::new();

    for particle in listed {
        let ListedParticle(pdg, mass, position, momentum) = particle;

        // A stable particle with a wrong mass is a mistake in the file, and is refused later.
        let is_stable = |state| hadrons.species_of(state).is_stable();
        let state = hadrons.state_with_pdg(pdg);
        if state.is_some_and(|state| is_stable(state) || hadrons.species_of(state).can_have(mass)) {
            taken.push(particle);
            continue;
        }

        let (treatment, stand_in) = if PdgCode(pdg).is_mixed_kaon() {
            let is_even = treated
                .get(&Treatment::Unmixed)
                .is_none_or(|so_far| so_far.len() % 2 == 0);
            (
                Treatment::Unmixed,
                Some((if is_even { 311 } else { -311 }, mass)),
            )
        } else {
            stand_in(hadrons, pdg, mass)
        };

        treated.entry(treatment).or_default().push(pdg);
        taken.extend(stand_in.map(|(pdg, mass)| ListedParticle(pdg, mass, position, momentum)));
    }

    for (treatment, codes) in treated {
        tell(treatment, &codes, notes);
    }
    taken
}

/// The code and the mass of the hadron that takes a particle's place, if any can.
pub fn stand_in(hadrons: &HadronTable, pdg: i32, mass: f64) -> (Treatment, Option<(i32, f64)>) {
    let code = PdgCode(pdg);
    let charges = code
        .charges()
        .filter(|_| code.category() != Category::Other);
    let alike = hadrons
        .states
        .indices()
        .filter(|state| Some(hadrons.charges_of(*state)) == charges);

    // In equilibrium, the species of one mass are as common as g A(m).
    let abundance = |state: &StateId| {
        let species = hadrons.species_of(*state);
        let spectral = species.spectral.as_ref();
        spectral.map_or(0.0, |spectral| species.degeneracy * spectral.density(mass))
    };
    let possible = alike
        .clone()
        .filter(|state| hadrons.species_of(*state).can_have(mass));
    if let Some(state) = possible.max_by(|a, b| abundance(a).total_cmp(&abundance(b))) {
        return (Treatment::Replaced, Some((hadrons.states[state].pdg, mass)));
    }

    let gap = |state: &StateId| (hadrons.at_pole(*state).mass - mass).abs();
    match alike.min_by(|a, b| gap(a).total_cmp(&gap(b))) {
        Some(state) => (
            Treatment::Reweighed,
            Some((hadrons.states[state].pdg, hadrons.at_pole(state).mass)),
        ),
        None => (Treatment::LeftOut, None),
    }
}

fn tell(treatment: Treatment, codes: &[i32], notes: &mut Notes) {
    let distinct: BTreeSet<i32> = codes.iter().copied().collect();
    let mut named: Vec<String> = distinct
        .iter()
        .take(MOST_NAMED)
        .map(i32::to_string)
        .collect();
    if distinct.len() > MOST_NAMED {
        named.push(format!("and {} more", distinct.len() - MOST_NAMED));
    }

    let who = format!(
        "{} of the starting particles (PDG codes {})",
        codes.len(),
        named.join(", ")
    );
    match treatment {
        Treatment::Unmixed => notes.remark("unmixed", || {
            format!("{who} start as K0 and anti-K0 in turn.")
        }),
        Treatment::Replaced => notes.warn("replaced", || {
            format!(
                "{who} are species that the hadron table lacks, or lacks at their masses. Each is \
                 replaced by the most common resonance with the same charges, mass and momentum."
            )
        }),
        Treatment::Reweighed => notes.warn("reweighed", || {
            format!(
                "{who} have masses that no hadron of the table with their charges can have. Each \
                 is replaced by the nearest one, at its pole mass, so the energy changes."
            )
        }),
        Treatment::LeftOut => notes.warn("left out", || {
            format!(
                "{who} are no light or strange hadrons, and are left out with their energy and \
                 their charges."
            )
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::DVec3;
    use hadronbox_engine::reactions::Model;

    #[test]
    fn a_stand_in_keeps_the_charges_and_what_was_done_is_said() {
        let hadrons = &Model::Full.physics().hadrons;
        let listed = |(pdg, mass)| ListedParticle(pdg, mass, DVec3::ZERO, DVec3::X);

        // N(2190)⁺, anti-Σ(2030), an ω far above its peak, Ω(2250), two K⁰ short, p and a photon.
        let file = [
            (2128, 2.2),
            (-3228, 2.0),
            (223, 1.4),
            (203_338, 2.25),
            (310, 0.498),
            (310, 0.498),
            (2212, 0.938),
            (22, 0.0),
        ];
        let mut notes = Notes::default();
        let taken = with_stand_ins(hadrons, file.map(listed).into(), &mut notes);

        let charges = |pdg: i32| PdgCode(pdg).charges().unwrap();
        let before: hadronbox_engine::hadrons::Charges =
            file.iter().map(|(pdg, _)| charges(*pdg)).sum();
        let after = taken
            .iter()
            .map(|each| hadrons.charges_of(each.hadron(hadrons).unwrap().state));
        assert_eq!(before, after.sum());

        let masses: Vec<f64> = taken.iter().map(|particle| particle.1).collect();
        assert_eq!(masses, [2.2, 2.0, 1.4, 1.672, 0.498, 0.498, 0.938]);

        let warnings = notes.warnings().join("\n");
        for words in [
            "3 of the starting particles (PDG codes -3228, 223, 2128)",
            "(PDG codes 203338) have",
            "(PDG codes 22) are no",
        ] {
            assert!(warnings.contains(words), "{warnings}");
        }
    }
}

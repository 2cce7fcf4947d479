//! What a hadron is, in plain words. All of it follows from the model's table.

use hadronbox_engine::hadrons::{HadronTable, PdgCode, StateId};
use hadronbox_engine::kinematics::HBAR_C;

use crate::language::{Phrase, digits, listed, say};
use crate::state::decays_of;

/// In the order of their numbers in a PDG code.
const FLAVOURS: [Phrase; 5] = [
    Phrase("card-down"),
    Phrase("card-up"),
    Phrase("card-strange"),
    Phrase("card-charm"),
    Phrase("card-bottom"),
];
/// 1 fm/c in units of 10⁻²⁴ s.
const YOCTOSECONDS: f64 = 3.336;
/// Only so many decays are named.
const MOST_DECAYS: usize = 5;

/// Each sentence after its heading.
pub fn describe(hadrons: &HadronTable, state: StateId) -> Vec<(&'static str, String)> {
    let species = hadrons.species_of(state);
    let proton_masses = species.pole_mass / hadrons.species[hadrons.nucleon].pole_mass;
    let mass = digits!("{:.0}", 1e3 * species.pole_mass);
    let ratio = digits!("{proton_masses:.2}");

    let mut lines = vec![
        (
            say!("card-made-of"),
            quark_content(hadrons.states[state].pdg),
        ),
        (say!("card-has"), quantum_numbers(hadrons, state)),
    ];
    if species.is_stable() {
        lines.push((
            say!("card-mass"),
            say!("card-sharp-mass", mass = mass, ratio = ratio),
        ));
        lines.push((say!("card-lives"), say!("card-stable").into()));
        return lines;
    }

    // τ = ħ/Γ, in the particle's own frame.
    let width = species.width(species.pole_mass);
    let lifetime = HBAR_C / width;
    lines.push((
        say!("card-mass"),
        say!(
            "card-broad-mass",
            mass = mass,
            ratio = ratio,
            width = digits!("{:.0}", 1e3 * width)
        ),
    ));
    lines.push((
        say!("card-lives"),
        say!(
            "card-lifetime",
            time = digits!("{lifetime:.1}"),
            seconds = digits!("{:.0}", YOCTOSECONDS * lifetime)
        ),
    ));
    lines.push((say!("card-decays"), decays(hadrons, state)));
    lines
}

fn quark_content(pdg: i32) -> String {
    let mut quarks = PdgCode(pdg).quarks();
    if quarks.is_empty() {
        return say!("card-mixture").into();
    }
    quarks.sort_by_key(|quark| (*quark < 0, *quark));

    let term = |alike: &[i32]| {
        let flavour = FLAVOURS[alike[0].unsigned_abs() as usize - 1].text();

        if alike[0] < 0 {
            say!("card-antiquarks", count = alike.len(), flavour = flavour)
        } else {
            say!("card-quarks", count = alike.len(), flavour = flavour)
        }
    };

    say!(
        "sentence",
        words = listed(quarks.chunk_by(|a, b| a == b).map(term))
    )
}

fn quantum_numbers(hadrons: &HadronTable, state: StateId) -> String {
    let charges = hadrons.charges_of(state);
    let signed = |value: i32| match value {
        0 => "0".into(),
        _ => format!("{value:+}").replace('-', "−"),
    };

    // There are g = 2J + 1 spin states.
    let twice_spin = hadrons.species_of(state).degeneracy.round() as u32 - 1;
    let spin = if twice_spin.is_multiple_of(2) {
        (twice_spin / 2).to_string()
    } else {
        format!("{twice_spin}/2")
    };

    let mut terms = vec![
        say!("card-charge", value = signed(charges.electric)),
        say!("card-baryon-number", value = signed(charges.baryon)),
    ];
    if charges.strangeness != 0 {
        terms.push(say!(
            "card-strangeness",
            value = signed(charges.strangeness)
        ));
    }
    terms.push(say!("card-spin", value = spin));
    say!("sentence", words = listed(terms))
}

fn decays(hadrons: &HadronTable, state: StateId) -> String {
    let mut decays = decays_of(hadrons, state);
    decays.retain(|(_, share)| *share > 0.0);
    let daughters = |states: [StateId; 2]| {
        states
            .map(|it| hadrons.states[it].symbol.as_str())
            .join(" + ")
    };

    if let [(only, _)] = decays[..] {
        return say!("card-only-decay", products = daughters(only));
    }

    let named = decays.iter().take(MOST_DECAYS);
    let mut terms: Vec<String> = named
        .map(|(states, share)| format!("{} ({:.0}%)", daughters(*states), 100.0 * share))
        .collect();
    if decays.len() > MOST_DECAYS {
        let rest: f64 = decays[MOST_DECAYS..].iter().map(|(_, share)| share).sum();
        terms.push(say!(
            "card-other-decays",
            percent = digits!("{:.0}", 100.0 * rest)
        ));
    }
    say!("card-several-decays", products = listed(terms))
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::reactions::Model;

    #[test]
    fn the_words_agree_with_the_particle_data_group() {
        let hadrons = &Model::default().physics().hadrons;
        let text = |name| {
            format!(
                "{:?}",
                describe(hadrons, hadrons.state_named(name).unwrap())
            )
        };

        for (name, words) in [
            ("Delta+", "one down quark and two up quarks"),
            ("Delta+", "charge +1, baryon number +1 and spin 3/2"),
            ("Delta+", "1.7 fm/c"),
            ("Delta+", "p + π⁰ (67%) and n + π⁺ (33%)"),
            ("Delta++", "always into p + π⁺"),
            ("pi+", "one up quark and one down antiquark"),
            ("pi-", "one down quark and one up antiquark"),
            ("rho0", "its own antiquark"),
        ] {
            assert!(text(name).contains(words), "{}", text(name));
        }
        assert_eq!(
            quark_content(321),
            "one up quark and one strange antiquark."
        );
        assert_eq!(
            quark_content(333),
            "one strange quark and one strange antiquark."
        );
        assert!(quark_content(331).contains("mixture"));
        assert_eq!(quark_content(-3334), "three strange antiquarks.");
    }
}

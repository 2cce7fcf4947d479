//! What a code of the Particle Data Group's numbering scheme says of its particle.
//!
//! The thousands, hundreds and tens of a hadron's code are its quarks: 1 is down, 2 up, 3 strange,
//! 4 charm and 5 bottom. A meson has no thousands. A nucleus is 10LZZZAAAI, with L hyperons among
//! its A baryons and with the charge Z. A negative code is an antiparticle.

use super::{Category, Charges};

const STRANGE: u32 = 3;
const BOTTOM: u32 = 5;
const FIRST_NUCLEUS: u32 = 1_000_000_000;
/// No nucleus has more baryons.
const HEAVIEST_NUCLEUS: u32 = 300;
/// K⁰ long and short are mixtures of S = 1 and S = −1.
const MIXED_KAONS: [u32; 2] = [130, 310];

/// The particles that outlive any fireball, with their masses in GeV (Particle Data Group, 2024).
const LONG_LIVED: [(u32, f64); 22] = [
    (11, 0.000_511),
    (12, 0.0),
    (13, 0.105_658),
    (14, 0.0),
    (16, 0.0),
    (22, 0.0),
    (111, 0.134_977),
    (211, 0.139_570),
    (321, 0.493_677),
    (311, 0.497_611),
    (130, 0.497_611),
    (310, 0.497_611),
    (221, 0.547_862),
    (2212, 0.938_272),
    (2112, 0.939_565),
    (3122, 1.115_683),
    (3222, 1.189_37),
    (3212, 1.192_642),
    (3112, 1.197_449),
    (3322, 1.314_86),
    (3312, 1.321_71),
    (3334, 1.672_45),
];

/// The code of any particle, whether a hadron table has it or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PdgCode(pub i32);

/// What a code stands for, without its sign.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    /// The heavier quark first.
    Meson([u32; 2]),
    Baryon([u32; 3]),
    Nucleus(Charges),
    /// A lepton or a boson, with its electric charge.
    Elementary(i32),
    /// A quark, a diquark or a gluon.
    Parton,
    Unknown,
}

impl PdgCode {
    /// Whether the scheme has such a code.
    pub fn is_particle(self) -> bool {
        self.content() != Content::Unknown
    }

    /// B, Q and S. None for a parton, whose charges are fractions, and for an unknown code.
    pub fn charges(self) -> Option<Charges> {
        let of_particle = match self.content() {
            Content::Baryon(quarks) => Charges {
                baryon: 1,
                electric: quarks.map(thrice_charge).iter().sum::<i32>() / 3,
                strangeness: quarks.map(strangeness).iter().sum(),
            },
            Content::Meson([heavier, lighter]) => {
                // In a positive code, the heavier one is a quark if it is u or c, and otherwise
                // an antiquark.
                let sign = if heavier % 2 == 0 { 1 } else { -1 };

                let net_strangeness = sign * (strangeness(heavier) - strangeness(lighter));

                Charges {
                    baryon: 0,
                    electric: sign * (thrice_charge(heavier) - thrice_charge(lighter)) / 3,
                    strangeness: if self.is_mixed_kaon() {
                        0
                    } else {
                        net_strangeness
                    },
                }
            }
            Content::Nucleus(charges) => charges,
            Content::Elementary(electric) => Charges {
                electric,
                ..Charges::default()
            },
            Content::Parton | Content::Unknown => return None,
        };

        Some(of_particle.map(|charge| charge * self.0.signum()))
    }

    /// The valence quarks of a hadron, by their numbers. A negative one is an antiquark. It is
    /// empty for a meson such as π⁰, which is a mixture of several pairs.
    pub fn quarks(self) -> Vec<i32> {
        let of_particle = match self.content() {
            Content::Baryon(quarks) => quarks.map(|quark| quark as i32).to_vec(),
            Content::Meson([heavier, lighter]) if heavier != lighter => {
                let sign = if heavier % 2 == 0 { 1 } else { -1 };
                vec![sign * heavier as i32, -sign * lighter as i32]
            }
            // The φ is s s̄ almost purely, and the heavier ones of its kind are too. The η′ is not.
            Content::Meson([quark @ 3..=BOTTOM, _]) if quark > 3 || self.0 % 10 > 1 => {
                vec![quark as i32, -(quark as i32)]
            }
            _ => Vec::new(),
        };
        of_particle.iter().map(|it| it * self.0.signum()).collect()
    }

    /// Whether it is K⁰ long or short.
    pub fn is_mixed_kaon(self) -> bool {
        MIXED_KAONS.contains(&self.0.unsigned_abs())
    }

    /// Its broad kind.
    pub fn category(self) -> Category {
        match self.content() {
            Content::Meson([STRANGE, 1 | 2]) => Category::StrangeMeson,
            Content::Meson([..=STRANGE, _]) => Category::Meson,
            Content::Baryon(quarks) if quarks.iter().all(|quark| *quark <= STRANGE) => {
                let strangeness = quarks.map(strangeness).iter().sum();
                Category::of_hadron(self.0.signum(), strangeness)
            }
            _ => Category::Other,
        }
    }

    /// The measured mass in GeV, if it is a common particle that outlives a fireball.
    pub fn long_lived_mass(self) -> Option<f64> {
        let mut known = LONG_LIVED.iter();
        let (_, mass) = known.find(|(code, _)| *code == self.0.unsigned_abs())?;

        Some(*mass)
    }

    /// Whether it is a light or strange hadron that every program lets decay.
    pub fn is_resonance(self) -> bool {
        // ω, η′ and φ live for 20 fm/c or more, and some programs keep them.
        const NARROW: [i32; 3] = [223, 331, 333];

        self.long_lived_mass().is_none()
            && self.category() != Category::Other
            && !NARROW.contains(&self.0)
    }

    fn content(self) -> Content {
        let digits = self.0.unsigned_abs();
        if digits >= FIRST_NUCLEUS {
            return nucleus(digits - FIRST_NUCLEUS);
        }

        match [1000, 100, 10].map(|place| digits / place % 10) {
            _ if matches!(digits, 1..=6 | 21) => Content::Parton,
            _ if matches!(digits, 11 | 13 | 15) => Content::Elementary(-1),
            _ if matches!(digits, 12 | 14 | 16 | 22 | 23 | 25) => Content::Elementary(0),
            _ if digits == 24 => Content::Elementary(1),
            [0, first @ 1..=BOTTOM, second @ 1..=BOTTOM] => {
                Content::Meson([first.max(second), first.min(second)])
            }
            quarks @ [1..=BOTTOM, 1..=BOTTOM, 1..=BOTTOM] => Content::Baryon(quarks),
            [1..=BOTTOM, 1..=BOTTOM, 0] => Content::Parton,
            _ => Content::Unknown,
        }
    }
}

/// From the digits LZZZAAAI.
fn nucleus(digits: u32) -> Content {
    let hyperons = digits / 10_000_000;
    let protons = digits / 10_000 % 1000;
    let baryons = digits / 10 % 1000;

    if !(1..=HEAVIEST_NUCLEUS).contains(&baryons) || hyperons > 9 || protons > baryons {
        return Content::Unknown;
    }
    Content::Nucleus(Charges {
        baryon: baryons as i32,
        electric: protons as i32,
        strangeness: -(hyperons as i32),
    })
}

/// u and c have the charge 2/3, and d, s and b have −1/3.
fn thrice_charge(quark: u32) -> i32 {
    if quark.is_multiple_of(2) { 2 } else { -1 }
}

fn strangeness(quark: u32) -> i32 {
    -i32::from(quark == STRANGE)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::{HadronTable, TableFile};

    #[test]
    fn codes_give_the_charges_and_the_kinds_of_their_particles() {
        let cases = [
            ("K+", 321, [0, 1, 1], Category::StrangeMeson),
            ("anti-K0", -311, [0, 0, -1], Category::StrangeMeson),
            ("K0 long", 130, [0, 0, 0], Category::StrangeMeson),
            ("K0 short", 310, [0, 0, 0], Category::StrangeMeson),
            ("phi", 333, [0, 0, 0], Category::Meson),
            ("Lambda", 3122, [1, 0, -1], Category::Hyperon),
            ("Omega-", 3334, [1, -1, -3], Category::Hyperon),
            ("anti-Xi+", -3312, [-1, 1, 2], Category::Antibaryon),
            ("D+", 411, [0, 1, 0], Category::Other),
            ("Ds+", 431, [0, 1, 1], Category::Other),
            ("B+", 521, [0, 1, 0], Category::Other),
            ("Bs0", 531, [0, 0, -1], Category::Other),
            ("Lambda_c+", 4122, [1, 1, 0], Category::Other),
            ("Lambda_b", 5122, [1, 0, 0], Category::Other),
            ("mu+", -13, [0, 1, 0], Category::Other),
            (
                "anti-deuteron",
                -1_000_010_020,
                [-2, -1, 0],
                Category::Other,
            ),
            ("hypertriton", 1_010_010_030, [3, 1, -1], Category::Other),
        ];

        for (name, code, expected, category) in cases {
            let found = PdgCode(code).charges().unwrap();
            let charges = [found.baryon, found.electric, found.strangeness];

            assert_eq!(charges, expected, "{name}");
            assert_eq!(PdgCode(code).category(), category, "{name}");
        }

        for code in [0, 7, 100, 999, i32::MIN, i32::MAX] {
            assert!(!PdgCode(code).is_particle(), "{code}");
        }
    }

    #[test]
    fn the_hadron_table_agrees_with_its_codes() {
        let table = HadronTable::new(&TableFile::builtin()).unwrap();

        for state in &table.states {
            let code = PdgCode(state.pdg);
            let is_stable = table.species[state.species].is_stable();

            assert_eq!(code.charges(), Some(state.charges), "{}", state.name);
            assert_eq!(code.is_resonance(), !is_stable, "{}", state.name);
        }
    }
}

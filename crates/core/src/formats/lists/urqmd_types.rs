//! UrQMD's types of particle, as codes of the Particle Data Group.
//!
//! Version 4.0 added seven N* and seven Δ*, which moved all later baryons. Masses are in GeV.

use std::sync::LazyLock;

use hadronbox_engine::hadrons::{PdgCode, TableFile, members_of};
use hadronbox_engine::reactions::Model;

/// The species that follow the lightest of each kind, in UrQMD's order and by their names in our full
/// model or our catalogue. A dash stands for one that neither has.
const NUCLEONS: &str = "N N(1440) N(1520) N(1535) N(1650) N(1675) N(1680) N(1700) N(1710) N(1720) \
    N(1900) - - N(2190) - - - N(1875) - - - - -";
const DELTAS: &str = "Delta Delta(1600) Delta(1620) Delta(1700) Delta(1900) Delta(1905) Delta(1910) \
    Delta(1920) Delta(1930) Delta(1950) - - - - - - -";
const LAMBDAS: &str = "Lambda Lambda(1405) Lambda(1520) Lambda(1600) Lambda(1670) Lambda(1690) \
    Lambda(1800) Lambda(1810) Lambda(1820) Lambda(1830) Lambda(1890) - -";
const SIGMAS: &str = "Sigma Sigma(1385) Sigma(1660) Sigma(1670) Sigma(1750) Sigma(1775) Sigma(1915) \
    Sigma(1910) -";
const XIS: &str = "Xi Xi(1530) Xi(1690) Xi(1820) Xi(1950) -";
const MESONS: &str = "photon pi eta omega rho f0(980) K eta' K* phi K0*(1430) a0(980) f0(1370) \
    K1(1270) a1(1260) f1(1285) f1(1420) K2*(1430) a2(1320) f2(1270) f2'(1525) K1(1400) b1(1235) \
    h1(1170) h1(1415) K*(1410) rho(1450) omega(1420) phi(1680) K*(1680) rho(1700) omega(1650) phi3(1850)";

/// Each kind with the type of its lightest species, up to version 3.4 and in version 4.0.
const KINDS: [(&str, [i32; 2]); 7] = [
    (NUCLEONS, [1, 1]),
    (DELTAS, [17, 24]),
    (LAMBDAS, [27, 41]),
    (SIGMAS, [40, 54]),
    (XIS, [49, 63]),
    ("Omega", [55, 69]),
    (MESONS, [100, 100]),
];

/// A species without a code gets this one, plus 10,000 times its type, plus that of the lightest of its kind.
const FIRST_OWN_CODE: i32 = 900_000_000;
/// Particles that UrQMD only carries along have their codes moved away from zero by this.
const SHIFT: i32 = 1000;
/// f19 and f20 add this to the type of a nucleus.
const NUCLEUS_SHIFT: i32 = 99_000;

/// The codes of f19 and f20 that have since been given up or reused. Each comes with today's code and
/// its mass, and with the mass of today's owner of the old code, if it has one.
const DATED: [(i32, i32, f64, Option<f64>); 9] = [
    (10221, 9_010_221, 0.99, Some(1.35)),
    (10111, 9_000_111, 0.98, Some(1.44)),
    (10211, 9_000_211, 0.98, Some(1.44)),
    (20221, 10221, 1.35, None),
    (30313, 100_313, 1.41, Some(1.72)),
    (30323, 100_323, 1.41, Some(1.72)),
    (40113, 100_113, 1.47, None),
    (40213, 100_213, 1.47, None),
    (50223, 100_223, 1.41, None),
];

/// Which types mean which baryons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbering {
    UpTo3,
    Of4,
}

/// What a row of f13 or f14 says of its particle.
#[derive(Clone, Copy)]
pub struct Identity {
    pub ityp: i32,
    /// Twice the projection of its isospin.
    pub twice_isospin: i32,
    pub charge: i32,
    pub mass: f64,
}

impl Identity {
    /// None if this numbering has no such particle.
    pub fn code(self, numbering: Numbering) -> Option<i32> {
        let Self {
            ityp,
            twice_isospin,
            charge,
            mass,
        } = self;

        match ityp {
            ..0 => {
                let partner = Self {
                    ityp: ityp.checked_neg()?,
                    twice_isospin: twice_isospin.checked_neg()?,
                    charge: -charge,
                    mass,
                };
                Some(-partner.code(numbering)?)
            }
            70 if numbering == Numbering::Of4 => Some(4122),
            // D mesons have isospin, D_s mesons have charge, and charmonium has neither.
            133..=139 => {
                let neutral = if twice_isospin == 0 { 441 } else { 421 };
                Some(self.own_code(neutral - 10 * i32::from(charge != 0)))
            }
            _ if is_nucleus(ityp) => nucleus(charge, mass),
            _ if ityp > SHIFT => Some(ityp - SHIFT),
            _ => self.light_hadron(numbering),
        }
    }

    /// Whether the particle with this `code` could have its charge and its mass. A nucleon in a nucleus
    /// is up to 10% lighter than a free one.
    pub fn fits(self, code: i32) -> bool {
        let code = PdgCode(code);

        code.charges().is_none_or(|it| it.electric == self.charge)
            && code
                .long_lived_mass()
                .is_none_or(|mass| (self.mass - mass).abs() <= 0.01 + 0.15 * mass)
    }

    fn light_hadron(self, numbering: Numbering) -> Option<i32> {
        let first_type = |(_, firsts): &(&str, [i32; 2])| firsts[numbering as usize];
        let kind = KINDS.iter().rfind(|kind| first_type(kind) <= self.ityp)?;

        let mut names = kind.0.split(' ');
        let lightest = names.clone().next()?;

        match names.nth((self.ityp - first_type(kind)) as usize)? {
            "-" => Some(self.own_code(self.member_of(lightest)?)),
            name => self.member_of(name),
        }
    }

    fn member_of(self, multiplet: &str) -> Option<i32> {
        static FULL: LazyLock<TableFile> = LazyLock::new(|| Model::Full.hadrons());

        let members = match members_of(multiplet) {
            [] => &FULL.species.iter().find(|it| it.name == multiplet)?.pdg,
            members => members,
        };

        let twice_place = self.twice_isospin.checked_add(members.len() as i32 - 1)?;
        let place = usize::try_from(twice_place).ok().filter(|it| it % 2 == 0)? / 2;
        members.get(place).copied()
    }

    fn own_code(self, lightest: i32) -> i32 {
        FIRST_OWN_CODE + 10_000 * self.ityp + lightest
    }
}

/// Whether we have made this code up.
pub fn is_own_code(code: i32) -> bool {
    code.unsigned_abs() / 10_000_000 == FIRST_OWN_CODE.unsigned_abs() / 10_000_000
}

/// Whether this is a type that coalescence makes.
pub fn is_nucleus(ityp: i32) -> bool {
    (200..=222).contains(&ityp.unsigned_abs())
}

/// The code 10LZZZAAA0. The mass tells the A baryons, and the L strange quarks among them.
fn nucleus(charge: i32, mass: f64) -> Option<i32> {
    const NUCLEON: f64 = 0.938;
    const STRANGE_QUARK: f64 = 0.18;

    let baryons = (mass / (0.99 * NUCLEON)) as i32;
    let strange_quarks = ((mass - NUCLEON * f64::from(baryons)) / STRANGE_QUARK).round() as i32;

    ((2..=5).contains(&baryons) && (0..=baryons).contains(&charge))
        .then(|| 1_000_000_000 + 10_000_000 * strange_quarks + 10_000 * charge + 10 * baryons)
}

/// Today's code for a particle of this `mass` that has the `code` in f19 or f20.
pub fn updated(code: i32, mass: f64) -> i32 {
    let charge = match code.checked_abs().map(|it| it - NUCLEUS_SHIFT) {
        Some(200 | 201) => Some(1),
        Some(202 | 203) => Some(2),
        _ => None,
    };
    if let Some(nucleus) = charge.and_then(|charge| nucleus(charge, mass)) {
        return code.signum() * nucleus;
    }

    let dated = DATED
        .iter()
        .find(|(old, ..)| old.unsigned_abs() == code.unsigned_abs());
    let is_nearer = |(_, _, own, other): &&(i32, i32, f64, Option<f64>)| {
        other.is_none_or(|other| (mass - own).abs() < (mass - other).abs())
    };
    dated
        .filter(is_nearer)
        .map_or(code, |(_, new, ..)| code.signum() * new)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn code(ityp: i32, twice_isospin: i32, charge: i32, numbering: Numbering) -> Option<i32> {
        Identity {
            ityp,
            twice_isospin,
            charge,
            mass: 1.0,
        }
        .code(numbering)
    }

    #[test]
    fn types_become_codes_with_the_same_charges_in_both_numberings() {
        // The type in either numbering, 2 I₃, and then B, Q and S.
        let cases = [
            ([1, 1], 1, [1, 1, 0]),
            ([-1, -1], 1, [-1, 0, 0]),
            ([17, 24], -3, [1, -1, 0]),
            ([26, 40], 3, [1, 2, 0]),
            ([12, 23], -1, [1, 0, 0]),
            ([30, 53], 0, [1, 0, -1]),
            ([-41, -55], 2, [-1, 1, 1]),
            ([50, 68], -1, [1, -1, -2]),
            ([55, 69], 0, [1, -1, -3]),
            ([101, 101], -2, [0, -1, 0]),
            ([-106, -106], 1, [0, 0, -1]),
            ([113, 113], 1, [0, 1, 1]),
            ([114, 114], -2, [0, -1, 0]),
            ([133, 133], 1, [0, 1, 0]),
            ([138, 138], 0, [0, 1, 1]),
            ([-1013, -1013], 0, [0, 1, 0]),
        ];

        for (types, twice_isospin, expected) in cases {
            for (ityp, numbering) in types.into_iter().zip([Numbering::UpTo3, Numbering::Of4]) {
                let code = code(ityp, twice_isospin, expected[1], numbering).unwrap();
                let found = PdgCode(code).charges().unwrap();

                assert_eq!(
                    [found.baryon, found.electric, found.strangeness],
                    expected,
                    "{ityp}"
                );
            }
        }

        assert_eq!(code(1, 0, 0, Numbering::UpTo3), None);
        assert_eq!(code(56, 0, 0, Numbering::UpTo3), None);
    }

    #[test]
    fn every_type_has_a_particle() {
        for (last, numbering) in [(55, Numbering::UpTo3), (70, Numbering::Of4)] {
            for ityp in (1..=last).chain(100..=139) {
                assert!(
                    [0, 1]
                        .iter()
                        .any(|it| code(ityp, *it, 0, numbering).is_some()),
                    "{ityp}"
                );
            }
        }
        assert_eq!(code(132, 0, 0, Numbering::Of4), Some(337));
    }

    #[test]
    fn nuclei_and_dated_codes_are_known_by_their_masses() {
        assert_eq!(nucleus(1, 2.991), Some(1_010_010_030));
        assert_eq!(nucleus(2, 3.727), Some(1_000_020_040));
        assert_eq!(updated(-99_200, 1.876), -1_000_010_020);
        assert_eq!(
            [
                updated(10221, 0.97),
                updated(10221, 1.4),
                updated(-40213, 1.4)
            ],
            [9_010_221, 10221, -100_213]
        );
    }
}

//! Names for the common particles of other programs' files, which a hadron table may lack.

use super::{HadronTable, PdgCode};

/// Isospin multiplets, each with the codes of its members from the lowest charge up.
const MULTIPLETS: &[(&str, &[i32])] = &[
    ("N", &[2112, 2212]),
    ("N(1440)", &[12112, 12212]),
    ("N(1520)", &[1214, 2124]),
    ("N(1535)", &[22112, 22212]),
    ("N(1650)", &[32112, 32212]),
    ("N(1675)", &[2116, 2216]),
    ("N(1680)", &[12116, 12216]),
    ("N(1700)", &[21214, 22124]),
    ("N(1710)", &[42112, 42212]),
    ("N(1720)", &[31214, 32124]),
    ("N(2190)", &[1218, 2128]),
    ("Delta", &[1114, 2114, 2214, 2224]),
    ("Delta(1600)", &[31114, 32114, 32214, 32224]),
    ("Delta(1620)", &[1112, 1212, 2122, 2222]),
    ("Delta(1700)", &[11114, 12114, 12214, 12224]),
    ("Delta(1900)", &[11112, 11212, 12122, 12222]),
    ("Delta(1905)", &[1116, 1216, 2126, 2226]),
    ("Delta(1910)", &[21112, 21212, 22122, 22222]),
    ("Delta(1920)", &[21114, 22114, 22214, 22224]),
    ("Delta(1930)", &[11116, 11216, 12126, 12226]),
    ("Delta(1950)", &[1118, 2118, 2218, 2228]),
    ("Lambda", &[3122]),
    ("Sigma", &[3112, 3212, 3222]),
    ("Sigma(1385)", &[3114, 3214, 3224]),
    ("Xi", &[3312, 3322]),
    ("Xi(1530)", &[3314, 3324]),
    ("Omega", &[3334]),
    ("pi", &[-211, 111, 211]),
    ("eta", &[221]),
    ("rho", &[-213, 113, 213]),
    ("omega", &[223]),
    ("eta'", &[331]),
    ("f0(980)", &[9010221]),
    ("phi", &[333]),
    ("a1(1260)", &[-20213, 20113, 20213]),
    ("f2(1270)", &[225]),
    ("K", &[311, 321]),
    ("K*(892)", &[313, 323]),
    ("K0L", &[130]),
    ("K0S", &[310]),
    ("photon", &[22]),
    ("deuteron", &[1_000_010_020]),
];

/// What a particle is called.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Names {
    /// Such as `Delta`.
    pub multiplet: String,
    /// Such as `Delta++`.
    pub state: String,
}

/// The codes of a multiplet of the catalogue, from the lowest charge up.
pub fn members_of(multiplet: &str) -> &'static [i32] {
    let found = MULTIPLETS.iter().find(|(name, _)| *name == multiplet);
    found.map_or(&[], |(_, members)| members)
}

impl HadronTable {
    /// From this table, or else from the catalogue. Any other particle goes by its code.
    pub fn names_of_pdg(&self, code: i32) -> Names {
        if let Some(names) = self.known_names(code) {
            return names;
        }

        let Some(partner) = self.known_names(code.wrapping_neg()) else {
            return Names {
                multiplet: format!("[{code}]"),
                state: format!("[{code}]"),
            };
        };

        // The antiparticle of K+ is called K-, but that of p is called anti-p.
        let is_meson = PdgCode(code).charges().is_some_and(|it| it.baryon == 0);
        Names {
            state: match partner.state.strip_suffix('+') {
                Some(stem) if is_meson => format!("{stem}-"),
                _ => format!("anti-{}", partner.state),
            },
            multiplet: format!("anti-{}", partner.multiplet),
        }
    }

    fn known_names(&self, code: i32) -> Option<Names> {
        if let Some(state) = self.state_with_pdg(code) {
            return Some(Names {
                multiplet: self.species_of(state).name.clone(),
                state: self.states[state].name.into(),
            });
        }

        let (name, members) = MULTIPLETS.iter().find(|(_, all)| all.contains(&code))?;
        let sign = match PdgCode(code).charges()?.electric {
            _ if members.len() == 1 => "",
            ..0 => "-",
            0 => "0",
            1 => "+",
            2.. => "++",
        };

        Some(Names {
            multiplet: (*name).into(),
            state: format!("{name}{sign}"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::TableFile;

    #[test]
    fn the_members_of_a_multiplet_rise_in_charge_by_one() {
        for (name, members) in MULTIPLETS {
            let charge = |code: i32| PdgCode(code).charges().unwrap().electric;

            for pair in members.windows(2) {
                assert_eq!(charge(pair[1]), charge(pair[0]) + 1, "{name}");
            }
        }
    }

    #[test]
    fn particles_and_antiparticles_get_their_usual_names() {
        let table = HadronTable::new(&TableFile::builtin()).unwrap();

        for (code, multiplet, state) in [
            (2224, "Delta", "Delta++"),
            (-211, "pi", "pi-"),
            (-2212, "anti-N", "anti-p"),
            (-321, "anti-K", "K-"),
            (-311, "anti-K", "anti-K0"),
            (3122, "Lambda", "Lambda"),
            (411, "[411]", "[411]"),
        ] {
            let names = table.names_of_pdg(code);
            assert_eq!([names.multiplet, names.state], [multiplet, state]);
        }
    }
}

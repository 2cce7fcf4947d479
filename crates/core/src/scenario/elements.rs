//! Nuclei by name: an element's symbol, the like of `Xe129`, or `p`, `n` and `d`.

use hadronbox_engine::error::{Error, Result};

use super::Nuclei;

/// From hydrogen to uranium, the commonest isotope of each element. An element that has no stable or
/// primordial one stands with its longest-lived isotope.
const ISOTOPES: &str = "H1 He4 Li7 Be9 B11 C12 N14 O16 F19 Ne20 Na23 Mg24 Al27 Si28 P31 S32 Cl35 Ar40 \
    K39 Ca40 Sc45 Ti48 V51 Cr52 Mn55 Fe56 Co59 Ni58 Cu63 Zn64 Ga69 Ge74 As75 Se80 Br79 Kr84 Rb85 Sr88 \
    Y89 Zr90 Nb93 Mo98 Tc97 Ru102 Rh103 Pd106 Ag107 Cd114 In115 Sn120 Sb121 Te130 I127 Xe132 Cs133 \
    Ba138 La139 Ce140 Pr141 Nd142 Pm145 Sm152 Eu153 Gd158 Tb159 Dy164 Ho165 Er166 Tm169 Yb174 Lu175 \
    Hf180 Ta181 W184 Re187 Os192 Ir193 Pt195 Au197 Hg202 Tl205 Pb208 Bi209 Po209 At210 Rn222 Fr223 \
    Ra226 Ac227 Th232 Pa231 U238";

/// In small letters alone, since P is phosphorus and N is nitrogen.
const LIGHTEST: [(&str, [u32; 2]); 3] = [("p", [1, 1]), ("n", [1, 0]), ("d", [2, 1])];

/// The symbol of each element, with the nucleons and the protons of its usual isotope.
fn elements() -> impl Iterator<Item = (&'static str, [u32; 2])> {
    let isotopes = ISOTOPES.split_whitespace().zip(1..);

    isotopes.filter_map(|(isotope, protons)| {
        let (symbol, nucleons) = symbol_and_number(isotope);
        Some((symbol, [nucleons.parse().ok()?, protons]))
    })
}

/// The two parts of `Xe129`, `Xe-129` or `129Xe`.
fn symbol_and_number(name: &str) -> (&str, &str) {
    let is_of_number = |letter: char| letter.is_ascii_digit() || letter == '-';
    let symbol = name.trim_matches(is_of_number);

    let number = name.strip_prefix(symbol).or(name.strip_suffix(symbol));
    (symbol, number.unwrap_or(name).trim_matches('-'))
}

impl Nuclei {
    /// The nucleons, and the protons among them, of a nucleus such as `Pb`, `Xe129`, `p`, `n` or `d`. A
    /// symbol alone means the element's commonest isotope.
    pub fn named(name: &str) -> Result<[u32; 2]> {
        let name = name.trim();
        if let Some((_, nucleus)) = LIGHTEST.iter().find(|(known, _)| *known == name) {
            return Ok(*nucleus);
        }

        let (symbol, number) = symbol_and_number(name);
        let unknown = || {
            Error::Input(format!(
                "`{}` is no nucleus. Write an element's symbol up to U, such as Pb; an isotope, such as \
                 Xe129; or p, n or d",
                name.escape_debug()
            ))
        };

        let element = elements().find(|(known, _)| known.eq_ignore_ascii_case(symbol));
        let (_, [usual, protons]) = element.ok_or_else(unknown)?;
        let nucleons = match number {
            "" => usual,
            _ => number.parse().map_err(|_| unknown())?,
        };

        let most = *Self::NUCLEONS.end();
        if !(protons..=most).contains(&nucleons) {
            return Err(Error::Input(format!(
                "`{name}` has {protons} protons, so allowed are {protons} to {most} nucleons"
            )));
        }
        Ok([nucleons, protons])
    }

    /// What [`Self::named`] calls a nucleus.
    #[doc(hidden)]
    pub fn name_of(nucleus: [u32; 2]) -> String {
        if let Some((name, _)) = LIGHTEST.iter().find(|(_, known)| *known == nucleus) {
            return (*name).into();
        }

        let [nucleons, protons] = nucleus;
        match elements().find(|(_, [_, known])| *known == protons) {
            Some((symbol, usual)) if usual == nucleus => symbol.into(),
            Some((symbol, _)) => format!("{symbol}{nucleons}"),
            None => format!("[{nucleons}, {protons}]"),
        }
    }

    /// Such as `Pb + Pb`.
    #[doc(hidden)]
    pub fn label(&self) -> String {
        [self.projectile, self.target]
            .map(Self::name_of)
            .join(" + ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_give_their_nuclei() {
        for (name, nucleus) in [
            ("Pb", [208, 82]),
            ("au", [197, 79]),
            ("U", [238, 92]),
            ("Cu", [63, 29]),
            ("Xe129", [129, 54]),
            ("129Xe", [129, 54]),
            ("Xe-129", [129, 54]),
            ("p", [1, 1]),
            ("P", [31, 15]),
            ("n", [1, 0]),
            ("N", [14, 7]),
        ] {
            assert_eq!(Nuclei::named(name).unwrap(), nucleus, "{name}");
            assert_eq!(Nuclei::named(&Nuclei::name_of(nucleus)).unwrap(), nucleus);
        }

        for name in [
            "",
            "lead",
            "Pb20",
            "Pb301",
            "1Pb2",
            "208",
            "Pb99999999999",
            "é1",
        ] {
            assert!(Nuclei::named(name).is_err(), "{name}");
        }
    }
}

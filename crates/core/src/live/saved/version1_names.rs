//! What the places in a version 1 file stand for. Such a file names nothing itself, so these are
//! the lists of the program that wrote it. They must never follow a change of the model.

use super::common::SavedCharges;
use super::version2::{SavedNames, SavedState};

/// The identities of the two models as that program had them.
pub const URASIMA_B_IDENTITY: &str = "1629643f500b1dbf";
pub const URASIMA_A_IDENTITY: &str = "a19a1061c2e8168d";

/// A species without strangeness.
struct MultipletV1 {
    baryon_number: i32,
    lowest_charge: i32,
    /// The PDG codes, from the lowest charge up.
    codes: &'static [i32],
}

const fn baryon(lowest_charge: i32, codes: &'static [i32]) -> MultipletV1 {
    MultipletV1 {
        baryon_number: 1,
        lowest_charge,
        codes,
    }
}

const fn meson(lowest_charge: i32, codes: &'static [i32]) -> MultipletV1 {
    MultipletV1 {
        baryon_number: 0,
        lowest_charge,
        codes,
    }
}

/// Their 51 states are numbered straight through.
const SPECIES: [MultipletV1; 18] = [
    baryon(0, &[2112, 2212]),
    meson(-1, &[-211, 111, 211]),
    meson(0, &[9000221]),
    meson(-1, &[-213, 113, 213]),
    baryon(-1, &[1114, 2114, 2214, 2224]),
    baryon(0, &[12112, 12212]),
    baryon(0, &[1214, 2124]),
    baryon(0, &[22112, 22212]),
    baryon(0, &[32112, 32212]),
    baryon(0, &[2116, 2216]),
    baryon(0, &[12116, 12216]),
    baryon(0, &[31214, 32124]),
    baryon(-1, &[31114, 32114, 32214, 32224]),
    baryon(-1, &[1112, 1212, 2122, 2222]),
    baryon(-1, &[11114, 12114, 12214, 12224]),
    baryon(-1, &[1116, 1216, 2126, 2226]),
    baryon(-1, &[21112, 21212, 22122, 22222]),
    baryon(-1, &[1118, 2118, 2218, 2228]),
];

/// The families that a run can fill, and of them those that hold baryons.
pub const FAMILIES: [&str; 6] = ["N", "Delta", "heavy", "pi", "sigma", "rho"];
pub const BARYON_FAMILIES: [&str; 3] = ["N", "Delta", "heavy"];

/// These follow the others in a row's densities, and are always empty in a saved run.
const FOREIGN_FAMILIES: [&str; 5] = ["kaons", "other_mesons", "hyperons", "antibaryons", "other"];

const THERMOMETERS: [&str; 4] = ["N", "Delta", "pi", "rho"];

const GROUPS: [&str; 8] = [
    "nn-nr",
    "nn-deltadelta",
    "r-npi",
    "r-rpi",
    "r-nmeson",
    "meson-pipi",
    "multi-particle",
    "elastic",
];

const CHANNELS: [&str; 68] = [
    "nn-nr:Delta",
    "nn-nr:N(1440)",
    "nn-nr:N(1520)",
    "nn-nr:N(1535)",
    "nn-nr:N(1650)",
    "nn-nr:N(1675)",
    "nn-nr:N(1680)",
    "nn-nr:N(1720)",
    "nn-nr:Delta(1600)",
    "nn-nr:Delta(1620)",
    "nn-nr:Delta(1700)",
    "nn-nr:Delta(1905)",
    "nn-nr:Delta(1910)",
    "nn-nr:Delta(1950)",
    "nn-deltadelta",
    "meson-pipi:sigma",
    "meson-pipi:rho",
    "r-npi:Delta",
    "r-npi:N(1440)",
    "r-rpi:N(1440):Delta",
    "r-nmeson:N(1440):sigma",
    "r-npi:N(1520)",
    "r-rpi:N(1520):Delta",
    "r-nmeson:N(1520):rho",
    "r-npi:N(1535)",
    "r-rpi:N(1535):Delta",
    "r-nmeson:N(1535):rho",
    "r-nmeson:N(1535):sigma",
    "r-rpi:N(1535):N(1440)",
    "r-npi:N(1650)",
    "r-rpi:N(1650):Delta",
    "r-nmeson:N(1650):rho",
    "r-nmeson:N(1650):sigma",
    "r-rpi:N(1650):N(1440)",
    "r-npi:N(1675)",
    "r-rpi:N(1675):Delta",
    "r-nmeson:N(1675):sigma",
    "r-npi:N(1680)",
    "r-rpi:N(1680):Delta",
    "r-nmeson:N(1680):rho",
    "r-nmeson:N(1680):sigma",
    "r-npi:N(1720)",
    "r-rpi:N(1720):Delta",
    "r-nmeson:N(1720):rho",
    "r-nmeson:N(1720):sigma",
    "r-npi:Delta(1600)",
    "r-rpi:Delta(1600):Delta",
    "r-rpi:Delta(1600):N(1440)",
    "r-npi:Delta(1620)",
    "r-rpi:Delta(1620):Delta",
    "r-nmeson:Delta(1620):rho",
    "r-npi:Delta(1700)",
    "r-rpi:Delta(1700):Delta",
    "r-nmeson:Delta(1700):rho",
    "r-npi:Delta(1905)",
    "r-rpi:Delta(1905):Delta",
    "r-nmeson:Delta(1905):rho",
    "r-npi:Delta(1910)",
    "r-rpi:Delta(1910):Delta",
    "r-nmeson:Delta(1910):rho",
    "r-rpi:Delta(1910):N(1440)",
    "r-npi:Delta(1950)",
    "r-rpi:Delta(1950):Delta",
    "r-nmeson:Delta(1950):rho",
    "multi-particle",
    "elastic:meson-meson",
    "elastic:meson-baryon",
    "elastic:baryon-baryon",
];

/// The lists as a version 2 file would state them.
pub fn names() -> SavedNames {
    let owned = |keys: &[&str]| keys.iter().map(ToString::to_string).collect();

    SavedNames {
        species: SPECIES.iter().map(states_of).collect(),
        families: owned(&[&FAMILIES[..], &FOREIGN_FAMILIES].concat()),
        thermometers: owned(&THERMOMETERS),
        groups: owned(&GROUPS),
        channels: owned(&CHANNELS),
    }
}

/// The key of the family of the state with this number.
pub fn family_of_state(state: usize) -> &'static str {
    match state {
        0..2 => "N",
        2..5 => "pi",
        5 => "sigma",
        6..9 => "rho",
        9..13 => "Delta",
        _ => "heavy",
    }
}

fn states_of(multiplet: &MultipletV1) -> Vec<SavedState> {
    let state = |(pdg, electric): (&i32, i32)| SavedState {
        pdg: *pdg,
        charges: SavedCharges {
            baryon: multiplet.baryon_number,
            electric,
            strangeness: 0,
        },
    };

    multiplet
        .codes
        .iter()
        .zip(multiplet.lowest_charge..)
        .map(state)
        .collect()
}

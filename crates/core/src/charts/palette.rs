//! The colours of plots and particles, chosen so that colour-blind eyes tell them apart.

use hadronbox_engine::hadrons::Family;
use hadronbox_engine::reactions::Group;

/// A place in the palette. `assets/families.toml` and the groups of reactions give it as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub usize);

/// Red, green and blue for each of the two backgrounds.
struct Shades {
    on_dark: [u8; 3],
    on_light: [u8; 3],
}

/// After Okabe and Ito, in the order of the constants of [`Colour`].
const MAIN: [Shades; 8] = [
    Shades {
        on_dark: [56, 142, 245],
        on_light: [0, 90, 190],
    },
    Shades {
        on_dark: [232, 98, 24],
        on_light: [200, 70, 0],
    },
    Shades {
        on_dark: [228, 158, 214],
        on_light: [208, 128, 196],
    },
    Shades {
        on_dark: [250, 232, 86],
        on_light: [226, 176, 0],
    },
    Shades {
        on_dark: [232, 240, 245],
        on_light: [40, 40, 46],
    },
    Shades {
        on_dark: [0, 168, 128],
        on_light: [0, 150, 118],
    },
    Shades {
        on_dark: [130, 212, 250],
        on_light: [86, 180, 233],
    },
    Shades {
        on_dark: [170, 176, 188],
        on_light: [110, 114, 124],
    },
];

/// Paul Tol's muted colours serve the families that the paper lacks, on either background. They
/// repeat when a hadron table has more families than that.
const FURTHER: [[u8; 3]; 6] = [
    [110, 190, 235],
    [153, 153, 51],
    [170, 68, 153],
    [204, 102, 119],
    [136, 136, 136],
    [68, 170, 153],
];

impl Colour {
    pub const BLUE: Self = Self(0);
    pub const ORANGE: Self = Self(1);
    pub const PINK: Self = Self(2);
    pub const YELLOW: Self = Self(3);
    /// Nearly black on a light background, and nearly white on a dark one.
    pub const CONTRAST: Self = Self(4);
    pub const GREEN: Self = Self(5);
    /// The grey of text, for what belongs to no species.
    pub const PLAIN: Self = Self(7);

    /// Red, green and blue, in the shade that suits the background.
    pub fn rgb(self, on_dark: bool) -> [u8; 3] {
        let Self(place) = self;

        match MAIN.get(place) {
            Some(shades) if on_dark => shades.on_dark,
            Some(shades) => shades.on_light,
            None => FURTHER[(place - MAIN.len()) % FURTHER.len()],
        }
    }
}

impl From<&Family> for Colour {
    fn from(family: &Family) -> Self {
        Self(family.appearance.colour)
    }
}

impl From<&Group> for Colour {
    fn from(group: &Group) -> Self {
        Self(group.colour)
    }
}

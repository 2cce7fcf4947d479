//! The colours of plots and particles, chosen so that colour-blind eyes tell them apart.
//!
//! Each has a contrast of at least 3:1 on its background, as WCAG 2.1 asks in its criterion 1.4.11.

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
        on_dark: [238, 104, 28],
        on_light: [200, 70, 0],
    },
    Shades {
        on_dark: [228, 158, 214],
        on_light: [196, 106, 184],
    },
    Shades {
        on_dark: [250, 232, 86],
        on_light: [182, 138, 0],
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
        on_light: [40, 150, 210],
    },
    Shades {
        on_dark: [170, 176, 188],
        on_light: [110, 114, 124],
    },
];

/// After Paul Tol's muted colours, for the families that the paper lacks. They repeat when a hadron
/// table has more families than that.
const FURTHER: [Shades; 6] = [
    Shades {
        on_dark: [110, 190, 235],
        on_light: [58, 150, 200],
    },
    Shades {
        on_dark: [160, 160, 54],
        on_light: [112, 116, 28],
    },
    Shades {
        on_dark: [208, 104, 190],
        on_light: [160, 56, 143],
    },
    Shades {
        on_dark: [218, 116, 133],
        on_light: [204, 102, 119],
    },
    Shades {
        on_dark: [152, 152, 152],
        on_light: [136, 136, 136],
    },
    Shades {
        on_dark: [68, 170, 153],
        on_light: [46, 140, 126],
    },
];

impl Colour {
    /// So many places have colours of their own.
    pub const COUNT: usize = MAIN.len() + FURTHER.len();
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

        let further = || &FURTHER[(place - MAIN.len()) % FURTHER.len()];
        let shades = MAIN.get(place).unwrap_or_else(further);

        if on_dark {
            shades.on_dark
        } else {
            shades.on_light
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

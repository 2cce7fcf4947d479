//! Turns the drawn box into sprites for `shaders/sprites.wgsl`.
//!
//! Each module uses only those before it: `sprite`, `orbit`, `style`, `draw`.

mod draw;
mod orbit;
mod sprite;
mod style;

pub use draw::{Scene, SceneInput};
pub use orbit::Orbit;
pub use sprite::{Shape, Sprite};
pub use style::{
    Colouring, MULTI_PARTICLE_FLASH, SceneStyle, charge_colour, energy_colour, shape_of,
};

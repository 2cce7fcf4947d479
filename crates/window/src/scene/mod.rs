//! Turns the drawn box into sprites for `shaders/sprites.wgsl`.
//!
//! Each module uses only those before it: `sprite`, `orbit`, `style`, `close_up`. [`Scene`] is one
//! type: `draw` has the crowd, `frame` the edges and the floor,
//! `focus` what stands out of it, and `pick` the clicks. `flicker` decides how a fast gas is shown.

mod close_up;
mod draw;
mod flicker;
mod focus;
mod frame;
mod momenta;
mod orbit;
mod pick;
mod sprite;
mod style;

pub use close_up::{CLOSE_UP_TIMES, CloseUp};
pub use draw::{Scene, SceneInput};
pub use flicker::Steadiness;
pub use orbit::Orbit;
pub use sprite::{Shape, Sprite};
pub use style::{
    ANNIHILATION_FLASH, BLOCKED_FLASH, Colouring, MULTI_PARTICLE_FLASH, SceneStyle, charge_colour,
    energy_colour, shape_of, spectator_colour,
};

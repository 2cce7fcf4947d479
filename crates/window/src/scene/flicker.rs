//! Keeps the gas from flickering more than WCAG 2.1 allows in its criterion 2.3.1: more than three
//! flashes a second, in more than a quarter of any field of 341 × 256 pixels.
//!
//! A pixel flashes whenever a particle covers it for a moment. For particles of drawn radius r and
//! speed v, in a box whose face has the area A, that happens so often in one fm/c:
//!
//! ```text
//! passing    Σ 2 r (π/4) v / A       π/4 is the mean share of a velocity that lies across the view
//! appearing  Σ π r² / (A τ)          τ is the mean time since a particle's last reaction
//! ```
//!
//! If that is too often, the particles are drawn smaller. If they would have to be too small, the box is
//! shown as stills that fade into each other. No pixel can then turn more often than they come.

use std::f32::consts::PI;
use std::sync::Arc;

use hadronbox_core::live::{Picture, Snapshot};

use super::draw::magnification;
use super::style::SceneStyle;

/// Of the mean pixel, per second, on the dark ground and on the light one, where both sides of an
/// outline flash too. `engine::flashes` counts what comes of it in real frames.
const MOST_FLASHES: [f32; 2] = [3.0, 1.9];
/// Of a particle's usual radius. Stills end only a little above it, or the two would take turns.
const SMALLEST_SIZE: f32 = 0.42;
const SIZE_AFTER_STILLS: f32 = 0.46;
/// A size gets most of the way to its goal within this time.
const EASING_SECONDS: f32 = 0.3;
/// One still takes this long to fade into the next.
const STILL_SECONDS: f64 = 0.22;
/// So many particles stand for all.
const SAMPLE: usize = 400;

/// How the gas is shown at present.
pub struct Steadiness {
    /// Of a particle's usual radius.
    pub size: f32,
    pub stills: Option<Stills>,
}

/// Two moments, of which the earlier fades away.
pub struct Stills {
    pub earlier: Arc<Snapshot>,
    pub later: Arc<Snapshot>,
    /// Since the later one was taken, in seconds.
    age: f64,
}

impl Default for Steadiness {
    fn default() -> Self {
        Self {
            size: 1.0,
            stills: None,
        }
    }
}

impl Steadiness {
    /// Goes on by so many `seconds`, in which the gas has had this `speed` in fm/c per second. That is
    /// infinite while the timeline is dragged.
    pub fn advance(
        &mut self,
        snapshot: &Arc<Snapshot>,
        style: &SceneStyle,
        light: bool,
        speed: f64,
        seconds: f64,
    ) {
        if speed == 0.0 {
            self.stills = None;
            return;
        }

        let bearable = bearable_size(snapshot, style, light, speed as f32);
        let least = if self.stills.is_some() {
            SIZE_AFTER_STILLS
        } else {
            SMALLEST_SIZE
        };
        let needs_stills = bearable < least;

        let goal = if needs_stills { 1.0 } else { bearable };
        if speed.is_finite() {
            self.size += (goal - self.size) * (seconds as f32 / EASING_SECONDS).min(1.0);
        }

        self.stills
            .take_if(|stills| !needs_stills || stills.later.run != snapshot.run);
        if needs_stills {
            let first = || Stills {
                earlier: snapshot.clone(),
                later: snapshot.clone(),
                age: 0.0,
            };
            self.stills
                .get_or_insert_with(first)
                .advance(snapshot, seconds);
        }
    }
}

impl Stills {
    /// How much of the earlier one is left, from 1 to 0.
    pub fn earlier_share(&self) -> f32 {
        (1.0 - self.age / STILL_SECONDS) as f32
    }

    fn advance(&mut self, snapshot: &Arc<Snapshot>, seconds: f64) {
        self.age += seconds;

        if self.age >= STILL_SECONDS {
            self.earlier = std::mem::replace(&mut self.later, snapshot.clone());
            self.age %= STILL_SECONDS;
        }
    }
}

/// The largest share s of the usual radii, up to 1, for which speed (passing s + appearing s²) is
/// [`MOST_FLASHES`].
fn bearable_size(snapshot: &Snapshot, style: &SceneStyle, light: bool, speed: f32) -> f32 {
    if speed.is_infinite() {
        return 0.0;
    }

    let size_for = |picture| {
        let [passing, appearing] = flashes_per_fm(snapshot, picture, style)
            .map(|rate| rate * speed / MOST_FLASHES[usize::from(light)]);
        2.0 / (passing + (passing * passing + 4.0 * appearing).sqrt())
    };

    let pictures = [&*snapshot.picture].into_iter();
    pictures
        .chain(snapshot.picture.cell_box.as_deref())
        .map(size_for)
        .fold(1.0, f32::min)
}

/// The two rates at the top of this file, at the usual radii.
fn flashes_per_fm(snapshot: &Snapshot, picture: &Picture, style: &SceneStyle) -> [f32; 2] {
    let families = snapshot.physics.families();
    let stride = picture.dots.len() / SAMPLE + 1;

    let magnification = magnification(picture);
    let [mut count, mut swept, mut covered, mut flight, mut spread] = [0.0_f32; 5];
    for dot in picture.dots.iter().step_by(stride) {
        let family = dot.partner.unwrap_or(dot.family);
        let radius = if style.shows(dot.family) {
            magnification * families[family].appearance.radius
        } else {
            0.0
        };

        count += 1.0;
        swept += 0.5 * PI * radius * dot.velocity.length();
        covered += PI * radius * radius;
        flight += dot.flight.min(10.0);
        spread += dot.position.length_squared();
    }
    if spread == 0.0 {
        return [0.0; 2];
    }

    // A cube of edge L that is filled evenly has ⟨x²⟩ = L²/4. That also serves a cloud in open space.
    let face = 4.0 * spread / count;
    let drawn = stride as f32 * style.slice_share(picture);

    // At the start every flight is short, although nothing has reacted.
    let lifetime = (flight / count).max(0.4);
    [drawn * swept / face, drawn * covered / (face * lifetime)]
}

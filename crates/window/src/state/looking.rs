//! What the middle of the window shows: the box and its twin, a close-up, or a hadron's card.

use bevy_egui::egui::Rect;
use hadronbox_core::live::{Command, Flash, Snapshot, Stage};
use hadronbox_engine::hadrons::{HadronTable, StateId};
use hadronbox_engine::reactions::Selection;
use hadronbox_lab::limits::MOST_STROKES;
use hadronbox_lab::{Picture, Stroke};

use super::window_state::WindowState;
use crate::scene::{CloseUp, Orbit, Scene, SceneInput, Sprite};

/// Stills of more sprites follow each other without a fade.
const MOST_FADED_SPRITES: usize = 20_000;

/// A reaction that the simulation is looking for.
pub(super) struct SoughtReaction {
    kind: Selection,
    /// The time at which it was asked for, in fm/c.
    after: f64,
}

impl WindowState {
    /// The stage that was chosen, if this run can have it. A file of particles has only its box, and momentum
    /// space is a way to draw that.
    pub fn shown_stage(&self) -> Stage {
        if self.snapshot.scenario.is_some() && self.view.stage != Stage::Momenta {
            self.view.stage
        } else {
            Stage::Box
        }
    }

    /// Whether the box is drawn in momentum space.
    pub fn shows_momenta(&self) -> bool {
        self.view.stage == Stage::Momenta
            && self.close_up.is_none()
            && self.snapshot.picture.periodic
    }

    /// Goes from ordinary space to momentum space, or back.
    pub fn toggle_momenta(&mut self) {
        self.view.stage = if self.view.stage == Stage::Momenta {
            Stage::Box
        } else {
            Stage::Momenta
        };
    }

    /// Where our box is drawn, and where the twin's or the cell's is if one shows, in points.
    pub fn box_areas(&self) -> (Rect, Option<Rect>) {
        let area = self.scene_area;
        if self.style.beside(&self.snapshot.picture).is_none() || self.close_up.is_some() {
            return (area, None);
        }

        let (ours, twin) = if area.width() > area.height() {
            area.split_left_right_at_fraction(0.5)
        } else {
            area.split_top_bottom_at_fraction(0.5)
        };
        (ours, Some(twin))
    }

    /// Our box as it is to be drawn in this frame.
    pub fn scene(&self, pixels_per_point: f32) -> Scene<'_> {
        self.own_scene(self.pictured(), pixels_per_point)
    }

    /// The twin's box or the cell's, if one shows.
    pub fn twin_scene(&self, pixels_per_point: f32) -> Option<Scene<'_>> {
        self.twin_scene_of(self.pictured(), pixels_per_point)
    }

    /// Appends the sprites of all boxes that show.
    pub fn draw_boxes(&self, pixels_per_point: f32, sprites: &mut Vec<Sprite>) {
        self.draw_boxes_of(self.pictured(), pixels_per_point, sprites);
    }

    /// Appends those of the still that is fading away, and returns how much of it is left.
    pub fn draw_fading(&self, pixels_per_point: f32, sprites: &mut Vec<Sprite>) -> f32 {
        // A box that takes long to draw once is not drawn twice.
        let stills = self
            .steadiness
            .stills
            .as_ref()
            .filter(|_| sprites.len() < MOST_FADED_SPRITES);

        stills.map_or(0.0, |stills| {
            self.draw_boxes_of(&stills.earlier, pixels_per_point, sprites);
            stills.earlier_share()
        })
    }

    /// Our box as it is turned, on white, for a notebook.
    pub fn picture_of_gas(&self) -> Picture {
        let snapshot = self.pictured();
        let area = Rect::from_min_max([0.0; 2].into(), [Stroke::SIDE; 2].into());

        let mut sprites = Vec::new();
        let input = SceneInput {
            light: true,
            size: 1.0,
            ..self.scene_input(snapshot, area, 1.0)
        };
        Scene::new(input).draw(&mut sprites);

        // A crowded box keeps its edges, and an even sample of its particles.
        let (mut kept, solids): (Vec<Sprite>, Vec<Sprite>) = sprites
            .into_iter()
            .filter(|sprite| sprite.is_solid() || sprite.start != sprite.end)
            .partition(|sprite| !sprite.is_solid());
        kept.truncate(MOST_STROKES / 2);
        kept.extend(solids.iter().step_by(2 * solids.len() / MOST_STROKES + 1));
        kept.sort_by(|a, b| a.depth.total_cmp(&b.depth));

        let stroke = |sprite: &Sprite| {
            let ends = [sprite.start, sprite.end].map(|end| end.map(|it| it as i16));
            Stroke(ends, sprite.radius.ceil() as u8, sprite.colour_on_white())
        };
        Picture::Gas(kept.iter().map(stroke).collect())
    }

    /// Lets `read` see the moment that the box shows. While that is a still, the plots hold still with
    /// it: noisy curves on a growing axis flicker too.
    pub fn as_pictured<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let Some(stills) = &self.steadiness.stills else {
            return read(self);
        };

        let latest = std::mem::replace(&mut self.snapshot, stills.later.clone());
        let result = read(self);
        self.snapshot = latest;
        result
    }

    /// The latest snapshot, or the latest still.
    fn pictured(&self) -> &Snapshot {
        let stills = self.steadiness.stills.as_ref();
        stills.map_or(&self.snapshot, |stills| &stills.later)
    }

    fn draw_boxes_of(&self, snapshot: &Snapshot, pixels_per_point: f32, sprites: &mut Vec<Sprite>) {
        if self.scene_area.is_positive() {
            self.own_scene(snapshot, pixels_per_point).draw(sprites);
            if let Some(twin) = self.twin_scene_of(snapshot, pixels_per_point) {
                twin.draw(sprites);
            }
        }
    }

    fn own_scene<'a>(&'a self, snapshot: &'a Snapshot, pixels_per_point: f32) -> Scene<'a> {
        let (area, _) = self.box_areas();

        Scene::new(SceneInput {
            followed: snapshot.followed.as_ref().map(|followed| followed.id),
            close_up: self.close_up.as_ref(),
            ..self.scene_input(snapshot, area, pixels_per_point)
        })
    }

    fn twin_scene_of<'a>(
        &'a self,
        snapshot: &'a Snapshot,
        pixels_per_point: f32,
    ) -> Option<Scene<'a>> {
        let (_, area) = self.box_areas();
        let picture = self.style.beside(&snapshot.picture)?;

        Some(Scene::new(SceneInput {
            picture,
            orbit: if picture.periodic == snapshot.picture.periodic {
                self.orbit
            } else {
                Orbit::default()
            },
            ..self.scene_input(snapshot, area?, pixels_per_point)
        }))
    }

    fn scene_input<'a>(
        &'a self,
        snapshot: &'a Snapshot,
        area: Rect,
        pixels_per_point: f32,
    ) -> SceneInput<'a> {
        SceneInput {
            snapshot,
            picture: &snapshot.picture,
            style: &self.style,
            orbit: self.orbit,
            followed: None,
            close_up: None,
            area,
            pixels_per_point,
            light: self.view.light,
            shows_momenta: self.shows_momenta(),
            size: self.steadiness.size,
            flashes: self.style.flashes && !self.reduces_motion(),
            clock: if self.steadiness.stills.is_some() {
                snapshot.time
            } else {
                self.clock
            },
            speed: self.speed,
        }
    }

    /// The camera that a drag or a zoom moves. A close-up has its own.
    pub fn camera(&mut self) -> &mut Orbit {
        match &mut self.close_up {
            Some(close_up) => &mut close_up.orbit,
            None => &mut self.orbit,
        }
    }

    /// Whether the panels themselves are animated, and so cannot skip frames.
    pub fn has_moving_panels(&self) -> bool {
        self.close_up.is_some() || self.shown_stage() == Stage::Map
    }

    /// Stops the run, and plays the reaction of this flash.
    pub fn open_close_up(&mut self, flash: Flash) {
        self.pause_for_close_up();
        self.close_up = Some(CloseUp::new(flash, !self.reduces_motion()));
    }

    /// Stops the run and plays the next reaction of this kind, once the simulation has found it.
    pub fn seek_close_up(&mut self, kind: Selection) {
        self.pause_for_close_up();
        self.send(Command::SeekReaction(kind.clone()));

        let after = self.snapshot.time;
        self.sought_reaction = Some(SoughtReaction { kind, after });
    }

    fn pause_for_close_up(&mut self) {
        if self.close_up.is_none() {
            self.plays_after_close_up = self.snapshot.playing;
        }
        self.close_up = None;
        self.close_up_moment = None;
        self.view.stage = Stage::Box;
        self.send(Command::Pause);
    }

    /// The run plays on if the close-up has stopped it.
    pub fn end_close_up(&mut self) {
        if self.close_up.take().is_some() && self.plays_after_close_up {
            self.play_or_pause();
        }
    }

    /// Opens the reaction that was sought, and moves an open one on by `seconds`.
    pub(super) fn advance_close_up(&mut self, seconds: f64) {
        let snapshot = self.snapshot.clone();

        if self.is_answered() {
            if let Some(sought) = self.sought_reaction.take()
                && let Some(flash) = snapshot.picture.flashes.last()
                && flash.time == snapshot.time
                && flash.time > sought.after
                && sought
                    .kind
                    .processes(&snapshot.physics)
                    .any(|it| it == flash.reaction.process())
            {
                self.close_up = Some(CloseUp::new(flash.clone(), !self.reduces_motion()));
            }
            // It belongs to the moment at which the run stopped for it.
            let moment = *self.close_up_moment.get_or_insert(snapshot.time);
            let is_left =
                snapshot.playing || snapshot.time != moment || self.view.stage != Stage::Box;
            self.close_up.take_if(|_| is_left);

            if self.close_up.is_none() {
                self.close_up_moment = None;
            }
        }

        if let Some(close_up) = &mut self.close_up {
            close_up.advance(seconds as f32);
        }
    }

    /// Shows the card of this hadron, with the pair that suits it.
    pub fn open_card(&mut self, hadron: StateId) {
        self.view.stage = Stage::Hadrons;
        self.view.hadron = Some(hadron);
        self.view.pair = None;
    }

    /// The user's choice, or else the Δ⁺⁺, or else the proton.
    pub fn shown_hadron(&self) -> StateId {
        let hadrons = &self.snapshot.physics.hadrons;
        let states = &hadrons.species[hadrons.delta.unwrap_or(hadrons.nucleon)].states;

        self.view.hadron.unwrap_or(states[states.len() - 1])
    }

    /// The user's choice, or else the pair that most often forms the hadron on the card. One that
    /// nothing forms meets a proton.
    pub fn shown_pair(&self) -> [StateId; 2] {
        let hadrons = &self.snapshot.physics.hadrons;
        let hadron = self.shown_hadron();
        let usual = || match decays_of(hadrons, hadron).first() {
            Some((daughters, _)) => *daughters,
            None => [hadron, hadrons.species[hadrons.nucleon].states[1]],
        };

        self.view.pair.unwrap_or_else(usual)
    }

    /// Has the simulation measure the pair on the card, for just as long as that shows.
    pub(super) fn watch_pair(&mut self) {
        let wanted = (self.shown_stage() == Stage::Hadrons).then(|| self.shown_pair());

        if wanted != self.watched_pair {
            self.watched_pair = wanted;
            self.send(Command::WatchPair(wanted));
        }
    }
}

/// Each pair that a hadron at its pole mass decays into, with its share. The likeliest comes first.
pub fn decays_of(hadrons: &HadronTable, state: StateId) -> Vec<([StateId; 2], f64)> {
    let species = hadrons.species_of(state);
    let mut decays = Vec::new();

    for mode in &species.modes {
        let branching = species.branching(mode, species.pole_mass);
        for (daughters, share) in &mode.splits[hadrons.states[state].member] {
            decays.push((*daughters, branching * share));
        }
    }
    decays.sort_by(|(_, a), (_, b)| b.total_cmp(a));
    decays
}

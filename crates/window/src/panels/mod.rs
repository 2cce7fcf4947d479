//! The panels around the box. Each is a plain function of a `Ui` and the state, so tests need no
//! Bevy.
//!
//! Every panel may use `number_field`, and `layout` uses the panels. No panel uses another,
//! but `hadron_card` takes its sentences from `hadron_words`.

mod box_controls;
mod caveat;
mod close_up;
mod experiments;
mod factors;
mod files;

mod followed;
mod hadron_card;
mod hadron_words;
mod lab;
mod layout;
mod legend;
mod lesson;
mod menus;
mod nuclei;
mod number_field;
mod overlays;
mod own_choices;
mod playback;
mod reactions;
mod readings;
mod scene_input;
mod share;
mod stage_bar;
mod statistics;
mod timeline;
mod verdict;
mod welcome;

pub use layout::show;
#[cfg(not(target_family = "wasm"))]
pub use layout::show_film;

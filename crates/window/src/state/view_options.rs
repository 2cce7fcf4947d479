//! What the user has chosen to see around the box.

use std::collections::{BTreeMap, BTreeSet};

use hadronbox_core::live::{Stage, Tab};
use hadronbox_engine::hadrons::{FamilyId, SpeciesId, StateId};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// What is shown, and how.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ViewOptions {
    pub light: bool,
    pub large_text: bool,
    pub full_screen: bool,
    /// Whether the window obeys a presenter's clicker.
    pub projector: bool,
    /// Whether the clicker has blanked the screen.
    pub is_blank: bool,
    /// Whether the last frame had all controls, and not the simple view.
    pub shows_controls: bool,
    /// Whether the last frame had room for only one pane.
    pub has_tabs: bool,
    /// Whether it had no room for all plots at once.
    pub plots_scroll: bool,
    pub help: bool,
    /// What a narrow window shows.
    pub pane: Pane,
    pub stage: Stage,

    /// The families whose members the reaction map shows apart.
    pub open_families: BTreeSet<FamilyId>,
    /// The hadron on the card, and the pair beside it, once the user has chosen them.
    pub hadron: Option<StateId>,
    pub pair: Option<[StateId; 2]>,

    /// The third plot.
    pub tab: Tab,
    /// The resonance whose masses the user has chosen to plot.
    pub resonance: Option<SpeciesId>,
    pub time_span: TimeSpan,
    /// Whether the first plot divides each density by that of the free gas.
    pub over_free_gas: bool,
    /// Whether the free gas is that with every reaction on, and not the one that the boxes can reach.
    pub all_reactions_gas: bool,
    /// The plot that fills the window.
    pub enlarged: Option<PlotPlace>,
    /// By the plot's name.
    pub plots: BTreeMap<String, PlotView>,
}

/// The parts of the window, which take turns where there is room for only one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    #[default]
    Box,
    Plots,
    Controls,
}

/// How much of the past the plots show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TimeSpan {
    /// So much that the time since the last intervention fills at least half of the axis.
    #[default]
    LastChange,
    Whole,
    /// In fm/c.
    Latest(f64),
}

/// The places in the window that hold a plot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PlotPlace {
    First,
    Second,
    Third,
    SpectralFunction,
    CrossSection,
}

/// What the user has done to one plot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlotView {
    /// None leaves it to the plot.
    pub logarithmic: Option<bool>,
    /// The ends of the x axis and of the y axis. On a logarithmic axis they are exponents of ten.
    pub zoom: Option<[[f64; 2]; 2]>,
    /// Whether sentences and a table stand in place of the curves.
    #[serde(default)]
    pub is_table: bool,
}

impl ViewOptions {
    /// Drops the choices that name something in a hadron table.
    pub(super) fn forget_physics(&mut self) {
        self.resonance = None;
        self.hadron = None;
        self.pair = None;
        self.open_families.clear();
    }

    /// Lets every plot show all of its curves again.
    pub(super) fn forget_zooms(&mut self) {
        for plot in self.plots.values_mut() {
            plot.zoom = None;
        }
    }
}

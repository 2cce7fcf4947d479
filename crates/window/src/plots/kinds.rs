//! Which plots there are, with their names and explanations.

use hadronbox_core::charts::Chart;
use hadronbox_core::collisions::Figure;
use hadronbox_core::live::Tab;
use hadronbox_core::observables::expansion::Freezing;
use hadronbox_core::studies::whole_gas::Series;

use super::time_charts::{Purpose, TimeCharts};
use super::waves::{self, Field};
use super::{
    detector, distributions, equation_of_state, fireball, hadron, nature, phase_diagram, profile,
};
use crate::language::Phrase;
use crate::state::{PlotPlace, WindowState};

/// A plot as the user meets it.
#[derive(Clone, Copy)]
pub struct PlotKind {
    /// In English, as a desk keeps it.
    pub name: &'static str,
    /// Its tooltip.
    pub about: Phrase,
    pub make_chart: fn(&mut WindowState, Purpose) -> Chart,
}

/// The two plots that a box always has.
pub const DENSITIES: PlotKind = PlotKind {
    name: "Densities",
    about: Phrase("about-densities"),
    make_chart: |state, purpose| TimeCharts::new(state, purpose).densities(),
};
const SLOPES: PlotKind = PlotKind {
    name: "Inverse slopes",
    about: Phrase("about-slopes"),
    make_chart: |state, purpose| TimeCharts::new(state, purpose).slopes(),
};

/// Two other ways to show the first of them.
pub const OVER_FREE_GAS: PlotKind = PlotKind {
    name: "Densities ÷ free gas",
    about: Phrase("about-over-free-gas"),
    make_chart: |state, purpose| TimeCharts::new(state, purpose).over_free_gas(),
};
const PARTICLES: PlotKind = PlotKind {
    name: "Particles",
    about: Phrase("about-particles"),
    make_chart: |state, purpose| TimeCharts::new(state, purpose).densities(),
};

/// The two on a hadron's card.
const SPECTRAL_FUNCTION: PlotKind = PlotKind {
    name: "Spectral function",
    about: Phrase("about-spectral-function"),
    make_chart: |state, _| hadron::spectral_function(state),
};
const CROSS_SECTION: PlotKind = PlotKind {
    name: "Cross section",
    about: Phrase("about-cross-section"),
    make_chart: |state, _| hadron::cross_section(state),
};

/// The first two plots of a box that started with two halves.
const HALVES_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Profile",
        about: Phrase("about-profile"),
        make_chart: |state, _| profile::along_the_box(&state.snapshot),
    },
    PlotKind {
        name: "Unevenness",
        about: Phrase("about-unevenness"),
        make_chart: |state, purpose| profile::unevenness(state, purpose),
    },
];

/// The first plot of a box that started with a wave, and the second if that is sound.
const FLOW: PlotKind = PlotKind {
    name: "Flow",
    about: Phrase("about-flow"),
    make_chart: |state, _| waves::profile(&state.snapshot, Field::Velocity),
};
const SOUND: PlotKind = PlotKind {
    name: "Sound wave",
    about: Phrase("about-sound"),
    make_chart: |state, purpose| waves::amplitude(state, purpose),
};

/// The two that take their place in a nuclear collision.
const COLLISION_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Central cell",
        about: Phrase("about-cell"),
        make_chart: |state, purpose| TimeCharts::new(state, purpose).cell_densities(),
    },
    PlotKind {
        name: "Path of the cell",
        about: Phrase("about-cell-path"),
        make_chart: |state, _| fireball::path(&state.snapshot),
    },
];

/// The choices for the third plot.
pub fn kind_of(tab: Tab) -> PlotKind {
    match tab {
        Tab::Spectra => PlotKind {
            name: "Energy spectra",
            about: Phrase("about-spectra"),
            make_chart: |state, _| distributions::spectra(&state.snapshot),
        },
        Tab::SlopeGaps => PlotKind {
            name: "Slopes minus the pion's",
            about: Phrase("about-slope-gaps"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).slope_gaps(),
        },
        Tab::Fugacity => PlotKind {
            name: "Fugacity",
            about: Phrase("about-fugacity"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).fugacity(),
        },
        Tab::Rates => PlotKind {
            name: "Reaction rates",
            about: Phrase("about-rates"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).rates(),
        },
        Tab::Balance => PlotKind {
            name: "Production − absorption",
            about: Phrase("about-balance"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).net_production(),
        },
        Tab::Masses => PlotKind {
            name: "Resonance masses",
            about: Phrase("about-masses"),
            make_chart: |state, _| distributions::masses(&state.snapshot, state.shown_resonance()),
        },
        Tab::Relaxation => PlotKind {
            name: "Relaxation times",
            about: Phrase("about-relaxation"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).relaxation(),
        },
        Tab::State => PlotKind {
            name: "Equation of state",
            about: Phrase("about-state"),
            make_chart: |state, _| equation_of_state::chart(state),
        },
        Tab::PhaseDiagram => PlotKind {
            name: "Phase diagram",
            about: Phrase("about-phase-diagram"),
            make_chart: |state, _| phase_diagram::chart(&state.snapshot),
        },
        Tab::Lattice => PlotKind {
            name: "Against lattice QCD",
            about: Phrase("about-lattice"),
            make_chart: |state, _| nature::series(state, Series::Equation),
        },
        Tab::Yields => PlotKind {
            name: "Yields",
            about: Phrase("about-yields"),
            make_chart: |state, _| nature::yields(&state.snapshot),
        },
        Tab::KaonRatio => PlotKind {
            name: "K⁺/π⁺",
            about: Phrase("about-kaon-ratio"),
            make_chart: |state, _| nature::kaon_ratio(&state.snapshot),
        },
        Tab::Settling => PlotKind {
            name: "Time to equilibrate",
            about: Phrase("about-settling"),
            make_chart: |state, _| nature::series(state, Series::Settling),
        },
        Tab::Transport => PlotKind {
            name: "Viscosity and diffusion",
            about: Phrase("about-transport"),
            make_chart: |state, _| nature::series(state, Series::Transport),
        },
        Tab::CollisionRates => PlotKind {
            name: "Kinetic freeze-out",
            about: Phrase("about-kinetic"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).race(Freezing::Kinetic),
        },
        Tab::ChemicalRates => PlotKind {
            name: "Chemical freeze-out",
            about: Phrase("about-chemical"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).race(Freezing::Chemical),
        },
        Tab::FinalYields => PlotKind {
            name: "Final yields",
            about: Phrase("about-final-yields"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).final_yields(),
        },
        Tab::LastReactions => PlotKind {
            name: "Last reactions",
            about: Phrase("about-last-reactions"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).last_reactions(),
        },
        Tab::Anisotropy => PlotKind {
            name: "Pressure along ÷ across",
            about: Phrase("about-anisotropy"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).anisotropy(),
        },
        Tab::Entropy => PlotKind {
            name: "Entropy",
            about: Phrase("about-entropy"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).entropy(),
        },
        Tab::DensityProfile => PlotKind {
            name: "Density profile",
            about: Phrase("about-wave-profile"),
            make_chart: |state, _| waves::profile(&state.snapshot, Field::Density),
        },
        Tab::PressureProfile => PlotKind {
            name: "Pressure profile",
            about: Phrase("about-wave-profile"),
            make_chart: |state, _| waves::profile(&state.snapshot, Field::Pressure),
        },
        Tab::Occupations => PlotKind {
            name: "Occupations",
            about: Phrase("about-occupations"),
            make_chart: |state, _| distributions::occupations(&state.snapshot),
        },
        Tab::FinalRapidity => PlotKind {
            name: "Final dN/dy",
            about: Phrase("about-final-rapidity"),
            make_chart: |state, _| detector::chart(state, "Final dN/dy", Figure::Rapidity),
        },
        Tab::FinalMomenta => PlotKind {
            name: "Final pT",
            about: Phrase("about-final-momenta"),
            make_chart: |state, _| detector::chart(state, "Final pT", Figure::Pt),
        },
        Tab::FinalMasses => PlotKind {
            name: "Final mT",
            about: Phrase("about-final-masses"),
            make_chart: |state, _| detector::chart(state, "Final mT", Figure::Mt),
        },
        Tab::EllipticFlow => PlotKind {
            name: "Elliptic flow",
            about: Phrase("about-elliptic-flow"),
            make_chart: |state, _| detector::chart(state, "Elliptic flow", Figure::EllipticFlow),
        },
        Tab::DirectedFlow => PlotKind {
            name: "Directed flow",
            about: Phrase("about-directed-flow"),
            make_chart: |state, _| detector::chart(state, "Directed flow", Figure::DirectedFlow),
        },
        Tab::FinalCounts => PlotKind {
            name: "Final numbers",
            about: Phrase("about-final-counts"),
            make_chart: |state, _| detector::chart(state, "Final numbers", Figure::Yields),
        },
        Tab::CellTemperature => PlotKind {
            name: "Temperature of the cell",
            about: Phrase("about-cell-temperature"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).cell_temperature(),
        },
        Tab::Almond => PlotKind {
            name: "Almond and flow",
            about: Phrase("about-almond"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).almond(),
        },
        Tab::Spectators => PlotKind {
            name: "Spectators and fireball",
            about: Phrase("about-spectators"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).spectators(),
        },
        Tab::Rapidity => PlotKind {
            name: "Rapidity",
            about: Phrase("about-rapidity"),
            make_chart: |state, _| distributions::rapidities(&state.snapshot),
        },
        Tab::TransverseSlopes => PlotKind {
            name: "Transverse slopes",
            about: Phrase("about-transverse-slopes"),
            make_chart: |state, _| distributions::transverse_slopes(&state.snapshot),
        },
        Tab::OverFreeGas => OVER_FREE_GAS,
        Tab::Densities => DENSITIES,
        Tab::Slopes => SLOPES,
        Tab::WhatIf => PlotKind {
            name: "What if: difference",
            about: Phrase("about-what-if"),
            make_chart: |state, purpose| TimeCharts::new(state, purpose).difference(),
        },
    }
}

/// The plot that this run has in a `place`.
pub fn kind_in(place: PlotPlace, state: &WindowState) -> PlotKind {
    let snapshot = &state.snapshot;
    let has_free_gas = snapshot.main.latest.free.is_some();

    let [first, second] = if snapshot.is_collision() {
        COLLISION_PLOTS
    } else if snapshot.main.latest.profile.is_some() {
        HALVES_PLOTS
    } else if waves::has_sound_wave(snapshot) {
        [FLOW, SOUND]
    } else if snapshot.main.latest.wave.is_some() {
        [FLOW, kind_of(Tab::PressureProfile)]
    } else if !snapshot.has_volume() {
        [PARTICLES, SLOPES]
    } else if state.view.over_free_gas && has_free_gas {
        [OVER_FREE_GAS, SLOPES]
    } else {
        [DENSITIES, SLOPES]
    };

    match place {
        PlotPlace::First => first,
        PlotPlace::Second => second,
        PlotPlace::Third => kind_of(state.shown_plot()),
        PlotPlace::SpectralFunction => SPECTRAL_FUNCTION,
        PlotPlace::CrossSection => CROSS_SECTION,
    }
}

//! Which plots there are, with their names and explanations.

use hadronbox_core::charts::Chart;
use hadronbox_core::live::Tab;
use hadronbox_core::studies::whole_gas::Series;

use super::time_charts::{Purpose, TimeCharts};
use super::{distributions, equation_of_state, hadron, nature, phase_diagram, profile};
use crate::state::{PlotPlace, WindowState};

/// A plot as the user meets it.
#[derive(Clone, Copy)]
pub struct PlotKind {
    pub name: &'static str,
    /// Its tooltip.
    pub about: &'static str,
    pub make_chart: fn(&mut WindowState, Purpose) -> Chart,
}

/// The two plots that a box always has.
pub const DENSITIES: PlotKind = PlotKind {
    name: "Densities",
    about: "Particles per fm³, as the mean of all boxes with its error band. Dashed: the free gas \
            that the open reactions lead to, which follows from the energy and from what they conserve.",
    make_chart: |state, purpose| TimeCharts::new(state, purpose).densities(),
};
const SLOPES: PlotKind = PlotKind {
    name: "Inverse slopes",
    about: "Each species' spectrum falls as exp(−K/T); this is its T. When all agree, that is the \
            temperature. Dashed: the free gas.",
    make_chart: |state, purpose| TimeCharts::new(state, purpose).slopes(),
};

/// Two other ways to show the first of them.
pub const OVER_FREE_GAS: PlotKind = PlotKind {
    name: "Densities ÷ free gas",
    about: "Each density over that of the free gas that the open reactions lead to. \
            In equilibrium all curves meet at 1.",
    make_chart: |state, purpose| TimeCharts::new(state, purpose).over_free_gas(),
};
const PARTICLES: PlotKind = PlotKind {
    name: "Particles",
    about: "The mean number of particles in one event. The file has no volume.",
    make_chart: |state, purpose| TimeCharts::new(state, purpose).densities(),
};

/// The two on a hadron's card.
const SPECTRAL_FUNCTION: PlotKind = PlotKind {
    name: "Spectral function",
    about: "How likely each mass is for this resonance. The shorter its life, the wider the peak.",
    make_chart: |state, _| hadron::spectral_function(state),
};
const CROSS_SECTION: PlotKind = PlotKind {
    name: "Cross section",
    about: "How large a target the two are for each other, against their energy √s in their own \
            frame. 10 mb is 1 fm². Over it lie the energies at which such pairs meet in the gas \
            now, and at which they collide. Of those two, only the shapes count.",
    make_chart: |state, _| hadron::cross_section(state),
};

/// The first two plots of a box that started with two halves.
const HALVES_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Profile",
        about: "The gas from left to right, as the mean of all boxes. The walls are periodic, so \
                the two ends of this plot are neighbours.",
        make_chart: |state, _| profile::along_the_box(&state.snapshot),
    },
    PlotKind {
        name: "Unevenness",
        about: "How much the two halves still differ. Baryons diffuse, and their unevenness only \
                falls. A hot half pushes, and swings against the cold one as a sound wave.",
        make_chart: |state, purpose| profile::unevenness(state, purpose),
    },
];

/// The two that take their place in a nuclear collision.
const COLLISION_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Rapidity",
        about: "Particles per collision and unit of rapidity y, a measure of speed along the \
                beam. The target is at y = 0. Nucleons that nothing struck are left out.",
        make_chart: |state, _| distributions::rapidities(&state.snapshot),
    },
    PlotKind {
        name: "Transverse slopes",
        about: "The inverse slope of the spectrum of transverse mass, against rapidity.",
        make_chart: |state, _| distributions::transverse_slopes(&state.snapshot),
    },
];

/// The choices for the third plot.
pub fn kind_of(tab: Tab) -> PlotKind {
    match tab {
        Tab::Spectra => PlotKind {
            name: "Energy spectra",
            about: "How many particles have each kinetic energy, per volume of momentum space. A \
                    thermal gas gives straight lines, all equally steep. Dashed: the Boltzmann \
                    fit. Grey: the nucleons' fit just before the gas was last disturbed.",
            make_chart: |state, _| distributions::spectra(&state.snapshot),
        },
        Tab::SlopeGaps => PlotKind {
            name: "Slopes minus the pion's",
            about: "Each inverse slope minus that of the pions. All are zero in thermal \
                    equilibrium.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).slope_gaps(),
        },
        Tab::Fugacity => PlotKind {
            name: "Fugacity",
            about: "A species' density over that of a free gas of it at the measured temperature. \
                    It is 1 in chemical equilibrium with every reaction on. For K, N and Λ, it is \
                    the geometric mean of \
                    particles and antiparticles.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).fugacity(),
        },
        Tab::Rates => PlotKind {
            name: "Reaction rates",
            about: "How often each group of reactions runs forward, per volume and time.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).rates(),
        },
        Tab::Balance => PlotKind {
            name: "Production − absorption",
            about: "Excitations, decays and multi-particle reactions, less their reverses. \
                    Detailed balance makes it zero.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).net_production(),
        },
        Tab::Masses => PlotKind {
            name: "Resonance masses",
            about: "A short-lived particle has a spread of masses. Dashed: its spectral function \
                    times the thermal weight, which favours light ones.",
            make_chart: |state, _| distributions::masses(&state.snapshot, state.shown_resonance()),
        },
        Tab::Relaxation => PlotKind {
            name: "Relaxation times",
            about: "The densities since the last intervention. Dashed: one exponential fitted to \
                    each. Its time τ says how fast that species settles.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).relaxation(),
        },
        Tab::State => PlotKind {
            name: "Equation of state",
            about: "The temperature against the energy density. Dashed: the free gas at the same \
                    baryon density, with every reaction on. Click a scanned point to open its box.",
            make_chart: |state, _| equation_of_state::chart(state),
        },
        Tab::PhaseDiagram => PlotKind {
            name: "Phase diagram",
            about: "The temperature against the baryon chemical potential μ_B, which rises with the \
                    excess of matter over antimatter. Collisions of nuclei freeze out on the curve. \
                    Click anywhere to open the whole hadron gas there.",
            make_chart: |state, _| phase_diagram::chart(&state.snapshot),
        },
        Tab::Lattice => PlotKind {
            name: "Against lattice QCD",
            about: "Pressure, energy density and entropy density. Bands: quarks and gluons, by \
                    lattice QCD (HotQCD, 2014). Dashed: the free hadron gas. Dots: scanned boxes, \
                    and this one if its μ_B is near zero.",
            make_chart: |state, _| nature::series(state, Series::Equation),
        },
        Tab::Yields => PlotKind {
            name: "Yields",
            about: "How many of each particle a detector would count after all decays, per π⁺. \
                    Rings: the experiment whose freeze-out point is nearest to this box.",
            make_chart: |state, _| nature::yields(&state.snapshot),
        },
        Tab::KaonRatio => PlotKind {
            name: "K⁺/π⁺",
            about: "Kaons per pion against the energy of a collision of nuclei. Dashed: the free \
                    gas along the freeze-out curve. This box shows if it is near that curve.",
            make_chart: |state, _| nature::kaon_ratio(&state.snapshot),
        },
        Tab::Settling => PlotKind {
            name: "Time to equilibrate",
            about: "How long a gas takes to make its strange hadrons, or its antibaryons, if it \
                    starts without them.",
            make_chart: |state, _| nature::series(state, Series::Settling),
        },
        Tab::Transport => PlotKind {
            name: "Viscosity and diffusion",
            about: "The shear viscosity over the entropy density, and the diffusion constant of \
                    baryon number, with all species.",
            make_chart: |state, _| nature::series(state, Series::Transport),
        },
        Tab::OverFreeGas => OVER_FREE_GAS,
        Tab::Densities => DENSITIES,
        Tab::Slopes => SLOPES,
        Tab::WhatIf => PlotKind {
            name: "What if: difference",
            about: "The twin's densities minus those of this run.",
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

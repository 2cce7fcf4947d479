//! Refuses records that no run can have written, whatever its physics.
//!
//! The checksum catches accidents. These checks are for a file that was made up: they bound what
//! is allocated for it, and keep from the engine what would hang it or make it panic.

use super::Damage;
use super::common::{Directions, SavedProfile, SavedRow};
use super::fireball::SavedFireball;
use super::motion::{SavedExpanded, SavedGrowth, SavedWave};
use super::version2::{SavedBlock, SavedBox, SavedEnsemble, SavedParticle, SavedRun, SavedTally};
use crate::live::measure::averages::MOST_BLOCKS;
use crate::live::measure::history::MOST_ROWS;
use crate::live::run::plan::MOST_BOXES;
use crate::observables::GROUPS;
use crate::scenario::limits::MAX_TIME;

/// No run counts this far, and the counts of all its boxes still add up without overflow.
const MOST_COUNTED: u64 = 1_000_000_000_000_000;
/// No length, momentum or sum comes near this, in GeV and fm.
const LARGEST_NUMBER: f64 = 1e18;

fn require(holds: bool, otherwise: Damage) -> Result<(), Damage> {
    if holds { Ok(()) } else { Err(otherwise) }
}

/// The whole file.
pub fn run(run: &SavedRun) -> Result<(), Damage> {
    let is_past = |time: f64| (0.0..=run.time).contains(&time);
    require(
        (0.0..=MAX_TIME).contains(&run.furthest)
            && (0.0..=run.furthest).contains(&run.time)
            && run.physics_change.is_none_or(|change| is_past(change.at)),
        "its times are impossible",
    )?;

    // The twin is made as soon as the run goes on from the fork.
    let fits_the_fork = match (&run.what_if, &run.twin) {
        (Some(fork), Some(twin)) => is_past(fork.at) && twin.boxes.len() == run.main.boxes.len(),
        (Some(fork), None) => (run.time..=MAX_TIME).contains(&fork.at),
        (None, twin) => twin.is_none() && run.twin_rows.is_empty(),
    };
    require(fits_the_fork, "its twin does not fit its what-if")?;

    for rows in [&run.rows, &run.twin_rows] {
        require(
            are_sound_rows(rows, run.furthest),
            "its curves are impossible",
        )?;
    }
    for each in [&run.main].into_iter().chain(&run.twin) {
        ensemble(each, run.time)?;
    }
    Ok(())
}

fn are_sound_rows(rows: &[SavedRow], furthest: f64) -> bool {
    rows.len() <= MOST_ROWS
        && rows.is_sorted_by(|earlier, later| earlier.time < later.time)
        && rows.iter().all(|row| is_sound_row(row, furthest))
}

fn is_sound_row(row: &SavedRow, furthest: f64) -> bool {
    (0.0..=furthest).contains(&row.time)
        && row.replicas.len() <= GROUPS
        && row.profile.as_ref().is_none_or(is_sound_profile)
        && row.expanded.as_ref().is_none_or(SavedExpanded::is_sound)
        && row.wave.as_ref().is_none_or(SavedWave::is_sound)
        && row.fireball.as_ref().is_none_or(SavedFireball::is_sound)
}

fn is_sound_profile(profile: &SavedProfile) -> bool {
    let sums = profile.slabs.iter().flatten().chain([&profile.wave]);

    (1.0..=LARGEST_NUMBER).contains(&profile.side)
        && (1.0..=f64::from(MOST_BOXES)).contains(&profile.boxes)
        && are_sizes(sums.map(|sum| sum.abs()))
}

fn ensemble(ensemble: &SavedEnsemble, time: f64) -> Result<(), Damage> {
    let is_past = |moment: f64| (0.0..=time).contains(&moment);
    let boxes = &ensemble.boxes;

    require(
        (1..=MOST_BOXES as usize).contains(&boxes.len())
            && boxes
                .iter()
                .all(|each| is_sound_box(each) && is_past(each.meter.time)),
        "its boxes are impossible",
    )?;
    require(
        are_sound_counts(&ensemble.counted)
            && is_sound_row(&ensemble.latest, time)
            && ensemble.averages.census.is_sound()
            && are_sizes(
                ensemble
                    .averages
                    .histograms
                    .momenta
                    .iter()
                    .flatten()
                    .copied(),
            )
            && is_past(ensemble.block_start)
            && is_past(ensemble.change)
            && ensemble.blocks.len() <= MOST_BLOCKS
            && ensemble
                .blocks
                .iter()
                .chain([&ensemble.filling])
                .all(is_sound_block),
        "its measurements are impossible",
    )
}

fn is_sound_box(saved: &SavedBox) -> bool {
    (1.0..=LARGEST_NUMBER).contains(&saved.side)
        && saved.growth.as_ref().is_none_or(SavedGrowth::is_sound)
        && saved.crowding.is_sound()
        && saved.meter.crowding.is_sound()
        && saved.reactions <= MOST_COUNTED
        && saved.next_id <= MOST_COUNTED
        && are_sound_counts(&saved.counts)
        && are_sound_counts(&saved.meter.reactions)
        && saved.particles.iter().all(is_drawable)
}

/// A particle that goes on must pass more checks, which need the model.
fn is_drawable(particle: &SavedParticle) -> bool {
    let vectors = [particle.origin, particle.velocity, particle.momentum.p];

    particle.mass > 0.0
        && are_sizes([particle.mass, particle.momentum.e, particle.since])
        && are_sizes(vectors.into_iter().flatten().map(f64::abs))
}

fn is_sound_block(block: &SavedBlock) -> bool {
    let spectra = block.histograms.kinetic.iter().flatten().flatten();
    let masses = block
        .histograms
        .masses
        .iter()
        .chain(&block.histograms.momenta)
        .flatten();

    block.tallies.len() <= GROUPS
        && block.tallies.iter().all(is_sound_tally)
        && are_sound_counts(&block.channels)
        && are_sizes(spectra.chain(masses).copied())
}

fn is_sound_tally(tally: &SavedTally) -> bool {
    let has_sound_sums = tally.families.iter().all(|sums| {
        are_sizes([sums.count, sums.mass, sums.kinetic_energy, sums.pressure])
            && are_sizes(sums.inverse_mass)
            && are_sizes(sums.charges.map(f64::abs))
    });

    has_sound_sums
        && tally.census.is_sound()
        && are_sizes([tally.snapshots, tally.volume, tally.exposure])
        && are_sizes(tally.reactions.iter().flatten().copied())
}

fn are_sound_counts(counts: &[Directions<u64>]) -> bool {
    counts.iter().flatten().all(|count| *count <= MOST_COUNTED)
}

/// Whether none is negative, huge or NaN.
pub fn are_sizes(numbers: impl IntoIterator<Item = f64>) -> bool {
    numbers
        .into_iter()
        .all(|number| (0.0..=LARGEST_NUMBER).contains(&number))
}

//! Sums the lists of a file into frames, and follows the conserved quantities of each box.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use hadronbox_engine::cascade::Totals;
use hadronbox_engine::hadrons::{Charges, FamilyId, HadronTable, PdgCode, StateId};
use hadronbox_engine::kinematics::{DVec3, FourVector};
use hadronbox_engine::reactions::Physics;

use super::frames::Frames;
use super::pictures::{Picture, Pictures};
use super::region::{FILLED, Region};
use super::rest_frame::RestFrame;
use crate::formats::lists::{List, Notes, Row};
use crate::observables::{Drift, FamilySums, Measurement, Survey, Tally, pair_fugacity};

/// In one file.
const MOST_SPECIES: usize = 10_000;
/// A list after one with this many resonances has none by chance once in 150 times.
const SURELY_RESONANCES: usize = 5;
/// Lists that may turn out to be the last of their boxes wait with at most this many rows in all.
const MOST_WAITING_ROWS: usize = 2_000_000;
/// Fewer particles than this say too little of the volume that they fill.
const ENOUGH_TO_FILL: usize = 100;

/// The codes of K⁰ and K⁺.
pub const NEUTRAL_KAON: i32 = 311;
const CHARGED_KAON: i32 = 321;

/// How the lists are to be measured.
pub struct Setup {
    pub physics: Arc<Physics>,
    /// In fm³. It overrides what the lists record.
    pub volume: Option<f64>,
    /// Of the box that is drawn, in fm, if it is not simply the cube of its volume.
    pub edges: Option<DVec3>,
    /// How many of the file's particles make one real one.
    pub test_particles: f64,
    /// That of the file's boxes together, if they move.
    pub common_frame: Option<RestFrame>,
    /// Whether hadronbox has written the file.
    pub is_ours: bool,
    pub wants_pictures: bool,
}

/// All that has been measured so far.
pub struct Measurer {
    pub setup: Setup,
    pub frames: Frames,
    pub pictures: Pictures,
    pub census: Census,
    pub notes: Notes,
    /// The worst of any box, against its own first list.
    pub drift: Drift,
    boxes: HashMap<u64, FollowedBox>,
    /// The number of the box that is drawn, and the bounds of its first list.
    drawn: Option<(u64, Region)>,
    waiting_rows: usize,
    has_seen_forced_decays: bool,
}

/// What the lists hold together.
#[derive(Default)]
pub struct Census {
    /// By PDG code. Looking one up in the hadron table takes a search.
    pub species: BTreeMap<i32, ListedSpecies>,
    pub lists: u64,
    pub has_places: bool,
    /// Of the boxes that have lists: their number, Σ w and Σ w² of their weights, and Σ w E.
    pub boxes: usize,
    pub weights: f64,
    pub squared_weights: f64,
    pub energy: f64,
    /// Of the boxes that move: their number, and the sums of their velocities and their speeds.
    pub moving_boxes: usize,
    pub velocity: DVec3,
    pub speed: f64,
}

/// What a PDG code in a file stands for.
#[derive(Clone, Copy)]
pub struct ListedSpecies {
    pub family: FamilyId,
    /// None if the hadron table lacks it.
    pub state: Option<StateId>,
    /// How many rows have it.
    pub rows: u64,
    /// None if the code does not tell.
    charges: Option<Charges>,
    is_resonance: bool,
}

/// A box that has not ended yet.
struct FollowedBox {
    /// Its place among the boxes that have lists.
    index: usize,
    frame: Option<RestFrame>,
    /// Of its first list, or of the first after an intervention.
    starting_totals: Option<Totals>,
    /// The latest list that was measured: its time, its length and its first momentum.
    latest: Option<(f64, usize, DVec3)>,
    resonances: usize,
    /// A list whose resonances have vanished. It is left out if it stays the last.
    waiting: Option<List>,
}

/// What one list adds to its frame, and what it tells of its box.
#[derive(Default)]
struct Sums {
    tally: Tally,
    totals: Totals,
    resonances: usize,
}

impl Measurer {
    /// Before the first list.
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            frames: Frames::default(),
            pictures: Pictures::default(),
            census: Census::default(),
            notes: Notes::default(),
            drift: Drift::default(),
            boxes: HashMap::new(),
            drawn: None,
            waiting_rows: 0,
            has_seen_forced_decays: false,
        }
    }

    /// Measures a list, or keeps it until it is known whether it is the last of its box.
    pub fn add(&mut self, list: List) -> Result<(), String> {
        let number = list.box_number;
        let mut followed = match self.boxes.remove(&number) {
            Some(followed) => followed,
            None => self.begin_box(&list),
        };

        if let Some(waiting) = followed.waiting.take() {
            self.waiting_rows -= waiting.rows.len();
            self.measure(waiting, &mut followed)?;
        }

        if followed.latest.is_some() && followed.latest == fingerprint(&list) {
            self.notes.remark("repeat", || {
                "A list that repeats the one before it in its box is left out.".into()
            });
        } else if self.has_lost_its_resonances(&list, &followed) {
            self.waiting_rows += list.rows.len();
            followed.waiting = Some(list);
        } else {
            self.measure(list, &mut followed)?;
        }

        self.boxes.insert(number, followed);
        Ok(())
    }

    /// No more lists of this box will come.
    pub fn end_box(&mut self, number: u64) {
        let Some(last) = self.boxes.remove(&number).and_then(|it| it.waiting) else {
            return;
        };

        self.waiting_rows -= last.rows.len();
        self.has_seen_forced_decays = true;
        self.notes.remark("forced decays", || {
            format!(
                "The last list, at {} fm/c, is left out: its resonances have all been made to \
                 decay, as SMASH does with Force_Decays_At_End.",
                last.time().unwrap_or(0.0)
            )
        });
    }

    /// What an intervention puts in is no drift, so the drift is measured anew from the next list.
    pub fn note_intervention(&mut self, number: u64) {
        if let Some(followed) = self.boxes.get_mut(&number) {
            followed.starting_totals = None;
        }
    }

    fn begin_box(&mut self, list: &List) -> FollowedBox {
        let frame = RestFrame::of_box(&list.rows, self.setup.common_frame);
        let energy = |row: &Row| row.weight * FourVector::on_shell(row.mass, row.momentum).e;

        let census = &mut self.census;
        census.boxes += 1;
        census.weights += list.weight;
        census.squared_weights += list.weight * list.weight;
        census.energy += list.weight * list.rows.iter().map(energy).sum::<f64>();

        if let Some(frame) = frame {
            census.moving_boxes += 1;
            census.velocity += frame.velocity();
            census.speed += frame.velocity().length();
        }

        FollowedBox {
            index: census.boxes - 1,
            frame,
            starting_totals: None,
            latest: None,
            resonances: 0,
            waiting: None,
        }
    }

    fn has_lost_its_resonances(&self, list: &List, followed: &FollowedBox) -> bool {
        // Once one box has shown that decays are forced, any resonance at all is a sign.
        let enough = if self.has_seen_forced_decays {
            1
        } else {
            SURELY_RESONANCES
        };

        !self.setup.is_ours
            && followed.resonances >= enough
            && (1..=MOST_WAITING_ROWS - self.waiting_rows).contains(&list.rows.len())
            && !list.rows.iter().any(|row| PdgCode(row.pdg).is_resonance())
    }

    fn measure(&mut self, list: List, followed: &mut FollowedBox) -> Result<(), String> {
        let volume = self.setup.volume.or(list.volume);
        let bounds = Region::around(&list.rows).filter(|_| list.has_places);
        self.doubt(&list, followed, bounds, volume);

        // Without a volume, each box counts as one unit of it, so that densities are yields.
        let lorentz_factor = followed.frame.map_or(1.0, RestFrame::lorentz_factor);
        let own_volume = volume.map_or(1.0, |volume| volume * lorentz_factor);
        let region = bounds.map(|bounds| bounds.to_fill(list.rows.len(), volume));

        let mut sums = Sums::default();
        self.frames.add(list.time(), list.ordinal, |measurement| {
            let physics = &self.setup.physics;
            sums = self
                .census
                .count(physics, &list, followed.frame, region, measurement);

            sums.tally.snapshots = list.weight;
            sums.tally.volume = list.weight * own_volume * self.setup.test_particles;
            *measurement.group(followed.index) += &sums.tally;
        })?;
        if self.census.species.len() > MOST_SPECIES {
            return Err(format!(
                "a file may have at most {MOST_SPECIES} different species"
            ));
        }

        let start = followed.starting_totals.get_or_insert(sums.totals);
        self.drift = self.drift.worst(Drift::between(start, &sums.totals));
        followed.resonances = sums.resonances;
        followed.latest = fingerprint(&list);

        self.census.has_places |= bounds.is_some();
        self.offer_picture(list, bounds, volume);
        Ok(())
    }

    fn doubt(
        &mut self,
        list: &List,
        followed: &FollowedBox,
        bounds: Option<Region>,
        volume: Option<f64>,
    ) {
        if !list.is_simultaneous() {
            self.notes.remark("own times", || {
                "Each particle has a time of its own. A list counts at the time of its latest."
                    .into()
            });
        }

        if let (Some((before, ..)), Some(now)) = (followed.latest, list.time())
            && now < before
        {
            self.notes.warn("time goes back", || {
                format!(
                    "In one box the time goes back from {before} to {now} fm/c. If these are two \
                     boxes, give them different event numbers, or an end line between them."
                )
            });
        }

        if let (Some(bounds), Some(volume), ENOUGH_TO_FILL..) = (bounds, volume, list.rows.len()) {
            let spanned = bounds.volume_behind(list.rows.len());

            if !(FILLED * volume..volume / FILLED).contains(&spanned) {
                self.notes.warn("volume", || {
                    format!(
                        "A list spans {spanned:.0} fm³, but its volume is taken to be {volume} \
                         fm³. Check the volume; in open space, densities mean nothing."
                    )
                });
            }
        }
    }

    fn offer_picture(&mut self, list: List, bounds: Option<Region>, volume: Option<f64>) {
        let Some(time) = list
            .time()
            .filter(|_| self.setup.wants_pictures && list.has_places)
        else {
            return;
        };

        let first = (list.box_number, bounds.unwrap_or_default());
        let (drawn, bounds) = *self.drawn.get_or_insert(first);
        if list.box_number == drawn {
            self.pictures.offer(Picture {
                time,
                cube: self
                    .setup
                    .edges
                    .map_or(bounds.to_draw(volume), |edges| bounds.with_edges(edges)),
                rows: list.rows,
            });
        }
    }
}

impl Census {
    /// Counts a list into the histograms of `measurement`, and returns its other sums. It moves in
    /// this `frame`, and should fill this `region`.
    fn count(
        &mut self,
        physics: &Physics,
        list: &List,
        frame: Option<RestFrame>,
        region: Option<Region>,
        measurement: &mut Measurement,
    ) -> Sums {
        let mut sums = Sums::default();
        let mut survey = Survey::default();
        self.lists += 1;
        let kaon_strangeness = mean_strangeness_of_kaons(&list.rows);

        for row in &list.rows {
            let identify = || ListedSpecies::new(&physics.hadrons, row.pdg);
            let species = self.species.entry(row.pdg).or_insert_with(identify);
            species.rows += 1;

            let charges = species.charges.unwrap_or(Charges {
                electric: row.charge.unwrap_or(0),
                ..Charges::default()
            });
            let mut particle = row.particle();

            // Conservation is checked with the file's own numbers, in the file's own frame.
            let energy = row.energy.unwrap_or(particle.momentum.e);
            sums.totals.momentum = sums.totals.momentum + FourVector::new(energy, row.momentum);
            sums.totals.charges += charges;
            sums.resonances += usize::from(species.is_resonance);

            if let Some(frame) = frame {
                let momentum = frame.boost(particle.momentum).p;
                particle = Row { momentum, ..*row }.particle();
            }

            let weight = list.weight * row.weight;
            let ListedSpecies { family, state, .. } = *species;
            let mut own_sums = FamilySums::of(&particle, charges);
            let (paired, counts) = (&mut sums.tally.paired, &mut sums.tally.census.counts);

            if PdgCode(row.pdg).is_mixed_kaon() {
                own_sums.charges.strangeness = kaon_strangeness;
                for (code, sign) in [(NEUTRAL_KAON, 1.0), (-NEUTRAL_KAON, -1.0)] {
                    let share = 0.5 * (1.0 + sign * kaon_strangeness);
                    pair_fugacity::count_in(paired, code, row.mass, share * weight);
                    counts.count_in(code, share * weight);
                }
            } else {
                pair_fugacity::count_in(paired, row.pdg, row.mass, weight);
                counts.count_in(row.pdg, weight);
            }

            sums.tally.count_in(family, own_sums * weight);
            measurement.histogram(physics, family, state, &particle, weight);
            survey.add(
                particle.momentum,
                region.map(|it| it.fraction(row.position)),
            );
        }

        measurement.histograms.irregularity += survey.finish() * list.weight.abs();
        sums
    }

    /// Whether any list has a resonance.
    pub fn has_resonances(&self) -> bool {
        self.species.values().any(|species| species.is_resonance)
    }
}

impl ListedSpecies {
    fn new(hadrons: &HadronTable, pdg: i32) -> Self {
        let state = hadrons.state_with_pdg(pdg);
        let in_table = state.map(|state| hadrons.charges_of(state));

        Self {
            family: hadrons.family_of_pdg(pdg),
            state,
            rows: 0,
            charges: in_table.or(PdgCode(pdg).charges()),
            is_resonance: PdgCode(pdg).is_resonance(),
        }
    }
}

/// K⁰ long and short do not show whether they were K⁰ or K̄⁰. By isospin, those are in the proportion of
/// K⁺ and K⁻, so each is counted with the mean strangeness of these.
fn mean_strangeness_of_kaons(rows: &[Row]) -> f64 {
    let count = |code| rows.iter().filter(|row| row.pdg == code).count() as f64;
    let [positive, negative] = [CHARGED_KAON, -CHARGED_KAON].map(count);

    (positive - negative) / (positive + negative).max(1.0)
}

/// Enough of a list to know it again.
fn fingerprint(list: &List) -> Option<(f64, usize, DVec3)> {
    Some((list.time()?, list.rows.len(), list.rows[0].momentum))
}

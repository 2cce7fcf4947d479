//! The forward and backward rate of each reaction in a collision history, and which do not balance.
//!
//! In detailed balance the F forward and B backward reactions of a channel differ by chance alone,
//! and by no more than two independent counts would:
//!
//! ```text
//! |F − B| ≲ √(F + B)
//! ```

use std::collections::BTreeMap;

use hadronbox_engine::hadrons::{Category, HadronTable, Names, PdgCode};
use serde::Serialize;

use super::reaction_counter::{Channel, ReactionCounter};
use crate::observables::{Estimate, Finding, Status, errors_among};

/// The two rates may differ by this fraction of their mean, apart from their errors.
const ALLOWED: f64 = 0.02;
/// The probability that any reaction of a balanced gas is named.
const FALSE_ALARMS: f64 = 0.01;
/// Fewer reactions than this cannot show a fault, and are no trial.
const FEWEST_TO_FAIL: u64 = 10;
/// With fewer than this, the error is above 20%, and a reaction is not said to balance.
const FEWEST_TO_PASS: u64 = 100;
/// The verdict names at most this many.
const MOST_NAMED: usize = 4;

/// How finely reactions are told apart. Each reaction is counted at each level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    /// Such as `Delta ↔ N pi`.
    Multiplets,
    /// Such as `2 ↔ 5 particles`. It gathers reactions that are too rare one by one.
    Sizes,
    /// Such as `Delta++ ↔ p pi+`.
    Charges,
    /// Such as `R ↔ R pi`. It gathers reactions between the same kinds of particle.
    Groups,
}

/// One reaction with its reverse.
#[derive(Clone, Debug, Serialize)]
pub struct Rate {
    pub reaction: String,
    pub level: Level,
    /// The counts in the window. A reaction that is its own reverse has no backward one.
    pub forward: u64,
    pub backward: Option<u64>,
    /// In the unit that [`Rates`] names.
    pub forward_rate: Estimate,
    pub backward_rate: Option<Estimate>,
    pub balances: Status,
}

/// All reactions within a window of time.
#[derive(Clone, Debug, Serialize)]
pub struct Rates {
    #[serde(rename = "window_fm")]
    pub window: [f64; 2],
    pub unit: &'static str,
    /// By level, and then the most frequent first.
    pub reactions: Vec<Rate>,
}

/// The names of the two sides, the one with fewer particles first.
type Sides = [String; 2];

impl Rates {
    /// From `from` to `to` in fm/c, for so many `boxes` of this `volume` in fm³. Test particles
    /// count as further boxes.
    pub fn new(
        counter: &ReactionCounter,
        hadrons: &HadronTable,
        [from, to]: [f64; 2],
        boxes: f64,
        volume: Option<f64>,
    ) -> Self {
        let (from, channels) = counter.since(from);
        let exposure = boxes * volume.unwrap_or(1.0) * (to - from);
        let rate =
            |count: u64| Estimate::new(count as f64, (count as f64).sqrt()).scaled(1.0 / exposure);

        let mut counts: BTreeMap<(Level, Sides), [u64; 2]> = BTreeMap::new();
        for (channel, count) in channels {
            for (level, mut sides) in names_of(channel, hadrons) {
                let [incoming, outgoing] = channel.sizes;
                let is_backward = (incoming, &sides[0]) > (outgoing, &sides[1]);
                if is_backward {
                    sides.reverse();
                }
                counts.entry((level, sides)).or_default()[usize::from(is_backward)] += count;
            }
        }

        let mut reactions = Vec::new();
        for ((level, [left, right]), [forward, backward]) in counts {
            let backward = (left != right).then_some(backward);
            let suffix = if level == Level::Sizes {
                " particles"
            } else {
                ""
            };

            reactions.push(Rate {
                reaction: format!("{left} ↔ {right}{suffix}"),
                level,
                forward,
                backward,
                forward_rate: rate(forward),
                backward_rate: backward.map(rate),
                balances: Status::Yes,
            });
        }
        reactions.sort_by_key(|rate| (rate.level, std::cmp::Reverse(rate.count())));
        judge_each(&mut reactions);

        Self {
            window: [from, to],
            unit: volume.map_or("per fm/c", |_| "per fm³ and fm/c"),
            reactions,
        }
    }

    /// Whether detailed balance holds, with the reactions that break it.
    pub fn finding(&self) -> Finding {
        let with = |status: Status| {
            let reactions = self.reactions.iter();
            reactions.filter(move |rate| rate.balances == status && rate.backward.is_some())
        };

        // Where a whole multiplet fails, its charge states say nothing new.
        let mut failing: Vec<&Rate> = with(Status::No).collect();
        if failing.iter().any(|rate| rate.level == Level::Multiplets) {
            failing.retain(|rate| rate.level != Level::Charges);
        }
        // Nor does a group, beside the reactions that make it fail.
        if failing.iter().any(|rate| rate.level != Level::Groups) {
            failing.retain(|rate| rate.level != Level::Groups);
        }
        failing.sort_by(|a, b| b.significance().total_cmp(&a.significance()));

        if !failing.is_empty() {
            let named = failing.iter().take(MOST_NAMED).map(|rate| {
                let backward = rate.backward.unwrap_or(0);
                format!("{} runs {} : {backward}", rate.reaction, rate.forward)
            });
            let mut reason = named.collect::<Vec<_>>().join("; ");

            if failing.len() > MOST_NAMED {
                reason += &format!("; and {} more do not balance", failing.len() - MOST_NAMED);
            }
            return Finding::new(Status::No, reason);
        }

        let passing = with(Status::Yes).map(Rate::imbalance);
        match passing.map(|imbalance| imbalance.error).reduce(f64::min) {
            Some(error) => Finding::new(
                Status::Yes,
                format!(
                    "no reaction differs from its reverse; the most frequent is tested to {:.1}%",
                    100.0 * error
                ),
            ),
            None => Finding::new(Status::TooFew, "too few reactions to tell"),
        }
    }
}

impl Rate {
    /// In both directions.
    pub fn count(&self) -> u64 {
        self.forward + self.backward.unwrap_or(0)
    }

    /// 2 (F − B) / (F + B), with the error 2 / √(F + B).
    pub fn imbalance(&self) -> Estimate {
        let count = self.count() as f64;
        let net = self.forward as f64 - self.backward.unwrap_or(self.forward) as f64;

        Estimate::new(2.0 * net / count, 2.0 / count.sqrt())
    }

    /// By how many errors the imbalance exceeds what is allowed.
    fn significance(&self) -> f64 {
        let imbalance = self.imbalance();
        (imbalance.value.abs() - ALLOWED) / imbalance.error
    }
}

fn judge_each(reactions: &mut [Rate]) {
    let is_trial = |rate: &&Rate| rate.backward.is_some() && rate.count() >= FEWEST_TO_FAIL;
    let limit = errors_among(reactions.iter().filter(is_trial).count(), FALSE_ALARMS);

    for rate in reactions.iter_mut().filter(|rate| rate.backward.is_some()) {
        rate.balances = match rate.count() {
            FEWEST_TO_FAIL.. if rate.significance() > limit => Status::No,
            FEWEST_TO_PASS.. => Status::Yes,
            _ => Status::TooFew,
        };
    }
}

/// What goes in and what comes out, at each level that tells anything of this channel.
fn names_of(channel: &Channel, hadrons: &HadronTable) -> Vec<(Level, Sides)> {
    let mut names = Vec::new();

    if channel.sizes[0] != channel.sizes[1] {
        names.push((Level::Sizes, channel.sizes.map(|size| size.to_string())));
    }

    if let Some(codes) = &channel.codes {
        let sides = |name: &dyn Fn(i32) -> String| {
            codes.each_ref().map(|codes| {
                let all = codes.iter().map(|code| name(*code));
                let mut all: Vec<String> = all.collect();
                all.sort();
                all.join(" ")
            })
        };
        let names_of = |code| -> Names { hadrons.names_of_pdg(code) };

        names.push((Level::Multiplets, sides(&|code| names_of(code).multiplet)));
        names.push((Level::Charges, sides(&|code| names_of(code).state)));
        names.push((Level::Groups, sides(&kind_of)));
    }
    names
}

/// The kind of a particle: a nucleon N, a long-lived hyperon Y, a baryon resonance R, a pion, a kaon K, or
/// another meson M.
fn kind_of(pdg: i32) -> String {
    let code = PdgCode(pdg);
    let Some(charges) = code.charges() else {
        return "other".into();
    };

    let is_long_lived = code.long_lived_mass().is_some();
    let is_strange = charges.strangeness != 0 || code.is_mixed_kaon();

    let kind = match (charges.baryon.abs(), is_long_lived, is_strange) {
        _ if code.category() == Category::Other => "other",
        (0, ..) if matches!(pdg, 111 | 211 | -211) => "pi",
        (0, true, true) => "K",
        (0, ..) => "M",
        (_, false, _) => "R",
        (_, true, false) => "N",
        (_, true, true) => "Y",
    };

    if charges.baryon < 0 {
        format!("anti-{kind}")
    } else {
        kind.into()
    }
}

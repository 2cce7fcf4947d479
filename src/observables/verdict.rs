//! Whether the gas is in equilibrium, in plain words, from the measurements alone.

use serde::{Deserialize, Serialize};

use super::{Estimate, Histograms, Sample};
use crate::hadrons::FamilyId;
use crate::reactions::{BothWays, Group, GroupId};

/// A slope or fugacity with a larger relative error says nothing.
const VAGUE: f64 = 0.1;
/// A shorter stretch cannot tell a steady state from a slow drift. In fm/c.
const STEADY_TIME: f64 = 40.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    #[default]
    Measuring,
    TooFew,
    No,
    /// Nothing changes any more, but not at the values of equilibrium.
    Steady,
    Yes,
}

impl Status {
    pub fn word(self) -> &'static str {
        ["measuring", "cannot tell", "no", "only steady", "yes"][self as usize]
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub status: Status,
    /// The number behind it.
    pub reason: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub thermal: Finding,
    pub chemical: Finding,
    pub balance: Finding,
}

/// What a verdict rests on.
pub struct Evidence<'a> {
    pub sample: &'a Sample,
    pub histograms: &'a Histograms,
    /// The earlier and the later half of the same stretch of time, if that is long enough.
    pub halves: Option<[&'a Sample; 2]>,
    /// Of that stretch, in fm/c.
    pub length: f64,
}

/// A departure from equilibrium, as a fraction.
struct Gap {
    size: Estimate,
    allowed: f64,
    reason: String,
}

impl Gap {
    /// Leaving a verdict of yes takes more than withholding it, so that it does not flicker.
    fn excess(&self, was_met: bool) -> f64 {
        let (slack, sigmas) = if was_met { (1.5, 3.5) } else { (1.0, 2.0) };
        self.size.value.abs() - slack * self.allowed - sigmas * self.size.error
    }
}

fn worst(gaps: impl Iterator<Item = Gap>, was_met: bool) -> Option<(bool, String)> {
    let gap = gaps.max_by(|a, b| a.excess(was_met).total_cmp(&b.excess(was_met)))?;
    Some((gap.excess(was_met) <= 0.0, gap.reason))
}

impl Finding {
    fn new(status: Status, reason: impl Into<String>) -> Self {
        Self {
            status,
            reason: reason.into(),
        }
    }

    fn too_few() -> Self {
        Self::new(Status::TooFew, "too few particles to tell")
    }
}

impl Verdict {
    pub fn new(evidence: &Evidence, before: &Self) -> Self {
        let chemical = chemical(evidence, before.chemical.status);
        Self {
            thermal: thermal(evidence, before.thermal.status == Status::Yes),
            balance: balance(evidence, before.balance.status == Status::Yes),
            chemical,
        }
    }

    /// `reversible` says whether the rules allow an equilibrium at all. If they do not, a gap that
    /// is too small to measure still does not make one.
    pub fn overall(&self, reversible: bool) -> Status {
        let all = [
            self.thermal.status,
            self.chemical.status,
            self.balance.status,
        ];
        match self.chemical.status {
            Status::Yes if all == [Status::Yes; 3] && reversible => Status::Yes,
            Status::Yes if !reversible => Status::Steady,
            Status::Steady => Status::Steady,
            _ if all.contains(&Status::No) => Status::No,
            _ if all.contains(&Status::Measuring) => Status::Measuring,
            _ => Status::TooFew,
        }
    }
}

impl Evidence<'_> {
    /// 1/N. A box with exactly fixed energy and charge differs from the free gas by a few of these.
    fn finite_size(&self) -> f64 {
        self.sample.total().snapshots / self.sample.total().particles().max(1.0)
    }
}

fn thermal(evidence: &Evidence, was_met: bool) -> Finding {
    let (sample, allowed) = (evidence.sample, 0.02 + 1.5 * evidence.finite_size());
    let families = sample.physics().families();
    let sharp = |family| {
        sample
            .slope(family)
            .filter(|slope| slope.error < VAGUE * slope.value)
            .map(|slope| (family, slope))
    };
    let slopes: Vec<(FamilyId, Estimate)> = families
        .thermometers()
        .iter()
        .copied()
        .filter_map(sharp)
        .collect();
    let mut gaps = Vec::new();
    for (index, (first, a)) in slopes.iter().enumerate() {
        for (second, b) in &slopes[..index] {
            let size = Estimate::new(a.value - b.value, a.error.hypot(b.error))
                .scaled(2.0 / (a.value + b.value));
            let percent = Estimate::new(size.value.abs(), size.error).scaled(100.0);
            gaps.push(Gap {
                size,
                allowed,
                reason: format!(
                    "slopes of {} and {} differ by {percent:.1}%",
                    families[*second].symbol, families[*first].symbol
                ),
            });
        }
    }
    // A lone species has no other to agree with, but its spectrum must be straight.
    if let [(family, slope)] = slopes[..]
        && sample.total().family(family).count > 0.9 * sample.total().particles()
        && let Some(mean) = families
            .thermometer_index(family)
            .and_then(|index| evidence.histograms.spectrum_mean(index))
    {
        let size = Estimate::new(
            mean / slope.value - 1.0,
            1.0 / sample.independent(family).sqrt(),
        );
        let reason = format!(
            "the {} spectrum bends by {:.1}%",
            families[family].symbol,
            size.scaled(100.0)
        );
        gaps.extend((size.error < VAGUE).then_some(Gap {
            size,
            allowed,
            reason,
        }));
    }
    match worst(gaps.into_iter(), was_met) {
        Some((met, reason)) => Finding::new(if met { Status::Yes } else { Status::No }, reason),
        None => Finding::too_few(),
    }
}

fn chemical(evidence: &Evidence, before: Status) -> Finding {
    let (sample, Some([earlier, later])) = (evidence.sample, evidence.halves) else {
        return Finding::default();
    };
    let families = sample.physics().families();
    let common = |family: &FamilyId| {
        sample.total().family(*family).count > 0.02 * sample.total().particles()
    };
    let change = |family: FamilyId| {
        let (a, b) = (earlier.density(family), later.density(family));
        let size = Estimate::new(b.value - a.value, a.error.hypot(b.error))
            .scaled(2.0 / (a.value + b.value));
        let way = if size.value > 0.0 { "rose" } else { "fell" };
        Gap {
            size,
            allowed: 0.01,
            reason: format!(
                "{} density just {way} by {:.1}%",
                families[family].symbol,
                100.0 * size.value.abs()
            ),
        }
    };
    // The fugacity shows a slow drift sooner than any density does.
    let drift = later
        .pion_fugacity()
        .zip(earlier.pion_fugacity())
        .map(|(now, then)| {
            let reason = format!(
                "pion fugacity went from {:.2} to {:.2}",
                then.value, now.value
            );
            Gap {
                size: now.minus(then).scaled(1.0 / now.value),
                allowed: 0.01,
                reason,
            }
        });
    let changes = families.in_table().filter(common).map(change).chain(drift);
    if let Some((false, reason)) = worst(changes, matches!(before, Status::Yes | Status::Steady)) {
        return Finding::new(Status::No, reason);
    }
    let wrong = if evidence.length >= STEADY_TIME {
        Status::Steady
    } else {
        Status::No
    };
    match sample
        .pion_fugacity()
        .filter(|fugacity| fugacity.error < VAGUE * fugacity.value)
    {
        Some(fugacity) => {
            let size = Estimate::new(fugacity.value - 1.0, fugacity.error);
            let gap = Gap {
                size,
                allowed: 0.03 + 3.0 * evidence.finite_size(),
                reason: String::new(),
            };
            let met = gap.excess(before == Status::Yes) <= 0.0;
            Finding::new(
                if met { Status::Yes } else { wrong },
                format!("pion fugacity {fugacity:.2}"),
            )
        }
        None if sample
            .total()
            .family(sample.physics().hadrons.pion_family())
            .count
            == 0.0
            && sample.free_pions() > 100.0 =>
        {
            Finding::new(wrong, "no pions, where equilibrium has some")
        }
        None => Finding::too_few(),
    }
}

fn balance(evidence: &Evidence, was_met: bool) -> Finding {
    let groups = &evidence.sample.physics().groups;
    let counts = |group: GroupId| evidence.sample.total().reactions_in(group);
    let count_in = |chosen: fn(&Group) -> bool| -> f64 {
        let ids = groups.indices().filter(|id| chosen(&groups[*id]));
        ids.map(|id| counts(id).forward + counts(id).backward).sum()
    };
    let all = count_in(|_| true);
    let gap = |(id, group): (GroupId, &Group)| {
        let BothWays { forward, backward } = counts(id);
        let size = Estimate::new(
            2.0 * (forward - backward) / (forward + backward),
            2.0 / (forward + backward).sqrt(),
        );
        let reason = format!(
            "{}: rates differ by {:.0}%",
            group.label,
            100.0 * size.value.abs()
        );
        (group.has_two_directions() && size.error < 2.0 * VAGUE).then_some(Gap {
            size,
            allowed: 0.04,
            reason,
        })
    };
    let one_way = count_in(Group::is_irreversible);
    let size = Estimate::new(one_way / all, one_way.sqrt() / all);
    let irreversible = Gap {
        size,
        allowed: 0.003,
        reason: format!("{:.1}% of reactions have no reverse", 100.0 * size.value),
    };
    let gaps = groups
        .iter_enumerated()
        .filter_map(gap)
        .chain((one_way > 10.0 && size.value > 0.003).then_some(irreversible));
    match worst(gaps, was_met) {
        Some((false, reason)) => Finding::new(Status::No, reason),
        Some((true, _)) => {
            let both = groups
                .indices()
                .filter(|id| groups[*id].has_two_directions())
                .map(counts);
            let (gap, sum) = both.fold((0.0, 0.0), |(gap, sum), BothWays { forward, backward }| {
                (gap + (forward - backward).abs(), sum + forward + backward)
            });
            Finding::new(
                Status::Yes,
                format!(
                    "forward and backward rates differ by {:.1}%",
                    200.0 * gap / sum
                ),
            )
        }
        None if all > 100.0 && all == count_in(Group::is_elastic) => {
            Finding::new(Status::Yes, "elastic scattering is its own reverse")
        }
        None => Finding::new(Status::TooFew, "too few reactions to tell"),
    }
}

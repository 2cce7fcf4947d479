//! The nodes and links of the map, from the model's channels and the run's rates.
//!
//! A link follows the particle that a reaction changes. In Δ → N π it runs from Δ to N, and the
//! pion is its *companion*. So what flows along the links between baryons is baryon number.

use std::collections::BTreeSet;

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::ALLOWED_IMBALANCE;
use hadronbox_engine::hadrons::{FamilyId, SpeciesId};
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;
use hadronbox_engine::reactions::{
    BothWays, ChannelId, Direction, Group, GroupId, Physics, Selection,
};
use index_vec::IndexVec;

use crate::language::retell;

/// An open family shows at most so many species apart. The rest share one node.
const MOST_MEMBERS: usize = 16;
/// A net flow shows if it is this many errors, and more than the verdict allows.
const CLEAR_ERRORS: f64 = 3.0;

/// All that the map shows.
pub struct Network {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// The time over which the rates were counted, summed over the boxes, in fm/c.
    box_time: f64,
}

/// One species, or several of one family.
pub struct Node {
    pub symbol: String,
    pub family: FamilyId,
    pub species: Vec<SpeciesId>,
    pub is_baryon: bool,
    /// In the drawn box.
    pub count: u32,
}

/// The channels of one group that turn one node into another.
pub struct Link {
    /// The places of the two nodes, in the order of the forward direction.
    pub ends: [usize; 2],
    pub group: GroupId,
    pub channels: Vec<ChannelId>,
    pub companions: BTreeSet<FamilyId>,
    /// Per fm/c in one box.
    pub rates: BothWays<f64>,
}

impl Network {
    /// The `open` families have a node for each member.
    pub fn new(snapshot: &Snapshot, open: &BTreeSet<FamilyId>) -> Self {
        let averages = &snapshot.main.averages;
        let nodes = nodes(snapshot, open);
        let [from, to] = averages.span;

        Self {
            links: links(&snapshot.physics, &nodes, &snapshot.rates()),
            nodes,
            box_time: (to - from) * f64::from(snapshot.boxes),
        }
    }

    /// The direction that clearly prevails, if one does. For F and B reactions, chance alone gives
    /// F − B the error √(F + B).
    pub fn net_flow(&self, link: &Link) -> Option<Direction> {
        let BothWays { forward, backward } = link.rates.map(|rate| rate * self.box_time);
        let sum = forward + backward;
        let least = f64::max(CLEAR_ERRORS * sum.sqrt(), 0.5 * ALLOWED_IMBALANCE * sum);

        match forward - backward {
            gap if gap > least => Some(Direction::Forward),
            gap if gap < -least => Some(Direction::Backward),
            _ => None,
        }
    }

    /// One direction of a link as a reaction, such as `N + π → Δ`.
    pub fn equation(&self, physics: &Physics, link: &Link, direction: Direction) -> String {
        if let Some(group) = link.own_group(physics, direction) {
            return group.label.into();
        }

        let sides = &physics.channels[link.channels[0]].sides;
        let [left, right] = [0, 1].map(|side| {
            let mut terms = vec![bracketed(&self.nodes[link.ends[side]].symbol)];
            for place in 1..sides[side].len() {
                let species =
                    |id: &ChannelId| physics.channels[*id].sides[side].get(place).copied();
                let families = link
                    .channels
                    .iter()
                    .filter_map(species)
                    .map(|it| physics.hadrons.species[it].family);
                terms.push(bracketed(&symbols(physics, &families.collect())));
            }
            terms.join(" + ")
        });

        match direction {
            Direction::Forward => format!("{left} → {right}"),
            Direction::Backward => format!("{right} → {left}"),
        }
    }
}

impl Link {
    /// The directions that the model has.
    pub fn directions(&self, physics: &Physics) -> &'static [Direction] {
        if physics.groups[self.group].is_elastic() {
            &[Direction::Forward]
        } else {
            &Direction::BOTH
        }
    }

    /// Multi-particle production and absorption share a link, but each is a group by itself.
    fn own_group(&self, physics: &Physics, direction: Direction) -> Option<Group> {
        let group = physics.groups[self.group];

        group.is_irreversible().then_some(match direction {
            Direction::Forward => group,
            Direction::Backward => MULTI_ABSORPTION,
        })
    }

    /// The switches of one arrow: that of its group if it is all of that, or else its channels'.
    pub fn switches(&self, physics: &Physics, direction: Direction) -> Vec<Selection> {
        let group = &physics.groups[self.group];

        if let Some(own) = self.own_group(physics, direction) {
            vec![Selection::group(&own)]
        } else if self.channels.len() < physics.channels_in(self.group).count() {
            let switch = |id: &ChannelId| Selection::channel(physics, *id, Some(direction));
            self.channels.iter().map(switch).collect()
        } else if group.has_two_directions() {
            vec![Selection::group(group).only(direction)]
        } else {
            vec![Selection::group(group)]
        }
    }
}

/// The symbols of some families, with commas between them.
pub fn symbols(physics: &Physics, families: &BTreeSet<FamilyId>) -> String {
    let symbols = families
        .iter()
        .map(|id| retell(&physics.families()[*id].symbol));
    symbols.collect::<Vec<_>>().join(", ")
}

fn bracketed(symbols: &str) -> String {
    if symbols.contains(',') {
        format!("({symbols})")
    } else {
        symbols.into()
    }
}

fn nodes(snapshot: &Snapshot, open: &BTreeSet<FamilyId>) -> Vec<Node> {
    let physics = &snapshot.physics;
    let all_species = &physics.hadrons.species;
    let count_of = |id: &SpeciesId| {
        snapshot
            .picture
            .species_counts
            .get(*id)
            .copied()
            .unwrap_or(0)
    };
    let mut nodes = Vec::new();

    for family in physics.families().in_table() {
        let is_member =
            |id: &SpeciesId| all_species[*id].family == family && physics.has_species(*id);
        let members: Vec<SpeciesId> = all_species.indices().filter(is_member).collect();
        let shown_apart = if open.contains(&family) {
            MOST_MEMBERS
        } else {
            0
        };
        let (apart, together) = members.split_at(shown_apart.min(members.len()));

        let mut add = |symbol: &str, species: &[SpeciesId]| {
            nodes.push(Node {
                symbol: retell(symbol),
                family,
                species: species.to_vec(),
                is_baryon: all_species[species[0]].baryon_number != 0,
                count: species.iter().map(count_of).sum(),
            });
        };
        for id in apart {
            add(&all_species[*id].symbol, &[*id]);
        }
        if !together.is_empty() {
            add(&physics.families()[family].symbol, together);
        }
    }
    nodes
}

fn links(
    physics: &Physics,
    nodes: &[Node],
    rates: &IndexVec<ChannelId, BothWays<f64>>,
) -> Vec<Link> {
    let node_of = |side: &[SpeciesId]| {
        let changed = side.first()?;
        nodes.iter().position(|node| node.species.contains(changed))
    };
    let mut links: Vec<Link> = Vec::new();

    for (id, channel) in physics
        .channels
        .iter_enumerated()
        .filter(|(id, it)| it.is_in_model && *id != physics.absorption.channel)
    {
        let [Some(from), Some(to)] = channel.sides.each_ref().map(|side| node_of(side)) else {
            continue;
        };

        let known = links
            .iter()
            .position(|it| it.ends == [from, to] && it.group == channel.group);
        let place = known.unwrap_or_else(|| {
            links.push(Link {
                ends: [from, to],
                group: channel.group,
                channels: Vec::new(),
                companions: BTreeSet::new(),
                rates: BothWays::default(),
            });
            links.len() - 1
        });

        // A partner in a collision says more about a reaction than a second product does.
        let [incoming, outgoing] = &channel.sides;
        let companion = incoming.get(1).or(outgoing.get(1));

        let link = &mut links[place];
        link.channels.push(id);
        link.companions
            .extend(companion.map(|it| physics.hadrons.species[*it].family));
        link.rates += rates.get(id).copied().unwrap_or_default();

        if physics.group_of(id).is_irreversible() {
            let absorption = rates.get(physics.absorption.channel);
            link.rates.backward += absorption.map_or(0.0, |rates| rates.forward);
        }
    }
    links
}

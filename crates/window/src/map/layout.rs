//! Where the nodes and arrows of the map go. Lengths are in points.

use std::f32::consts::{PI, TAU};

use bevy_egui::egui::epaint::CubicBezierShape;
use bevy_egui::egui::{Color32, Pos2, Rect, Stroke, Vec2, vec2};
use hadronbox_engine::reactions::{Direction, Physics};

use super::network::{Network, Node};

/// The baryons' ring gets this share of the longer side, and the mesons' ring the rest.
const BARYON_SHARE: f32 = 0.68;
/// A ring of more mesons than this gets nearly half.
const FEW_MESONS: usize = 3;
/// A path is made of this many straight pieces.
const PIECES: u16 = 28;
/// The sizes below are those of a map whose shorter side has this length.
const FULL_SIZE: f32 = 420.0;
const LARGEST_RADIUS: f32 = 34.0;
const SMALLEST_RADIUS: f32 = 7.0;
const WIDEST_ARROW: f32 = 13.0;
/// Between the middles of two links that join the same nodes.
const LANE: f32 = 54.0;
/// With more links, there is no room for their numbers.
const FEW_LINKS: usize = 16;

/// The map in one area.
pub struct Layout {
    /// In the order of the network's nodes.
    pub discs: Vec<Disc>,
    pub arrows: Vec<Arrow>,
    /// The middle of each link.
    pub middles: Vec<Pos2>,
    pub is_crowded: bool,
}

/// One node.
pub struct Disc {
    pub centre: Pos2,
    pub radius: f32,
    /// Away from the middle of its ring, where its name has room.
    pub outward: Vec2,
}

/// One direction of a link.
pub struct Arrow {
    /// A place among the network's links.
    pub link: usize,
    pub direction: Direction,
    /// From its tail to its tip.
    pub path: Vec<Pos2>,
    pub width: f32,
}

impl Layout {
    /// A disc's area goes as its count. An arrow's width goes as the square root of its rate, since
    /// the rates span four powers of ten.
    pub fn new(network: &Network, physics: &Physics, area: Rect) -> Self {
        let is_crowded = network.links.len() > FEW_LINKS;
        let scale = (area.size().min_elem() / FULL_SIZE).clamp(0.5, 1.4);
        let discs = discs(&network.nodes, area, scale);

        let rates = network
            .links
            .iter()
            .flat_map(|it| [it.rates.forward, it.rates.backward]);
        let highest = rates.fold(f64::MIN_POSITIVE, f64::max);
        let width_of = |rate: f64| 1.0 + scale * WIDEST_ARROW * (rate / highest).sqrt() as f32;

        let mut arrows = Vec::new();
        let mut middles = Vec::new();
        for (index, link) in network.links.iter().enumerate() {
            let lane_width = scale * if is_crowded { 0.25 * LANE } else { LANE };
            let spine = spine(
                &discs,
                link.ends,
                lane_width * lane_of(network, physics, index),
                scale,
            );
            middles.push(spine[spine.len() / 2]);

            // The whole gas has dozens of links within its large families, which would hide the rest.
            if link.ends[0] == link.ends[1] && physics.hadrons.has_antiparticles() {
                continue;
            }

            for &direction in link.directions(physics) {
                let width = width_of(link.rates[direction]);
                let mut path = spine.clone();
                if direction == Direction::Backward {
                    path.reverse();
                }

                arrows.push(Arrow {
                    link: index,
                    direction,
                    path: shifted(&path, 0.5 * width + if is_crowded { 1.0 } else { 2.5 }),
                    width,
                });
            }
        }

        Self {
            discs,
            arrows,
            middles,
            is_crowded,
        }
    }
}

impl Arrow {
    /// The point that lies this `share` of the way from its tail to its tip.
    pub fn point_at(&self, share: f32) -> Pos2 {
        let place = share.clamp(0.0, 0.999) * (self.path.len() - 1) as f32;
        self.path[place as usize].lerp(self.path[place as usize + 1], place.fract())
    }

    /// The side that faces away from its reverse, at this `share` of the way.
    pub fn outside_at(&self, share: f32) -> Vec2 {
        (self.point_at(share + 0.02) - self.point_at(share - 0.02))
            .normalized()
            .rot90()
    }

    /// From its edge.
    pub fn distance_to(&self, point: Pos2) -> f32 {
        let to_piece = |ends: &[Pos2]| {
            let along = ends[1] - ends[0];
            let share = (point - ends[0]).dot(along) / along.length_sq().max(1e-6);
            point.distance(ends[0] + share.clamp(0.0, 1.0) * along)
        };
        self.path
            .windows(2)
            .map(to_piece)
            .fold(f32::INFINITY, f32::min)
            - 0.5 * self.width
    }
}

/// Baryons and mesons have a ring each. The first of each ring, N and π, face one another.
fn discs(nodes: &[Node], area: Rect, scale: f32) -> Vec<Disc> {
    let is_wide = area.width() > area.height();
    let mesons = nodes.iter().filter(|node| !node.is_baryon).count();
    let share = if mesons > FEW_MESONS {
        0.55
    } else {
        BARYON_SHARE
    };
    let (baryon_area, meson_area) = if is_wide {
        area.split_left_right_at_fraction(share)
    } else {
        area.split_top_bottom_at_fraction(share)
    };
    let towards_mesons = if is_wide { 0.0 } else { 0.5 * PI };
    let most = nodes
        .iter()
        .map(|node| node.count)
        .max()
        .unwrap_or(0)
        .max(1);

    let disc = |(index, node): (usize, &Node)| {
        let in_ring = |nodes: &[Node]| {
            nodes
                .iter()
                .filter(|it| it.is_baryon == node.is_baryon)
                .count()
        };
        let (ring, first_angle) = if node.is_baryon {
            (baryon_area, towards_mesons)
        } else {
            (meson_area, towards_mesons + PI)
        };

        let outward = Vec2::angled(
            first_angle + TAU * in_ring(&nodes[..index]) as f32 / in_ring(nodes) as f32,
        );
        let reach = (0.5 * ring.size() - vec2(44.0, 36.0) * scale).max(Vec2::splat(1.0));
        let radius = LARGEST_RADIUS * (node.count as f32 / most as f32).sqrt();

        Disc {
            centre: ring.center() + outward * reach,
            radius: scale * radius.max(SMALLEST_RADIUS),
            outward,
        }
    };
    nodes.iter().enumerate().map(disc).collect()
}

/// Links between the same two nodes lie side by side. Decays take the straightest lanes, and the
/// others bend out of the ring, whose inside has no room for them.
fn lane_of(network: &Network, physics: &Physics, index: usize) -> f32 {
    let links = &network.links;
    let [from, to] = links[index].ends;
    let rank = |index: usize| {
        (
            physics.channels[links[index].channels[0]].sides[0].len(),
            index,
        )
    };

    let parallel =
        || (0..links.len()).filter(|it| [[from, to], [to, from]].contains(&links[*it].ends));
    let before = parallel().filter(|it| rank(*it) < rank(index)).count();
    before as f32 - 0.25 * (parallel().count() - 1) as f32
}

/// The curve between the two arrows of a link, from the edge of one disc to that of the other.
fn spine(discs: &[Disc], [from, to]: [usize; 2], bulge: f32, scale: f32) -> Vec<Pos2> {
    let [start, end] = [&discs[from], &discs[to]];

    let handles = if from == to {
        // A reaction within one node is a loop, which lies along its ring.
        let reach = start.radius + 70.0 * scale + bulge;
        let along = start.outward.rot90();
        [-0.6, 0.6].map(|side| start.centre + reach * (along + side * along.rot90()))
    } else {
        let across = (end.centre - start.centre).normalized().rot90();
        let across = across * across.dot(start.outward + end.outward).signum();
        [0.2, 0.8].map(|share| start.centre.lerp(end.centre, share) + across * bulge * (4.0 / 3.0))
    };

    let points = [start.centre, handles[0], handles[1], end.centre];
    let curve =
        CubicBezierShape::from_points_stroke(points, false, Color32::TRANSPARENT, Stroke::NONE);
    let at = |share: f32| curve.sample(share);

    // The search ends in the middle, so discs that touch still leave a short path.
    let is_clear =
        |disc: &Disc, share: f32| at(share).distance(disc.centre) > disc.radius + 12.0 * scale;
    let hundredths = || (0..45u8).map(|step| f32::from(step) / 100.0);
    let first = hundredths().find(|it| is_clear(start, *it)).unwrap_or(0.45);
    let last = 1.0
        - hundredths()
            .find(|it| is_clear(end, 1.0 - it))
            .unwrap_or(0.45);

    (0..=PIECES)
        .map(|piece| at(first + (last - first) * f32::from(piece) / f32::from(PIECES)))
        .collect()
}

/// The `path`, moved sideways by `distance`.
fn shifted(path: &[Pos2], distance: f32) -> Vec<Pos2> {
    let shift = |index: usize| {
        let along = path[(index + 1).min(path.len() - 1)] - path[index.saturating_sub(1)];
        path[index] + distance * along.normalized().rot90()
    };
    (0..path.len()).map(shift).collect()
}

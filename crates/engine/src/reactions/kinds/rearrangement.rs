//! ab ↔ cd: two hadrons turn into two others, with no resonance between.
//!
//! This is annihilation, the production and the exchange of strangeness, and the inelastic
//! background under the resonances. Thousands of such reactions were never measured, so they come
//! in *classes*. A class has a list of pairs on each side, and one strength C_I(√s) for each total
//! isospin I, which is fitted to the members that were measured. Any pair on one side turns into
//! any on the other that has its charges, in proportion to the states that it finds there:
//!
//! ```text
//! dσ(ab → cd) = Σ_I C_I v_I(ab) v_I(cd) / (g_a g_b / S_ab) · p_cd / (s p_ab) · A_c A_d dm_c dm_d
//!     v_I(ab) = w_a w_b g_a g_b ⟨a b | I⟩² / S_ab
//! ```
//!
//! Here p is a pair's momentum in its own frame, A is a spectral function, g counts spin states, w is
//! a weight that the class gives to a species, and S is 2 for two particles in the same charge state
//! and otherwise 1. The flux (g_a g_b / S_ab) p_ab² σ does not change when ab and cd swap places, so
//! every such reaction is in detailed balance, whatever C and w are. σ is in mb, and C in mb GeV².

mod class;

use std::collections::BTreeMap;

pub use self::class::{ANNIHILATION, STRANGENESS};
use self::class::{Class, Member};
use crate::hadrons::{Hadron, SpeciesId, StateId, phase_space};
use crate::kinematics::Random;
use crate::reactions::formulas::diffraction::forward_cosine;
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::listing::end_products::{add_scaled, products_of_pair};
use crate::reactions::{Blueprint, Direction, Physics, Precision, Process, Shares, Switches};

/// All classes of a model.
pub struct Rearrangement {
    classes: Vec<Class>,
    /// Where each pair of species stands in them, by the two species, the lower one first.
    class_members: BTreeMap<[SpeciesId; 2], Vec<ClassMember>>,
}

/// One member of one class.
#[derive(Clone, Copy)]
struct ClassMember {
    class: usize,
    /// That in which the member is the incoming pair.
    direction: Direction,
    member: usize,
}

/// From one pair of charge states to one pair of species, through one total isospin.
struct Route {
    process: Process,
    to: ClassMember,
    twice_isospin: i32,
    /// v_I(ab) / (g_a g_b / S_ab), times the sum of v_I(cd) over the charge states.
    weight: f64,
    /// The least √s of the products, in GeV.
    threshold: f64,
}

/// What is open to one pair.
pub struct OpenRoutes {
    /// From the lowest threshold up.
    routes: Vec<Route>,
    class_members: Vec<ClassMember>,
    /// Twice the pair's I_z.
    twice_z: i32,
}

impl ReactionKind for Rearrangement {
    type Pair = OpenRoutes;

    const RANK: u8 = 10;

    fn new(model: &mut Blueprint) -> Self {
        let classes = Class::declare_all(model);
        let mut class_members: BTreeMap<_, Vec<ClassMember>> = BTreeMap::new();

        for (class, sides) in classes.iter().map(|class| &class.sides).enumerate() {
            for direction in Direction::BOTH {
                for (member, Member { species, .. }) in sides[direction].iter().enumerate() {
                    let class_member = ClassMember {
                        class,
                        direction,
                        member,
                    };
                    class_members
                        .entry(sorted(*species))
                        .or_default()
                        .push(class_member);
                }
            }
        }
        Self {
            classes,
            class_members,
        }
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<OpenRoutes> {
        let hadrons = &physics.hadrons;
        let [a, b] = states.map(|state| &hadrons.states[state]);
        let class_members = self.class_members.get(&sorted([a.species, b.species]))?;

        let mut routes = Vec::new();
        for class_member in class_members {
            routes.extend(self.routes(physics, states, *class_member, switches));
        }
        routes.sort_by(|a, b| a.threshold.total_cmp(&b.threshold));

        (!routes.is_empty()).then(|| OpenRoutes {
            routes,
            class_members: class_members.clone(),
            twice_z: a.twice_isospin_z + b.twice_isospin_z,
        })
    }

    #[inline]
    fn cross_section(&self, pair: &OpenRoutes, entrance: &Entrance) -> f64 {
        self.each(pair, entrance).map(|(_, part)| part).sum()
    }

    fn partial_cross_sections(&self, pair: &OpenRoutes, entrance: &Entrance) -> Vec<Partial> {
        let hadrons = &entrance.physics.hadrons;
        let mut open = self.each(pair, entrance);
        let mut partials = Vec::new();

        // The closed routes come last, and are listed with no cross section.
        for route in &pair.routes {
            let cross_section = open.next().map_or(0.0, |(_, part)| part);
            let splits = self
                .member(route.to)
                .splits(hadrons, route.twice_isospin, pair.twice_z);

            for (products, probability) in splits {
                partials.push(Partial {
                    process: route.process,
                    products: products.to_vec(),
                    cross_section: cross_section * probability,
                });
            }
        }
        partials
    }

    /// Draws the species by their cross sections, the charges by isospin, and then the masses.
    fn sample(
        &self,
        pair: &OpenRoutes,
        entrance: &Entrance,
        cross_section: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        let hadrons = &entrance.physics.hadrons;
        let route = random.pick(cross_section, self.each(pair, entrance))?;
        let member = self.member(route.to);

        let splits = member.splits(hadrons, route.twice_isospin, pair.twice_z);
        let states = random.pick(1.0, splits.iter().copied())?;

        let outgoing = member.species.map(|id| &hadrons.species[id]);
        let masses = phase_space::sample_masses(outgoing, entrance.sqrt_s, f64::sqrt, random)?;
        let products = [0, 1].map(|side| Hadron {
            state: states[side],
            mass: masses[side],
        });

        let products = if self.classes[route.to.class].is_peaked {
            peaked(entrance, route.process.direction, products, random)
        } else {
            Products::Two(products, Angle::Isotropic)
        };
        Some(Draw {
            process: route.process,
            products,
        })
    }

    fn bound(&self, pair: &OpenRoutes, physics: &Physics, sqrt_s: f64) -> Bound {
        let of_class_member = |class_member: &ClassMember| {
            self.classes[class_member.class].bound(
                &physics.hadrons,
                class_member.direction,
                class_member.member,
                sqrt_s,
            )
        };

        Bound {
            flat: 0.0,
            steep: pair.class_members.iter().map(of_class_member).sum(),
        }
    }

    /// What a broad product decays to depends on its mass, so its masses are summed over.
    fn final_states(&self, pair: &OpenRoutes, entrance: &Entrance, precision: Precision) -> Shares {
        let hadrons = &entrance.physics.hadrons;
        let mut shares = Shares::new();

        for partial in self.partial_cross_sections(pair, entrance) {
            if let [c, d] = partial.products[..]
                && partial.cross_section > 0.0
            {
                let ends = products_of_pair(hadrons, [c, d], entrance.sqrt_s, precision);
                add_scaled(&mut shares, partial.cross_section, &ends);
            }
        }
        shares
    }
}

impl Rearrangement {
    fn member(&self, class_member: ClassMember) -> &Member {
        &self.classes[class_member.class].sides[class_member.direction][class_member.member]
    }

    /// The routes that lead across one class, from a pair that sits in it at `from`.
    fn routes(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        from: ClassMember,
        switches: &mut Switches,
    ) -> Vec<Route> {
        let hadrons = &physics.hadrons;
        let class = &self.classes[from.class];
        let incoming = self.member(from);
        let direction = from.direction.reversed();
        let mut routes = Vec::new();

        for (member, outgoing) in class.sides[direction].iter().enumerate() {
            // Only the members of the left side have channels.
            let Some(channel) = incoming.channel.or(outgoing.channel) else {
                continue;
            };
            let process = Process {
                channel,
                direction: from.direction,
            };
            if !incoming.can_become(outgoing) || !switches.allows(process) {
                continue;
            }

            // With that group off, no strange quark is made or lost, by annihilation either.
            if incoming.strange_quarks != outgoing.strange_quarks
                && !switches.allows_any(physics, &STRANGENESS)
            {
                continue;
            }

            for twice_isospin in incoming.common_isospins(outgoing) {
                let entrance =
                    hadrons.isospin_weight(states, twice_isospin) * incoming.species_weight;
                if entrance > 1e-12 {
                    routes.push(Route {
                        process,
                        to: ClassMember {
                            class: from.class,
                            direction,
                            member,
                        },
                        twice_isospin,
                        weight: entrance * outgoing.states,
                        threshold: outgoing.threshold,
                    });
                }
            }
        }
        routes
    }

    /// Each route that has enough energy, with its cross section.
    #[inline]
    fn each<'a>(
        &'a self,
        pair: &'a OpenRoutes,
        entrance: &'a Entrance,
    ) -> impl Iterator<Item = (&'a Route, f64)> {
        let hadrons = &entrance.physics.hadrons;
        let sqrt_s = entrance.sqrt_s;
        let per_flux = 1.0 / (sqrt_s * sqrt_s * entrance.momentum_sq().sqrt().max(1e-12));

        let open = pair
            .routes
            .iter()
            .take_while(move |route| route.threshold < sqrt_s);
        open.map(move |route| {
            let strength = self.classes[route.to.class].strength(route.twice_isospin, sqrt_s);
            let momentum = self.member(route.to).mean_momentum(hadrons, sqrt_s);

            (route, route.weight * strength * momentum * per_flux)
        })
    }
}

/// Lets each partner keep nearly its direction. The two are told apart by their baryon numbers.
fn peaked(
    entrance: &Entrance,
    direction: Direction,
    mut products: [Hadron; 2],
    random: &mut Random,
) -> Products {
    let hadrons = &entrance.physics.hadrons;
    let baryon_number = |hadron: Hadron| hadrons.charges_of(hadron.state).baryon;

    if baryon_number(products[0]) != baryon_number(entrance.hadrons[0]) {
        products.reverse();
    }

    // Both directions take their angle from the masses of the class's right side.
    let masses = match direction {
        Direction::Forward => products.map(|hadron| hadron.mass),
        Direction::Backward => entrance.masses(),
    };
    Products::Two(
        products,
        Angle::Cosine(forward_cosine(entrance.sqrt_s, masses, random)),
    )
}

fn sorted([a, b]: [SpeciesId; 2]) -> [SpeciesId; 2] {
    [a.min(b), a.max(b)]
}

//! The generator of the model `full-2`. Each of its draws is a whole event, with its number of secondaries,
//! their species, their masses and their momenta. All is in GeV, in the pair's frame.
//!
//! `content.rs` and `flavours.rs` give the species, and a resonance takes its mass from its spectral function.
//! Each of the n secondaries then draws a transverse vector k and a number z:
//!
//! ```text
//! dN/d²k = exp(−(m_T − m)/T) / (2π T (T + m))          dN/dz = exp(−z²/2) / √(2π)
//! ```
//!
//! with m_T² = m² + k². So heavy mesons have the larger transverse momenta. The momenta follow from these,
//! once the mean over the event has been scaled:
//!
//! ```text
//! p_T = k + (1/√n − 1) ⟨k⟩          y = L tanh(w u / L)          u = z + (c − 1) ⟨z⟩
//! ```
//!
//! The first makes the secondaries balance each other, so that the leaders recoil as from a single one. With the
//! drift c they lean towards one leader, which then loses more than the other. The Jacobians of the two maps are
//! 1/n and c Π w (1 − y²/L²).
//!
//! Without the bend, the width w would give a secondary the mean energy K along the axis, by
//! ⟨cosh y⟩ = exp(w²/2). The bend keeps its rapidity near to what half of √s allows:
//!
//! ```text
//! w² = 2 ln(1 + K / (m + T))          K = a Q_n^β n^(−γ) (m/m_π)^δ          L = l asinh(√s / 2(m + T))
//! ```
//!
//! The leaders take the four-momentum that is left. A draw *fits* if that is enough for their masses.

use std::f64::consts::TAU;
use std::ops::{Add, Mul};

use super::content::Content;
use super::{Body, Drawn};
use crate::hadrons::{Hadron, MAX_MASS, SpeciesId};
use crate::kinematics::{DVec3, FourVector, Random};
use crate::reactions::GeneratorParameters;
use crate::reactions::kind::Entrance;

/// Beyond this Q, which lies above the data, K grows only in proportion. With β > 1 no draw would fit in the end.
const LINEAR_ABOVE: f64 = 20.0;

/// The events of one pair at one energy.
pub struct WholeEvents<'a> {
    pub entrance: Entrance<'a>,
    pub content: Content<'a>,
    pub parameters: &'a GeneratorParameters,
    /// The direction of the first partner.
    pub axis: DVec3,
}

/// What the secondaries of one event share.
struct Scales {
    /// T.
    slope: f64,
    /// K of a pion.
    energy: f64,
    /// 1/√n.
    recoil: f64,
}

impl WholeEvents<'_> {
    /// One draw, if it fits. Its hadrons have yet to get their charges.
    pub fn draw(&self, random: &mut Random) -> Option<Drawn> {
        let hadrons = &self.entrance.physics.hadrons;
        let species = self.content.draw_uncharged(random)?;
        let (leaders, secondaries) = species.split_at(2);
        let scales = self.scales(secondaries.len());

        let mut masses = self.content.masses_of([leaders[0], leaders[1]]).to_vec();
        let draw_mass = |id: SpeciesId| hadrons.species[id].sample_mass(MAX_MASS, random);
        masses.extend(secondaries.iter().copied().map(draw_mass));
        if masses.iter().sum::<f64>() >= self.entrance.sqrt_s {
            return None;
        }

        let momenta = self.draw_momenta(&masses[2..], &scales, random);
        let rest =
            FourVector::new(self.entrance.sqrt_s, DVec3::ZERO) - momenta.iter().copied().sum();
        let leading_mass = masses[0] + masses[1];

        let uncharged = species.iter().zip(masses).map(|(id, mass)| Hadron {
            state: hadrons.species[*id].states[0],
            mass,
        });
        (rest.e > 0.0 && rest.dot(rest) > leading_mass * leading_mass).then(|| Drawn {
            hadrons: uncharged.collect(),
            momenta,
        })
    }

    /// The product of the secondaries' h = E dN/d³p, in powers of 1/GeV². Their spectral functions are
    /// left out, since the free gas has the same.
    pub fn density(&self, secondaries: &[Body]) -> f64 {
        let scales = self.scales(secondaries.len());
        let slope = scales.slope;
        let mut density = secondaries.len() as f64 / self.parameters.drift;

        let mut transverse = Vec::new();
        let mut normals = Vec::new();
        for Body { hadron, momentum } in secondaries {
            let along = momentum.p.dot(self.axis);
            let across = momentum.p - self.axis * along;
            let rapidity = libm::asinh(along / libm::hypot(hadron.mass, across.length()));
            let [width, limit] = self.width_and_limit(hadron.mass, &scales);

            let share = rapidity / limit;
            if share.abs() >= 1.0 {
                return 0.0;
            }

            transverse.push(across);
            normals.push(libm::atanh(share) * limit / width);
            density /=
                TAU * slope * (slope + hadron.mass) * TAU.sqrt() * width * (1.0 - share * share);
        }

        // Back from p_T and u to k and z.
        scale_mean(&mut transverse, 1.0 / scales.recoil);
        scale_mean(&mut normals, 1.0 / self.parameters.drift);

        let mut exponent = 0.0;
        for ((body, k), z) in secondaries.iter().zip(transverse).zip(normals) {
            let mass = body.hadron.mass;
            exponent += (libm::hypot(mass, k.length()) - mass) / slope + 0.5 * z * z;
        }
        density * libm::exp(-exponent)
    }

    fn scales(&self, number: usize) -> Scales {
        let [share, growth, power, _] = self.parameters.energy_share;
        let spare_energy = self.content.spare_energy(number);
        let fitted = spare_energy.min(LINEAR_ABOVE);
        let count = number as f64;

        Scales {
            slope: self.content.inverse_slope(number),
            energy: share
                * libm::pow(fitted, growth)
                * libm::pow(count, -power)
                * (spare_energy / fitted),
            recoil: 1.0 / count.sqrt(),
        }
    }

    /// w and L.
    fn width_and_limit(&self, mass: f64, scales: &Scales) -> [f64; 2] {
        let hadrons = &self.entrance.physics.hadrons;
        let [.., power] = self.parameters.energy_share;

        let ratio = mass / hadrons.species[hadrons.pion].pole_mass;
        let energy = if ratio == 1.0 {
            scales.energy
        } else {
            scales.energy * libm::pow(ratio, power)
        };

        let transverse_mass = mass + scales.slope;
        [
            (2.0 * libm::log1p(energy / transverse_mass)).sqrt(),
            self.parameters.plateau * libm::asinh(0.5 * self.entrance.sqrt_s / transverse_mass),
        ]
    }

    fn draw_momenta(
        &self,
        masses: &[f64],
        scales: &Scales,
        random: &mut Random,
    ) -> Vec<FourVector> {
        let slope = scales.slope;
        let (right, up) = self.axis.any_orthonormal_pair();

        let mut transverse = Vec::with_capacity(masses.len());
        let mut normals = Vec::with_capacity(masses.len());
        for mass in masses {
            // With x = m_T − m, the density is (m + x) exp(−x/T) dx: a sum of two gamma distributions.
            let shape = 1 + u32::from(random.bernoulli(slope / (slope + mass)));
            let excess = slope * random.gamma(shape);
            let (x, y) = random.in_disc();

            let size_sq = excess * (excess + 2.0 * mass);
            transverse.push((right * x + up * y) * (size_sq / (x * x + y * y)).sqrt());
            normals.push(random.normal());
        }

        scale_mean(&mut transverse, scales.recoil);
        scale_mean(&mut normals, self.parameters.drift);

        let on_shell = |((&mass, across), z): ((&f64, DVec3), f64)| {
            let transverse_mass = (mass * mass + across.length_squared()).sqrt();
            let [width, limit] = self.width_and_limit(mass, scales);
            let along = transverse_mass * libm::sinh(limit * libm::tanh(width * z / limit));
            FourVector::on_shell(mass, across + self.axis * along)
        };
        let drawn = masses.iter().zip(transverse).zip(normals);
        drawn.map(on_shell).collect()
    }
}

/// Moves all `values` alike, so that their mean grows by the `factor`.
fn scale_mean<T>(values: &mut [T], factor: f64)
where
    T: Copy + Default + Add<Output = T> + Mul<f64, Output = T>,
{
    let sum = values.iter().fold(T::default(), |sum, value| sum + *value);
    let shift = sum * ((factor - 1.0) / values.len() as f64);

    for value in values {
        *value = *value + shift;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::Model;

    fn named(name: &str) -> Hadron {
        let physics = Model::Full2.physics();
        physics.hadrons.at_pole(physics.find_state(name).unwrap())
    }

    fn of_two_protons(sqrt_s: f64) -> WholeEvents<'static> {
        let physics = Model::Full2.physics();
        let entrance = Entrance {
            physics,
            hadrons: [named("p"); 2],
            sqrt_s,
        };

        WholeEvents {
            entrance,
            content: Content::new(entrance, None),
            parameters: physics.parameters.generator.as_ref().unwrap(),
            axis: DVec3::Z,
        }
    }

    #[test]
    fn enough_draws_fit_at_any_energy() {
        let mut random = Random::new(52, 0);

        for sqrt_s in [3.2, 5.0, 17.0, 60.0, 200.0, 2000.0] {
            let events = of_two_protons(sqrt_s);
            let fits = (0..1000).filter_map(|_| events.draw(&mut random)).count();

            // Of 40 draws, at least one then fits in 96% of the collisions.
            assert!(fits > 80, "{fits} at {sqrt_s} GeV");
        }
    }

    /// The energy is so high that the masses hardly matter.
    #[test]
    fn a_leader_gains_a_strange_quark_as_often_as_its_light_quarks_say() {
        const DRAWS: u32 = 20_000;

        let physics = Model::Full2.physics();
        let hadrons = &physics.hadrons;
        let [of_nucleon, _] = physics
            .parameters
            .generator
            .as_ref()
            .unwrap()
            .strangeness
            .hyperon;
        let mut random = Random::new(53, 0);

        for (name, light_quarks) in [
            ("p", 3),
            ("Delta+", 3),
            ("anti-Delta+", 3),
            ("N(1520)0", 3),
            ("Lambda", 2),
            ("Sigma(1385)+", 2),
            ("anti-Xi0", 1),
            ("Omega-", 0),
            ("rho0", 0),
        ] {
            let entrance = Entrance {
                physics,
                hadrons: [named(name), named("n")],
                sqrt_s: 100.0,
            };
            let content = Content::new(entrance, physics.strange_species);
            let before = hadrons.charges_of(named(name).state);

            let (mut events, mut swaps) = (0.0, 0.0);
            for products in (0..DRAWS).filter_map(|_| content.draw(&mut random)) {
                let after = hadrons.charges_of(products[0].state);
                let gained = after.baryon * (before.strangeness - after.strangeness);
                let strangeness = products
                    .iter()
                    .map(|it| hadrons.charges_of(it.state).strangeness);

                assert_eq!(strangeness.sum::<i32>(), before.strangeness, "{name}");
                assert!(
                    after.baryon == before.baryon && (0..=1).contains(&gained),
                    "{name}"
                );
                events += 1.0;
                swaps += f64::from(gained);
            }

            let expected = events * of_nucleon * f64::from(light_quarks) / 3.0;
            assert!(
                (swaps - expected).abs() <= 4.0 * expected.sqrt(),
                "{name}: {swaps}, not {expected}"
            );
        }
    }

    /// For draws from h and any other density f, the mean of f/h is 1. Here f is a Gaussian in each p_T and y.
    #[test]
    fn the_momenta_have_the_stated_density() {
        const DRAWS: u32 = 200_000;
        const WIDTHS: [f64; 2] = [0.2, 0.5];

        let events = of_two_protons(9.0);

        let gaussian =
            |x: f64, width: f64| libm::exp(-0.5 * (x / width).powi(2)) / (TAU.sqrt() * width);
        let other = |FourVector { e, p }: FourVector| {
            gaussian(p.x, WIDTHS[0])
                * gaussian(p.y, WIDTHS[0])
                * gaussian((p.z / e).atanh(), WIDTHS[1])
        };
        let mut random = Random::new(51, 0);

        for names in [&["rho0"][..], &["pi+", "K-"], &["pi+", "pi0", "eta"]] {
            let hadrons: Vec<Hadron> = names.iter().map(|name| named(name)).collect();
            let masses: Vec<f64> = hadrons.iter().map(|it| it.mass).collect();
            let scales = events.scales(masses.len());

            let (mut sum, mut squares) = (0.0, 0.0);
            for _ in 0..DRAWS {
                let momenta = events.draw_momenta(&masses, &scales, &mut random);
                let body = |(&hadron, &momentum)| Body { hadron, momentum };
                let bodies: Vec<Body> = hadrons.iter().zip(&momenta).map(body).collect();

                let ratio =
                    momenta.into_iter().map(other).product::<f64>() / events.density(&bodies);
                sum += ratio;
                squares += ratio * ratio;
            }

            let [mean, error] = [sum, f64::sqrt(squares)].map(|it| it / f64::from(DRAWS));
            assert!(
                error < 0.02 && (mean - 1.0).abs() < 4.0 * error,
                "{names:?}: {mean} ± {error}"
            );
        }
    }
}

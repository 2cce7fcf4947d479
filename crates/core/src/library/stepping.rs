//! Watches the reactions of one running box.

use hadronbox_engine::cascade::{Particle, Reaction};
use hadronbox_engine::kinematics::FourVector;
use hadronbox_engine::reactions::Direction;

use crate::scenario::{ParticleView, Simulation};

/// A reaction that has just happened, in GeV and fm.
#[derive(Clone, Copy, Debug)]
pub struct ReactionView<'a>(&'a Reaction<'a>);

impl ReactionView<'_> {
    /// In fm/c.
    pub fn time(&self) -> f64 {
        self.0.time
    }

    /// Each coordinate is in [0, L).
    pub fn position(&self) -> [f64; 3] {
        self.0.position.to_array()
    }

    /// The energy of either side in its own frame.
    pub fn sqrt_s(&self) -> f64 {
        let momenta = self.0.incoming.iter().map(|particle| particle.momentum);
        momenta.sum::<FourVector>().mass()
    }

    /// A place in [`crate::scenario::Scenario::channels`].
    pub fn channel(&self) -> usize {
        self.0.process.channel.index()
    }

    /// The key at that place, such as `r-npi:Delta`.
    pub fn channel_key(&self) -> &str {
        &self.0.physics.channels[self.0.process.channel].key
    }

    /// True for a decay or an excitation, and false for the formation or absorption that reverses it.
    /// A channel with one direction always runs forward.
    pub fn is_forward(&self) -> bool {
        self.0.process.direction == Direction::Forward
    }

    /// What went in. These positions lie around [`Self::position`], and so may be outside the box.
    pub fn incoming(&self) -> impl ExactSizeIterator<Item = ParticleView> {
        self.0.incoming.iter().map(|particle| self.view(particle))
    }

    /// What came out, likewise.
    pub fn outgoing(&self) -> impl ExactSizeIterator<Item = ParticleView> {
        self.0.outgoing.iter().map(|particle| self.view(particle))
    }

    fn view(&self, particle: &Particle) -> ParticleView {
        ParticleView::new(self.0.physics, particle, particle.position(self.0.time))
    }
}

impl Simulation {
    /// Like [`Self::advance_to`], and shows each reaction to the `observer`, in the order of time.
    ///
    /// ```
    /// use hadronbox::{Action, Scenario, Simulation};
    ///
    /// let mut simulation = Simulation::new(&Scenario::builtin("thermal")?, 0)?;
    /// simulation.intervene(Action::Off("r-npi:Delta/backward".parse()?))?;
    ///
    /// let mut decays = 0;
    /// simulation.advance_with(2.0, |reaction| {
    ///     if reaction.channel_key() == "r-npi:Delta" {
    ///         assert!(reaction.is_forward() && reaction.outgoing().len() == 2);
    ///         decays += 1;
    ///     }
    /// });
    /// assert!(decays > 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn advance_with(&mut self, time: f64, mut observer: impl FnMut(ReactionView)) {
        self.advance_until_refused(time, &mut |reaction: &Reaction| {
            observer(ReactionView(reaction))
        });
    }
}

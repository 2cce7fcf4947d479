//! The book of all that has been put into a gas or taken out of it.

use serde::{Deserialize, Serialize};

use crate::hadrons::Charges;
use crate::kinematics::FourVector;

/// The quantities that every reaction conserves. Energy and momentum are in GeV.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    pub momentum: FourVector,
    pub charges: Charges,
}

/// What a gas must hold:
///
/// ```text
/// balance = start + Σ put in − Σ taken out
/// ```
///
/// It is never set from the gas again. So any fault since the start of a run stays as a gap between
/// the two, whatever has been done to the gas meanwhile.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ledger {
    balance: Totals,
    /// The part of what was taken out that the gas has done as work in an expansion, in GeV.
    #[serde(default)]
    work: f64,
}

impl Ledger {
    /// Of a gas that should hold this much now.
    pub fn opened_with(balance: Totals) -> Self {
        Self { balance, work: 0.0 }
    }

    /// This ledger, for a gas that has done so much `work` in expanding, in GeV.
    pub fn after_work(self, work: f64) -> Self {
        Self { work, ..self }
    }

    /// ∫ P dV of all steps of expansion so far, in GeV.
    pub fn work(&self) -> f64 {
        self.work
    }

    /// Books what the particles lose in one such step.
    pub(super) fn book_step(&mut self, lost: FourVector) {
        self.balance.momentum = self.balance.momentum - lost;
        self.work += lost.e;
    }

    /// What the gas should hold now.
    pub fn balance(&self) -> Totals {
        self.balance
    }

    pub(super) fn book(&mut self, taken_out: Totals, put_in: Totals) {
        self.balance = Totals {
            momentum: self.balance.momentum - taken_out.momentum + put_in.momentum,
            charges: self.balance.charges - taken_out.charges + put_in.charges,
        };
    }
}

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
}

impl Ledger {
    /// Of a gas that should hold this much now.
    pub fn opened_with(balance: Totals) -> Self {
        Self { balance }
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

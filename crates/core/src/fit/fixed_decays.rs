//! What the fit of the full model need not compute again while the decays stay as they are.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use hadronbox_engine::hadrons::{HadronTable, StateId, TableFile};
use hadronbox_engine::input::Fault;
use hadronbox_engine::reactions::{Breakdown, Precision, Shares, add_scaled, products_of_pair};

/// A hadron table, and the end products that have been asked of it.
#[derive(Debug)]
pub struct FixedDecays {
    table: HadronTable,
    end_products: Mutex<BTreeMap<PairAtEnergy, Arc<Shares>>>,
}

/// Two particles, and the bits of their √s.
type PairAtEnergy = ([StateId; 2], u64);

/// Those of the tables that were last asked for, each with its file, the latest first.
#[derive(Debug, Default)]
pub struct RecentDecays(Mutex<Vec<(TableFile, Arc<FixedDecays>)>>);

impl RecentDecays {
    /// Those of `file`, which are built unless an earlier file had the same decays.
    pub fn of(&self, file: &TableFile) -> Result<Arc<FixedDecays>, Fault> {
        const KEPT: usize = 8;
        let recent = || self.0.lock().unwrap_or_else(PoisonError::into_inner);

        let mut decays_alone = file.clone();
        for entry in &mut decays_alone.species {
            entry.from_nn = None;
            entry.enhancement = None;
        }
        if let Some((_, known)) = recent().iter().find(|(known, _)| *known == decays_alone) {
            return Ok(known.clone());
        }

        let decays = Arc::new(FixedDecays {
            table: HadronTable::new(&decays_alone)?,
            end_products: Mutex::default(),
        });

        let mut recent = recent();
        recent.insert(0, (decays_alone, decays.clone()));
        recent.truncate(KEPT);
        Ok(decays)
    }
}

impl FixedDecays {
    /// The table with the matrix elements of NN → NR that stand in `file`.
    pub fn table_with(&self, file: &TableFile) -> HadronTable {
        let mut table = self.table.clone();

        for entry in &file.species {
            if let Some(id) = table.species_named(&entry.name) {
                table.species[id].from_nn = entry.from_nn;
                table.species[id].enhancement = entry.enhancement;
            }
        }
        table
    }

    /// [`Breakdown::final_states`] of two baryons, which form no resonance. `sqrt_s` is in GeV.
    pub fn final_states(&self, breakdown: &Breakdown, sqrt_s: f64, precision: Precision) -> Shares {
        let mut shares =
            breakdown.final_states_by(precision, |partial| partial.products.is_empty());

        for partial in breakdown.partials() {
            if let [c, d] = partial.products[..]
                && partial.cross_section > 0.0
            {
                add_scaled(
                    &mut shares,
                    partial.cross_section,
                    &self.of_pair([c, d], sqrt_s, precision),
                );
            }
        }
        shares
    }

    /// [`products_of_pair`], from memory if it was asked before.
    pub fn of_pair(&self, states: [StateId; 2], sqrt_s: f64, precision: Precision) -> Arc<Shares> {
        let known = || {
            self.end_products
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        let key = (states, sqrt_s.to_bits());

        if let Some(shares) = known().get(&key) {
            return shares.clone();
        }

        let shares = Arc::new(products_of_pair(&self.table, states, sqrt_s, precision));
        known().insert(key, shares.clone());
        shares
    }
}

//! Makes a [`HadronTable`] from a file, or says why that cannot work.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use index_vec::IndexVec;

use super::decay_mode::{ListedMode, PhaseSpaces};
use super::table_checks::{MOST_STATES, NEEDS_VERSION_2, check_entry};
use super::table_file::DecayEntry;
use super::{
    Charges, DecayMode, Families, HadronTable, MAX_ORBITAL, MassGrid, MassTable, Numerics, Species,
    SpeciesEntry, SpeciesId, Spectral, State, StateId, TableFile,
};
use crate::input::{Fault, unknown};

impl HadronTable {
    /// Checks the file, and tabulates the widths and spectral functions. A fault's path starts at
    /// the top of the file.
    pub fn new(file: &TableFile) -> Result<Self, Fault> {
        if let Some(version) = file
            .version
            .filter(|version| !(1..=TableFile::VERSION).contains(version))
        {
            let newest = TableFile::VERSION;
            return Err(Fault::new(
                "version",
                format!("the table has format version {version}; allowed is 1 to {newest}"),
            ));
        }

        let numerics = file.numerics();
        if file.antiparticles && numerics == Numerics::FixedGrid {
            let message = format!("the table asks for antiparticles. {NEEDS_VERSION_2}");
            return Err(Fault::new("antiparticles", message));
        }

        let mut table = Self {
            numerics,
            species: IndexVec::new(),
            states: IndexVec::new(),
            families: Families::standard(),
            descendants: IndexVec::new(),
            nucleon: SpeciesId::new(0),
            pion: SpeciesId::new(0),
            delta: None,
        };

        let mut phase_spaces = PhaseSpaces::new(numerics);
        for (index, entry) in file.species.iter().enumerate() {
            table
                .add(entry, file.antiparticles, &mut phase_spaces)
                .map_err(|fault| in_entry(fault, index, entry))?;
        }

        table.find_the_papers_species(file)?;
        if table.has_antiparticles() {
            table.descendants = table.all_descendants();
        }
        Ok(table)
    }

    fn add(
        &mut self,
        entry: &SpeciesEntry,
        with_antiparticles: bool,
        phase_spaces: &mut PhaseSpaces,
    ) -> Result<(), Fault> {
        check_entry(entry, self.numerics)?;
        if self.species_named(&entry.name).is_some() {
            return Err(Fault::new(
                "name",
                "an earlier species has this name too. Rename one of them.",
            ));
        }

        let grid = match self.numerics {
            Numerics::Adaptive if entry.width > 0.0 => MassGrid::resolving(entry.mass, entry.width),
            _ => MassGrid::STANDARD,
        };
        let modes = self.modes_of(entry, grid, with_antiparticles, phase_spaces)?;

        let tables = || modes.iter().map(|mode| &mode.tabulated_width);
        let threshold = tables().map(MassTable::min_mass).reduce(f64::min);
        let width = threshold.map_or_else(MassTable::default, |threshold| {
            MassTable::new(grid, threshold, |mass| {
                tables().map(|table| table.at(mass)).sum()
            })
        });

        let id = self.species.push(Species {
            name: entry.name.clone(),
            symbol: entry.symbol.clone().unwrap_or_else(|| entry.name.clone()),
            family: self.families.enrol(entry),
            baryon_number: entry.baryon_number,
            pole_mass: entry.mass,
            degeneracy: 2.0 * entry.spin + 1.0,
            twice_isospin: entry.twice_isospin(),
            states: Vec::new(),
            from_nn: entry.from_nn,
            enhancement: entry.enhancement,
            pole_width: entry.width,
            antiparticles: None,
            spectral: threshold.map(|_| Spectral::new(grid, entry.mass, &width)),
            modes,
            summed_width: (self.numerics == Numerics::FixedGrid).then_some(width),
        });

        for member in 0..entry.pdg.len() {
            self.add_state(entry, id, member)?;
        }

        if with_antiparticles && entry.is_own_antiparticle() {
            self.species[id].antiparticles = Some(id);
        } else if with_antiparticles {
            self.add_anti_species(id, entry)?;
        }
        Ok(())
    }

    pub(super) fn add_state(
        &mut self,
        entry: &SpeciesEntry,
        id: SpeciesId,
        member: usize,
    ) -> Result<StateId, Fault> {
        let species = &self.species[id];
        let pdg = entry.pdg[member];

        // Q = I_z + (B + S)/2, by Gell-Mann and Nishijima.
        let twice_isospin_z = 2 * member as i32 - species.twice_isospin;
        let electric = (twice_isospin_z + entry.baryon_number + entry.strangeness) / 2;

        let with_charge = |stem: &str, [minus, zero, plus]: [&str; 3]| match electric {
            0 if species.twice_isospin == 0 => stem.to_owned(),
            0 => format!("{stem}{zero}"),
            1.. => format!("{stem}{}", plus.repeat(electric as usize)),
            _ => format!("{stem}{}", minus.repeat(-electric as usize)),
        };
        let (name, symbol) = match &entry.state_names {
            Some(names) => (names[member].clone(), names[member].clone()),
            None => (
                with_charge(&species.name, ["-", "0", "+"]),
                with_charge(&species.symbol, ["⁻", "⁰", "⁺"]),
            ),
        };

        if self.states.len() == MOST_STATES {
            return Err(Fault::new(
                "pdg",
                format!("a table may have at most {MOST_STATES} charge states"),
            ));
        }
        if let Some(other) = self.state_with_pdg(pdg) {
            let other = self.states[other].name;
            return Err(Fault::new(
                "pdg",
                format!("the PDG code {pdg} already belongs to {other}. Give each state its own."),
            ));
        }
        if self
            .states
            .iter()
            .any(|state| state.name.eq_ignore_ascii_case(&name))
        {
            let key = if entry.state_names.is_some() {
                "state_names"
            } else {
                "name"
            };
            let message = format!(
                "an earlier state is called {name} too, letter case apart. Rename one of them."
            );
            return Err(Fault::new(key, message));
        }

        let state = self.states.push(State {
            name: intern(name),
            symbol,
            pdg,
            species: id,
            member,
            family: species.family,
            twice_isospin_z,
            charges: Charges {
                baryon: entry.baryon_number,
                electric,
                strangeness: entry.strangeness,
            },
        });
        self.species[id].states.push(state);
        Ok(state)
    }

    fn modes_of(
        &self,
        entry: &SpeciesEntry,
        grid: MassGrid,
        with_antiparticles: bool,
        phase_spaces: &mut PhaseSpaces,
    ) -> Result<Vec<DecayMode>, Fault> {
        // The fractions are rounded, so they are made to sum to 1 exactly.
        let total = entry.summed_fractions();
        let is_same = |[a, b]: [SpeciesId; 2], other| [[a, b], [b, a]].contains(&other);
        let mut modes: Vec<DecayMode> = Vec::new();

        for (index, decay) in entry.decays.iter().enumerate() {
            let refuse = |cause: String| {
                let message = format!("the decay to {} {cause}", decay.to.join(" "));
                Fault::new("decays", message).in_item(index)
            };

            let daughters = self.checked_daughters(entry, decay).map_err(refuse)?;
            if modes
                .iter()
                .any(|earlier| is_same(daughters, earlier.daughters))
            {
                return Err(refuse("is listed twice. Add the two fractions up.".into()));
            }

            // What is its own antiparticle decays to K* and anti-K as often as to anti-K* and K.
            let mirrored = self
                .anti_pair(daughters)
                .filter(|anti| !is_same(daughters, *anti));
            let is_shared = with_antiparticles && entry.is_own_antiparticle() && mirrored.is_some();
            let share = if is_shared { 0.5 } else { 1.0 };

            let listed = ListedMode {
                daughters,
                orbital: decay.l,
                width: entry.width * decay.fraction / total * share,
                mass: decay.at.unwrap_or(entry.mass),
            };
            let mut mode = DecayMode::new(&self.species, &listed, grid, phase_spaces)
                .ok_or_else(|| refuse(self.closed(&listed)))?;
            mode.splits = self.splits_by_member(daughters, entry.twice_isospin());

            let mirror = self.anti_mode(&mode, entry.twice_isospin());
            modes.push(mode);
            modes.extend(mirror.filter(|_| is_shared));
        }

        Ok(modes)
    }

    /// Completes the sentence "the decay to … " for a mode that has no room.
    fn closed(&self, listed: &ListedMode) -> String {
        let [a, b] = listed.daughters.map(|id| self.species[id].min_mass());
        format!(
            "needs more than {:.3} GeV, but the mass is {} GeV",
            a + b,
            listed.mass
        )
    }

    /// An error completes the sentence "the decay to … ".
    fn checked_daughters(
        &self,
        entry: &SpeciesEntry,
        decay: &DecayEntry,
    ) -> Result<[SpeciesId; 2], String> {
        let daughters = self.daughters(decay)?;

        let carried: Charges = daughters
            .iter()
            .map(|id| self.charges_of(self.species[*id].states[0]))
            .sum();
        for (name, before, after) in [
            ("baryon number", entry.baryon_number, carried.baryon),
            ("strangeness", entry.strangeness, carried.strangeness),
        ] {
            if before != after {
                return Err(format!(
                    "does not conserve {name}: it is {before} before, and {after} after"
                ));
            }
        }

        let splits = self.splits_by_member(daughters, entry.twice_isospin());
        if splits.iter().any(Vec::is_empty) {
            let isospin = entry.isospin;
            return Err(format!(
                "does not conserve isospin or electric charge: these two cannot make isospin \
                 {isospin}"
            ));
        }

        if decay.l > MAX_ORBITAL {
            return Err(format!(
                "has l = {}; allowed is 0 to {MAX_ORBITAL}",
                decay.l
            ));
        }
        let are_unstable = daughters.iter().all(|id| !self.species[*id].is_stable());
        if are_unstable && self.numerics == Numerics::FixedGrid {
            return Err(format!("has two unstable daughters. {NEEDS_VERSION_2}"));
        }

        Ok(daughters)
    }

    fn daughters(&self, decay: &DecayEntry) -> Result<[SpeciesId; 2], String> {
        let [first, second] = &decay.to[..] else {
            return Err(
                "needs exactly two daughters. Let a decay into three go through a resonance."
                    .into(),
            );
        };

        let find = |name: &String| {
            self.species_named(name.trim()).ok_or_else(|| {
                let earlier: Vec<&str> = self
                    .species
                    .iter()
                    .map(|species| species.name.as_str())
                    .collect();
                format!(
                    "needs its daughters earlier in the file: {}",
                    unknown("species", name, &earlier)
                )
            })
        };
        Ok([find(first)?, find(second)?])
    }

    /// Starts, interventions and the paper's reactions are built on nucleons and pions.
    fn find_the_papers_species(&mut self, file: &TableFile) -> Result<(), Fault> {
        // Each must be what its codes say, or the formulas that name it would not hold.
        let find = |name: &str, codes: &[i32], baryon_number: i32, stable: bool| {
            let Some(state) = codes.iter().find_map(|code| self.state_with_pdg(*code)) else {
                return Ok(None);
            };

            let id = self.states[state].species;
            // Antiparticles are not in the file, so a species' place there may be another.
            let listed = &self.species[self.listed_species(id)].name;
            let index = file.species.iter().position(|entry| entry.name == *listed);
            let index = index.unwrap_or_default();
            let entry = &file.species[index];
            let has_its_charges = entry.baryon_number == baryon_number && entry.strangeness == 0;
            if entry.pdg == codes && has_its_charges && self.species[id].is_stable() == stable {
                return Ok(Some(id));
            }

            let life = if stable { "be stable" } else { "have a decay" };
            let message = format!(
                "its PDG codes make it the {name}, so it must {life}, and have baryon number \
                 {baryon_number}, no strangeness and the codes {codes:?}"
            );
            Err(in_entry(Fault::new("pdg", message), index, entry))
        };

        let nucleon = find("nucleon", &[2112, 2212], 1, true)?;
        let pion = find("pion", &[-211, 111, 211], 0, true)?;
        self.delta = find("Δ(1232)", &[1114, 2114, 2214, 2224], 1, false)?;

        let (Some(nucleon), Some(pion)) = (nucleon, pion) else {
            return Err(Fault::new(
                "species",
                "the table needs the nucleon (PDG codes 2112, 2212) and the pion (-211, 111, 211), \
                 because starts and reactions are built on them. `hadronbox hadrons` prints a \
                 table to begin with.",
            ));
        };
        self.nucleon = nucleon;
        self.pion = pion;
        Ok(())
    }
}

/// Places a fault in the file's species number `index`.
fn in_entry(mut fault: Fault, index: usize, entry: &SpeciesEntry) -> Fault {
    fault.message = format!("species {}: {}", entry.name.escape_debug(), fault.message);
    fault.under_item("species", index)
}

/// Keeps a name for the rest of the program. Each is kept once, however many tables have it.
fn intern(name: String) -> &'static str {
    static NAMES: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());

    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(kept) = names.get(name.as_str()) {
        return kept;
    }

    let kept = name.leak();
    names.insert(kept);
    kept
}

//! The columns of a file with their units, and how a line of them becomes a [`Row`].

use hadronbox_engine::hadrons::PdgCode;
use hadronbox_engine::kinematics::DVec3;
use strum::EnumCount;

use super::Row;
use super::notes::excerpt;

/// No time, length or momentum is larger than this, in fm or GeV.
const LARGEST: f64 = 1e9;
/// No nucleus has this charge.
const LARGEST_CHARGE: f64 = 200.0;
/// No weight is larger than this, so that the sum of their squares stays finite.
pub const LARGEST_WEIGHT: f64 = 1e50;

/// Each unit in GeV. Momenta and masses may add `/c` or `/c^2`.
const ENERGY_UNITS: [(&str, f64); 4] = [("kev", 1e-6), ("mev", 1e-3), ("gev", 1.0), ("tev", 1e3)];
/// Each unit in fm. Times may add `/c`.
const LENGTH_UNITS: [(&str, f64); 5] = [
    ("fm", 1.0),
    ("nm", 1e6),
    ("mm", 1e12),
    ("cm", 1e13),
    ("m", 1e15),
];

/// The columns that we read. A header may have them in any order, and others among them.
#[derive(Clone, Copy, PartialEq, Eq, EnumCount, strum::EnumString, strum::Display)]
#[strum(serialize_all = "snake_case", ascii_case_insensitive)]
pub enum Column {
    T,
    X,
    Y,
    Z,
    Mass,
    #[strum(to_string = "p0", serialize = "e")]
    P0,
    Px,
    Py,
    Pz,
    #[strum(to_string = "pdg", serialize = "pid")]
    Pdg,
    Id,
    Charge,
    PerturbativeWeight,
    /// JETSCAPE's mark of a particle's origin.
    Status,
    /// UrQMD's species, and twice its isospin projection.
    Ityp,
    #[strum(to_string = "2i3")]
    TwiceIsospin,
}

/// What each cell of a row is.
#[derive(Clone)]
pub struct Layout {
    /// For each of the file's columns: which of ours it is, and its unit in GeV or fm.
    columns: Vec<Option<(Column, f64)>>,
    /// Whether a row may have further cells.
    is_open_ended: bool,
}

/// The numbers of one row, in GeV and fm.
#[derive(Default)]
pub struct Cells([Option<f64>; Column::COUNT]);

impl Layout {
    /// From the names of the columns. Those that we do not know are passed over.
    pub fn named<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let column = |name: &str| Some((name.parse().ok()?, 1.0));

        Self {
            columns: names.into_iter().map(column).collect(),
            is_open_ended: false,
        }
    }

    /// The fixed columns of a format whose options may add others at the end.
    pub fn beginning_with(names: &str) -> Self {
        Self {
            is_open_ended: true,
            ..Self::named(names.split(' '))
        }
    }

    /// Fails, and names what is missing, unless the columns give a species and a four-momentum.
    pub fn check_sufficient(&self) -> Result<(), String> {
        let needed = [Column::Pdg, Column::Px, Column::Py, Column::Pz];
        let missing = needed.into_iter().filter(|column| !self.has(*column));
        let mut missing: Vec<String> = missing.map(|column| format!("`{column}`")).collect();

        if !self.has(Column::Mass) && !self.has(Column::P0) {
            missing.push("either `mass` or `p0`".into());
        }
        if missing.is_empty() {
            return Ok(());
        }

        Err(format!(
            "cannot be measured without the columns {}. Have the program write them too.",
            missing.join(", ")
        ))
    }

    /// Whether the rows say where their particles are.
    pub fn has_places(&self) -> bool {
        self.has(Column::X) && self.has(Column::Y) && self.has(Column::Z)
    }

    /// Obeys a line with one unit for each column.
    pub fn set_units(&mut self, units: &[&str]) -> Result<(), String> {
        // A line that is no list of units can be ignored, as long as it names only our own.
        if units.len() < self.columns.len() {
            let is_other = |unit: &&str| {
                let factor = factor_of(unit, &ENERGY_UNITS).or(factor_of(unit, &LENGTH_UNITS));
                factor.is_some_and(|factor| factor != 1.0)
            };
            if units.iter().any(is_other) {
                let count = self.columns.len();
                return Err(format!("give one unit for each of the {count} columns"));
            }
            return Ok(());
        }

        for (entry, unit) in self.columns.iter_mut().zip(units) {
            if let Some((column, factor)) = entry {
                *factor = column.factor_for(unit)?;
            }
        }
        Ok(())
    }

    /// Gives all masses, energies and momenta one unit.
    pub fn set_energy_unit(&mut self, unit: &str) -> Result<(), String> {
        for (column, factor) in self.columns.iter_mut().flatten() {
            if column.is_energy() {
                *factor = column.factor_for(unit)?;
            }
        }
        Ok(())
    }

    /// The numbers of one line.
    pub fn cells(&self, line: &str) -> Result<Cells, String> {
        let mut cells = Cells::default();
        let mut width = 0;

        for cell in line.split_ascii_whitespace() {
            if let Some(&Some((column, factor))) = self.columns.get(width) {
                let value = number(cell).ok_or_else(|| column.refuse(cell))?;
                cells.set(column, value * factor)?;
            }
            width += 1;
        }

        let expected = self.columns.len();
        if width < expected || (width > expected && !self.is_open_ended) {
            return Err(format!(
                "this row has {width} columns, not {expected}. The file is cut off or damaged."
            ));
        }
        Ok(cells)
    }

    fn has(&self, wanted: Column) -> bool {
        self.columns.iter().flatten().any(|it| it.0 == wanted)
    }
}

impl Column {
    fn is_energy(self) -> bool {
        matches!(self, Self::Mass | Self::P0 | Self::Px | Self::Py | Self::Pz)
    }

    fn factor_for(self, unit: &str) -> Result<f64, String> {
        let units: &[_] = match self {
            Self::T | Self::X | Self::Y | Self::Z => &LENGTH_UNITS,
            _ if self.is_energy() => &ENERGY_UNITS,
            _ => return Ok(1.0),
        };

        // Someone may reorder the columns and leave the usual line of units, which scales nothing.
        let usual = [("fm", 1.0), ("gev", 1.0), ("none", 1.0), ("e", 1.0)];
        let factor = factor_of(unit, units).or(factor_of(unit, &usual));

        factor.ok_or_else(|| {
            format!(
                "`{}` is not a unit of {self} that hadronbox knows. Use GeV, MeV and fm.",
                excerpt(unit)
            )
        })
    }

    fn allows(self, value: f64) -> bool {
        let is_whole = || f64::from(value as i32) == value;

        match self {
            Self::Pdg | Self::Status | Self::Ityp | Self::TwiceIsospin => is_whole(),
            Self::Id => value.is_finite(),
            Self::Charge => value.abs() < LARGEST_CHARGE,
            Self::Mass => (0.0..LARGEST).contains(&value),
            Self::PerturbativeWeight => (0.0..LARGEST_WEIGHT).contains(&value),
            _ => value.abs() < LARGEST,
        }
    }

    fn refuse(self, cell: &str) -> String {
        let hint = if cell.contains(',') {
            " It has a decimal comma; write a point."
        } else {
            ""
        };
        format!("`{}` is not a valid {self}.{hint}", excerpt(cell))
    }
}

impl Cells {
    /// Fails if no particle can have this value.
    #[inline]
    pub fn set(&mut self, column: Column, value: f64) -> Result<(), String> {
        if !column.allows(value) {
            return Err(column.refuse(&format!("{value:?}")));
        }

        self.0[column as usize] = Some(value);
        Ok(())
    }

    /// None if the file has no such column.
    pub fn get(&self, column: Column) -> Option<f64> {
        self.0[column as usize]
    }

    /// The particle that they describe.
    pub fn row(&self) -> Row {
        let value = |column| self.get(column).unwrap_or(0.0);
        let pdg = value(Column::Pdg) as i32;
        let momentum = DVec3::from([Column::Px, Column::Py, Column::Pz].map(value));
        let mass = self.get(Column::Mass);

        Row {
            pdg,
            mass: mass.unwrap_or_else(|| mass_from_energy(pdg, value(Column::P0), momentum)),
            momentum,
            position: DVec3::from([Column::X, Column::Y, Column::Z].map(value)),
            time: value(Column::T),
            id: value(Column::Id) as u64,
            weight: self.get(Column::PerturbativeWeight).unwrap_or(1.0),
            energy: self.get(Column::P0),
            charge: self.get(Column::Charge).map(|charge| charge as i32),
            place: 0,
        }
    }
}

/// m = √(E² − p²). Six digits leave nothing of that for a fast particle, so the measured mass is
/// taken wherever it fits the energy as well.
fn mass_from_energy(pdg: i32, energy: f64, momentum: DVec3) -> f64 {
    const ROUNDING: f64 = 1e-5;

    let fits = |mass: &f64| (mass.hypot(momentum.length()) - energy).abs() <= ROUNDING * energy;
    let measured = PdgCode(pdg).long_lived_mass().filter(fits);

    measured.unwrap_or_else(|| {
        (energy * energy - momentum.length_squared())
            .max(0.0)
            .sqrt()
    })
}

fn factor_of(unit: &str, units: &[(&str, f64)]) -> Option<f64> {
    // What follows the letters is a power of c, or punctuation.
    let unit = unit.trim_start_matches(['[', '(']);
    let stem = unit.split(|it: char| !it.is_ascii_alphabetic()).next()?;

    let found = units
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(stem));
    found.map(|(_, factor)| *factor)
}

/// A number as C or Fortran writes it.
#[inline]
pub fn number(cell: &str) -> Option<f64> {
    cell.parse().ok().or_else(|| fortran_number(cell))
}

/// Fortran may write 1.5D+02, and drops the letter before an exponent of three digits: 1.5-102.
#[cold]
fn fortran_number(cell: &str) -> Option<f64> {
    if cell.contains(['D', 'd']) {
        return cell.replace(['D', 'd'], "e").parse().ok();
    }

    let (mantissa, exponent) = cell.split_at(cell.rfind(['+', '-'])?);
    let is_such = mantissa.contains('.') && exponent.len() == 4;
    format!("{mantissa}e{exponent}")
        .parse()
        .ok()
        .filter(|_| is_such)
}

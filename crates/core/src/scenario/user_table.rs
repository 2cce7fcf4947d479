//! A user's own hadron table, and the models that are built on it.

use std::fmt;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::{HadronTable, TableFile};
use hadronbox_engine::input::{Document, Fault, text};
use hadronbox_engine::reactions::{Model, Physics};
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Scenario;

/// The value of a scenario's key `hadrons`.
#[derive(Clone, Debug, PartialEq)]
pub enum Hadrons {
    /// The name of a file that has not been read yet.
    File(String),
    /// The table itself. A scenario is written with all of it, and so needs no other file.
    Table(Arc<UserTable>),
}

/// A hadron table that is not built in.
pub struct UserTable {
    file: TableFile,
    /// The models that have been built on it. All copies of a scenario share them.
    models: Mutex<Vec<(Model, Arc<Physics>)>>,
}

impl Hadrons {
    /// Reads and checks a table. A mistake gets its line.
    pub fn read(path: &Path, model: Model) -> Result<Self> {
        let origin = path.display().to_string();
        let document = Document::new(&origin, &text::read(path)?, TableFile::VERSION)?;

        let table = UserTable::new(document.read()?);
        table
            .physics(model)
            .map_err(|fault| document.blame(&fault))?;
        Ok(Self::Table(Arc::new(table)))
    }

    /// The named model with these hadrons. A fault's path starts at the top of the scenario.
    pub(super) fn physics(&self, model: Model) -> std::result::Result<Arc<Physics>, Fault> {
        match self {
            Self::Table(table) => table.physics(model).map_err(|fault| fault.under("hadrons")),
            Self::File(name) => Err(Fault::new(
                "hadrons",
                format!(
                    "the file {name} cannot be read from here. Put its species into the scenario, \
                     each under [[hadrons.species]]."
                ),
            )),
        }
    }
}

impl Scenario {
    /// Takes these species out of its hadron table, as the key `without` does. The model must be set first.
    pub fn leave_out_species(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        let names: Vec<String> = names.iter().map(|name| name.as_ref().into()).collect();
        self.leave_out(&names)
            .map_err(|fault| Error::Input(fault.message))
    }

    pub(super) fn leave_out(&mut self, names: &[String]) -> std::result::Result<(), Fault> {
        if names.is_empty() {
            return Ok(());
        }
        self.checked_physics()?;

        let file = self
            .own_table()
            .cloned()
            .unwrap_or_else(|| self.model.hadrons());
        let rest = file
            .without(names)
            .map_err(|cause| Fault::new("without", cause))?;

        let table = UserTable::new(rest);
        table.physics(self.model).map_err(|fault| {
            let message = format!("without {}, {}", names.join(" and "), fault.message);
            Fault::new("without", message)
        })?;

        self.hadrons = Some(Hadrons::Table(Arc::new(table)));
        Ok(())
    }

    /// None if it has its model's.
    pub(super) fn own_table(&self) -> Option<&TableFile> {
        match &self.hadrons {
            Some(Hadrons::Table(table)) => Some(&table.file),
            _ => None,
        }
    }
    /// Its model, for measuring another program's box. Every family of hadrons is a thermometer.
    pub(crate) fn physics_for_other_programs(&self) -> Result<Arc<Physics>> {
        let mut hadrons = match &self.hadrons {
            Some(Hadrons::Table(table)) => HadronTable::new(&table.file),
            _ => Ok(self.model.physics().hadrons.clone()),
        }
        .map_err(|fault| Error::Input(fault.message))?;

        hadrons.families.use_all_as_thermometers();
        Ok(Arc::new(Physics::new(
            self.model,
            hadrons,
            self.model.parameters(),
        )))
    }
}

impl UserTable {
    fn new(file: TableFile) -> Self {
        Self {
            file,
            models: Mutex::default(),
        }
    }

    fn physics(&self, model: Model) -> std::result::Result<Arc<Physics>, Fault> {
        let mut models = self.models.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, physics)) = models.iter().find(|(known, _)| *known == model) {
            return Ok(physics.clone());
        }

        let hadrons = HadronTable::new(&self.file)?;
        let physics = Arc::new(Physics::new(model, hadrons, model.parameters()));
        models.push((model, physics.clone()));
        Ok(physics)
    }
}

impl PartialEq for UserTable {
    fn eq(&self, other: &Self) -> bool {
        self.file == other.file
    }
}

impl fmt::Debug for UserTable {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.file.fmt(formatter)
    }
}

impl Serialize for Hadrons {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Self::File(name) => name.serialize(serializer),
            Self::Table(table) => table.file.serialize(serializer),
        }
    }
}

/// Serde's own way to try two forms would lose the line of a mistake inside the table.
impl<'de> Deserialize<'de> for Hadrons {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(HadronsVisitor)
    }
}

struct HadronsVisitor;

impl<'de> Visitor<'de> for HadronsVisitor {
    type Value = Hadrons;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("the name of a file in quotes, or a table with `species`")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> std::result::Result<Hadrons, E> {
        Ok(Hadrons::File(name.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> std::result::Result<Hadrons, A::Error> {
        let file = TableFile::deserialize(MapAccessDeserializer::new(map))?;
        Ok(Hadrons::Table(Arc::new(UserTable::new(file))))
    }
}

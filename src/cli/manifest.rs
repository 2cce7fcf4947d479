//! `checkpoints/manifest.json`, which says what run the checkpoints beside it belong to.

use std::fmt;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use hadronbox_core::formats::write_whole;
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use super::events::EventRun;
use super::recording::Extra;

/// The folder of the checkpoints, inside that of the run.
pub const CHECKPOINTS: &str = "checkpoints";
/// The name of the manifest in that folder.
pub const MANIFEST: &str = "manifest.json";
/// Version 1 had no checksums.
const VERSION: u32 = 2;

/// Part `index` of `count` holds every box whose number leaves that remainder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// The one shard of a run that is not split.
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        const ADVICE: &str = "write I/N with I from 0 to N − 1, such as 0/4";

        let (index, count) = text.split_once('/').ok_or(ADVICE)?;
        let index = index.trim().parse().map_err(|_| ADVICE)?;
        let count = count.trim().parse().map_err(|_| ADVICE)?;

        if index < count {
            Ok(Self { index, count })
        } else {
            Err(ADVICE)
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

/// Everything that decides the files of a run or a shard.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    version: u32,
    /// See [`Scenario::program_identity`].
    program: String,
    /// As we write it, whatever the comments and line endings of the user's files were. It holds
    /// a user's hadron table too.
    pub scenario: String,
    /// The extra files, sorted and each once.
    pub write: Vec<Extra>,
    /// None if the run is not split.
    pub shard: Option<Shard>,
    /// What `collide` and `afterburn` add. None for `run`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub events: Option<EventRun>,
    /// A CRC-32 of the four fields above it.
    #[serde(default)]
    checksum: u32,
}

impl Manifest {
    /// The manifest of a run that this program is to do.
    pub fn new(scenario: &Scenario, extras: &[Extra], shard: Option<Shard>) -> Result<Self> {
        let mut write = extras.to_vec();
        write.sort();
        write.dedup();

        let mut manifest = Self {
            version: VERSION,
            program: scenario.program_identity()?,
            scenario: scenario.to_toml()?,
            write,
            shard,
            events: None,
            checksum: 0,
        };
        manifest.checksum = manifest.true_checksum();
        Ok(manifest)
    }

    /// The same for `collide` or `afterburn`.
    pub fn of_events(scenario: &Scenario, events: EventRun, shard: Option<Shard>) -> Result<Self> {
        let mut manifest = Self::new(scenario, &[], shard)?;

        manifest.events = Some(events);
        manifest.checksum = manifest.true_checksum();
        Ok(manifest)
    }

    /// The command that does this run.
    pub fn command(&self) -> &'static str {
        self.events.as_ref().map_or("run", EventRun::command)
    }

    /// The manifest of the run whose folder is `out`, or None if that has no checkpoints.
    ///
    /// It fails unless this program computes exactly what the one that wrote them did.
    pub fn read(out: &Path) -> Result<Option<Self>> {
        let path = path_in(out);
        let bytes = match fs::read(&path) {
            Ok(bytes) => bytes,
            Err(cause)
                if matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                return Ok(None);
            }
            Err(cause) => return Err(Error::reading(&path)(cause)),
        };

        let manifest = Self::decode(&bytes)
            .map_err(|cause| Error::Input(format!("{} {cause}", path.display())))?;
        manifest.check_program(out)?;
        Ok(Some(manifest))
    }

    /// An error ends a sentence that begins with the name of the file.
    fn decode(bytes: &[u8]) -> std::result::Result<Self, String> {
        let damaged = |cause: &dyn fmt::Display| {
            format!("is damaged: {cause}. Run it anew with its flags and --force.")
        };

        let fields: serde_json::Value =
            serde_json::from_slice(bytes).map_err(|cause| damaged(&cause))?;
        if let Some(version) = fields["version"].as_u64().filter(|it| *it > VERSION.into()) {
            return Err(format!(
                "has format version {version}, from a newer hadronbox. Update hadronbox."
            ));
        }

        let manifest: Self = serde_json::from_value(fields).map_err(|cause| damaged(&cause))?;
        if manifest.version == VERSION && manifest.checksum != manifest.true_checksum() {
            return Err(damaged(&"its checksum does not match"));
        }
        Ok(manifest)
    }

    fn check_program(&self, out: &Path) -> Result<()> {
        // The identity depends on the model and the hadron table, so the held scenario gives it.
        let ours = self
            .parsed_scenario(out)
            .and_then(|held| held.program_identity());
        if self.version == VERSION && ours.is_ok_and(|ours| ours == self.program) {
            return Ok(());
        }

        Err(Error::Input(format!(
            "{} holds a shard or an unfinished run from another version of hadronbox, or from one \
             with other physics ({}). Use the program that wrote it, or run it anew with its \
             flags and --force.",
            out.display(),
            self.program.escape_debug()
        )))
    }

    /// Puts it on the disk, in the checkpoints of the run whose folder is `out`.
    pub fn save(&self, out: &Path) -> Result<()> {
        let text = serde_json::to_vec_pretty(self);
        let text = text.map_err(|cause| Error::Failure(cause.to_string()))?;

        write_whole(&path_in(out), &text)
    }

    /// Its scenario as a value. `out` names it in a message.
    pub fn parsed_scenario(&self, out: &Path) -> Result<Scenario> {
        let origin = format!("the scenario in {}", out.display());
        Scenario::parse(&origin, &self.scenario)
    }

    /// The numbers of the boxes that this run or shard computes.
    pub fn boxes(&self, scenario: &Scenario) -> impl Iterator<Item = u32> + use<> {
        let shard = self.shard.unwrap_or(Shard::WHOLE);
        (shard.index..scenario.boxes()).step_by(shard.count as usize)
    }

    /// What the files of box `index` carry, so that none is taken for another box's or run's.
    pub fn label(&self, index: u32) -> String {
        format!("{} {:08x} {index}", self.program, self.checksum)
    }

    fn true_checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();

        hasher.update(self.scenario.as_bytes());
        for extra in &self.write {
            hasher.update(extra.file_name().as_bytes());
        }
        if let Some(shard) = self.shard {
            hasher.update(shard.to_string().as_bytes());
        }
        if let Some(events) = &self.events {
            hasher.update(events.identity().as_bytes());
        }
        hasher.finalize()
    }
}

fn path_in(out: &Path) -> PathBuf {
    out.join(CHECKPOINTS).join(MANIFEST)
}

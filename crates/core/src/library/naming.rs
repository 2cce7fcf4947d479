//! The three ways to name a scenario: a file, a built-in name, and a link.

use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::text;

use crate::formats::lists::is_standard_input;
use crate::live::{Moment, Permalink, Plan};
use crate::scenario::Scenario;

impl Scenario {
    /// What `hadronbox run` takes first: a scenario file, the name of a built-in one, or a link.
    pub fn open(name: impl AsRef<Path>) -> Result<Self> {
        let name = name.as_ref();
        if let Some(link) = link_in(name) {
            return link?.into_scenario();
        }

        let origin = name.display().to_string();
        if is_path(name) {
            return Self::parse_in(&origin, &text::read(name)?, name.parent());
        }

        Self::builtin(&origin).map_err(|error| {
            Error::Input(format!("there is no file {origin}, and it is an {error}"))
        })
    }

    /// The address that opens it at time zero in the `page`, which is the address of a `hadronbox.html`.
    pub fn link(&self, page: &str) -> Result<String> {
        let plan = Plan {
            scenario: self.clone(),
            what_if: None,
        };
        plan.checked()?;

        let moment = Moment {
            plan,
            time: 0.0,
            desk: String::new(),
        };
        Ok(format!("{page}{}", Permalink::fragment(&moment)?))
    }
}

/// Whether a name means a file and not something built in.
pub fn is_path(name: &Path) -> bool {
    name.is_file()
        || name.extension().is_some()
        || name.components().count() > 1
        || is_standard_input(name)
}

/// What a name opens if it is a link, and not a file that happens to look like one.
pub fn link_in(name: &Path) -> Option<Result<Permalink>> {
    let text = name.to_string_lossy();
    (Permalink::is_one(&text) && !name.is_file()).then(|| Permalink::parse(&text))
}

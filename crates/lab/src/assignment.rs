//! What a teacher hands out, as a TOML file or as a link:
//!
//! ```text
//! #assignment=DATA        #lab=NAME
//! ```

use std::path::Path;

use hadronbox_core::live::{Permalink, Plan, packed, unpacked};
use hadronbox_core::scenario::{Scenario, USUAL_EXPANSION_TIME, builtin};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::{Document, text, unknown};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::columns::{Columns, Formula};
use crate::limits::{
    MOST_CHOICES, MOST_FORMULAS, MOST_VALUES, at_most, short_lines, short_text, within,
};
use crate::plot::PlotChoice;
use crate::quantity::Quantity;
use crate::words::rounded;

const VERSION: u32 = 1;

/// The built-in ones, by name.
pub const LABS: &[(&str, &str)] = &[
    (
        "ideal-gas",
        include_str!("../../../assets/labs/ideal-gas.toml"),
    ),
    (
        "equation-of-state",
        include_str!("../../../assets/labs/equation-of-state.toml"),
    ),
    (
        "lifetime",
        include_str!("../../../assets/labs/lifetime.toml"),
    ),
    ("relics", include_str!("../../../assets/labs/relics.toml")),
    (
        "heat-capacity",
        include_str!("../../../assets/labs/heat-capacity.toml"),
    ),
];

/// `docs/laboratory.md` describes each key.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Assignment {
    version: u32,
    pub title: String,
    pub task: String,
    /// The keys of the quantities to measure.
    pub columns: Vec<String>,
    pub locked: Vec<Controls>,
    pub hidden: Vec<Controls>,
    /// The texts of scenario files, which have a version of their own.
    pub boxes: Vec<String>,
    pub shared: Option<Shared>,
    pub predict: Option<Question>,
    pub plot: PlotChoice,
    pub formulas: Vec<Formula>,
}

/// Those that can be locked or hidden together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Controls {
    /// The switches and factors.
    Reactions,
    /// Heating and its like, and what-ifs.
    Experiments,
    /// The values of the box, and whatever else starts another.
    Box,
}

/// A range of which each student gets `count` values.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shared {
    pub key: Varied,
    pub from: f64,
    pub to: f64,
    pub count: usize,
}

/// As a scenario names it.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, VariantArray, strum::IntoStaticStr, Serialize, Deserialize,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Varied {
    EnergyDensity,
    BaryonDensity,
    Volume,
    ExpansionTime,
}

/// It is asked before the first reading.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub question: String,
    pub choices: Vec<String>,
}

impl Default for Assignment {
    fn default() -> Self {
        Self {
            version: VERSION,
            title: String::new(),
            task: String::new(),
            columns: ["eps", "T", "P"].map(String::from).into(),
            locked: Vec::new(),
            hidden: Vec::new(),
            boxes: Vec::new(),
            shared: None,
            predict: None,
            plot: PlotChoice::default(),
            formulas: Vec::new(),
        }
    }
}

impl Assignment {
    /// Whether the text of a file is meant as one. No scenario or lesson has two of these keys.
    pub fn is_one(text: &str) -> bool {
        let has_key = |key: &str| {
            let mut keys = text
                .split(['\n', '\r'])
                .filter_map(|line| Some(line.split_once('=')?.0.trim()));
            keys.any(|it| it.eq_ignore_ascii_case(key))
        };
        ["task", "boxes", "columns"]
            .into_iter()
            .filter(|key| has_key(key))
            .count()
            >= 2
    }

    /// Reads and checks it. `origin` names it in messages.
    pub fn parse(origin: &str, text: &str) -> Result<Self> {
        let assignment: Self = Document::new(origin, text, VERSION)?.read()?;
        assignment.check().map_err(within(origin))?;
        Ok(assignment)
    }

    /// None if the file is of another kind, or cannot be read. Only a `.toml` is looked at.
    pub fn in_file(path: &Path) -> Option<Result<Self>> {
        let name = path.display().to_string();
        let text = name
            .to_lowercase()
            .contains(".toml")
            .then(|| text::read(path).ok())??;

        Self::is_one(&text).then(|| Self::parse(&name, &text))
    }

    /// None if the address is another kind of link.
    pub fn in_link(address: &str) -> Option<Result<Self>> {
        let (_, fragment) = Permalink::split_language(address);

        let text = match fragment.split_once('=')? {
            ("#assignment", data) => unpacked(data),
            ("#lab", name) => {
                let name = &name[..name.floor_char_boundary(40)];
                builtin::find(LABS, "built-in lab", name).map(String::from)
            }
            _ => return None,
        };
        Some(text.and_then(|text| Self::parse("the link", &text)))
    }

    /// The text of its file, if it is sound.
    pub fn to_toml(&self) -> Result<String> {
        self.check()?;
        toml::to_string_pretty(self).map_err(|cause| Error::Failure(cause.to_string()))
    }

    /// The fragment of its link, with the `#`.
    pub fn fragment(&self) -> Result<String> {
        let data = packed(&self.to_toml()?);
        unpacked(&data)?;
        Ok(format!("#assignment={data}"))
    }

    /// The values of the student with this `seed`: one from each of `count` equal parts of the range.
    /// Without a range there is one box, and so one None.
    pub fn values_for(&self, seed: u64) -> Vec<Option<f64>> {
        let Some(Shared {
            from, to, count, ..
        }) = self.shared
        else {
            return vec![None];
        };

        // Multiples of the golden ratio spread even neighbouring seeds evenly.
        let offset = ((seed % 1_000_003) as f64 * 0.618_033_988_749_895).fract();
        let value = |part| from + (to - from) * (part as f64 + offset) / count as f64;

        // A narrow range needs more digits, or students would share their values.
        let digits = 4 + (to.abs() / (to - from).abs() / 5.0).log10().clamp(0.0, 4.0) as usize;

        (0..count)
            .map(|part| Some(rounded(value(part), digits).max(from).min(to)))
            .collect()
    }

    /// One of its boxes, as one student runs it. Each of their values gets other random numbers, or
    /// the points would share their noise.
    pub fn scenario(&self, place: usize, value: Option<f64>, seed: u64) -> Result<Scenario> {
        let text = self.boxes.get(place).map_or("", String::as_str);
        let mut scenario = Scenario::parse("its box", text)?;

        let part = self.values_for(seed).iter().position(|it| *it == value);
        scenario.seed = seed.wrapping_add((MOST_VALUES * place + part.unwrap_or(0)) as u64);

        if let (Some(shared), Some(value)) = (self.shared, value) {
            let key: &str = shared.key.into();
            if scenario.start.overrides().contains(&key) {
                return Err(Error::Input(
                    "The start of this box fixes that value. Share out another.".into(),
                ));
            }
            *shared.key.of(&mut scenario) = value;
        }
        Ok(scenario)
    }

    /// Of each of its boxes, without the cost of checking them.
    pub fn titles(&self) -> Vec<String> {
        let title = |text: &String| {
            Some(
                text.parse::<toml::Table>()
                    .ok()?
                    .get("title")?
                    .as_str()?
                    .into(),
            )
        };
        self.boxes
            .iter()
            .map(|text| title(text).unwrap_or_default())
            .collect()
    }

    /// Whether a student cannot use these controls.
    pub fn forbids(&self, controls: Controls) -> bool {
        self.locked.contains(&controls) || self.hidden.contains(&controls)
    }

    /// All that can be told without running anything.
    pub(crate) fn check_sizes(&self) -> Result<()> {
        short_text(&self.task)?;
        short_lines([&self.title, &self.plot.x, &self.plot.y])?;
        short_lines(self.formulas.iter().flat_map(|it| [&it.name, &it.text]))?;
        at_most(MOST_FORMULAS, self.formulas.len(), "formulas")?;
        at_most(MOST_CHOICES, self.boxes.len(), "boxes")?;
        at_most(MOST_VALUES, self.shared.map_or(0, |it| it.count), "values")?;

        if let Some(Question { question, choices }) = &self.predict {
            short_lines(choices.iter().chain([question]))?;
            at_most(MOST_CHOICES, choices.len(), "choices")?;
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        self.check_sizes()?;
        let refuse = |message: &str| Err(Error::Input(message.into()));

        if self.title.trim().is_empty() || self.task.trim().is_empty() || self.boxes.is_empty() {
            return refuse("An assignment needs a title, a task and a box.");
        }
        if self
            .predict
            .as_ref()
            .is_some_and(|it| it.choices.len() < 2 || it.question.trim().is_empty())
        {
            return refuse("A prediction needs a question and at least two choices.");
        }
        if self
            .shared
            .is_some_and(|it| it.count == 0 || it.from >= it.to)
        {
            return refuse("The range must rise, and give each student at least one value.");
        }

        let columns = Columns::new(&self.columns, &self.formulas);
        if let Some(fault) = columns.faults.iter().flatten().next() {
            return refuse(fault);
        }
        let strange = self
            .columns
            .iter()
            .find(|key| Quantity::named(key).is_none());
        if let Some(key) = strange.or([&self.plot.x, &self.plot.y]
            .into_iter()
            .find(|key| !columns.knows(key)))
        {
            let known: Vec<&str> = crate::quantities()
                .iter()
                .map(|it| it.key.as_str())
                .collect();
            return refuse(&unknown("column", key, &known));
        }

        // A box that can run at both ends of the range can run between them.
        let ends = self
            .shared
            .map_or([None; 2], |it| [Some(it.from), Some(it.to)]);
        for (place, value) in (0..self.boxes.len()).flat_map(|place| ends.map(|end| (place, end))) {
            let scenario = self.scenario(place, value, 1)?;
            if scenario.nuclei().is_some() {
                return refuse("A reading needs a running box. Choose one under Scenarios.");
            }
            Plan {
                scenario,
                what_if: None,
            }
            .checked()?;
        }
        Ok(())
    }
}

impl Varied {
    /// Where a scenario has it.
    pub fn of(self, scenario: &mut Scenario) -> &mut f64 {
        match self {
            Self::EnergyDensity => &mut scenario.energy_density,
            Self::BaryonDensity => &mut scenario.baryon_density,
            Self::Volume => &mut scenario.volume,
            Self::ExpansionTime => scenario.expansion_time.get_or_insert(USUAL_EXPANSION_TIME),
        }
    }

    /// The column that measures it.
    pub fn quantity(self) -> &'static Quantity {
        let key = match self {
            Self::EnergyDensity => "eps",
            Self::BaryonDensity => "nB",
            Self::Volume => "V",
            Self::ExpansionTime => "t_exp",
        };
        Quantity::named(key).expect("each is among the quantities")
    }
}

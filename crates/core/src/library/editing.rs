//! Sets what a scenario has no public field for.

use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::Document;
use hadronbox_engine::reactions::Selection;

use crate::formats::lists::{ListReader, Notes, read_start};
use crate::scenario::{Action, Scaling, Scenario, Start};

/// As for the fields, nothing that these set is checked before [`Scenario::check`] or a run.
///
/// ```
/// use hadronbox::{Action, Model, Scenario, Start};
///
/// let mut scenario = Scenario::default();
/// scenario.model = Model::UrasimaA;
/// scenario.set_thermal_point(0.14, 0.5)?;
/// scenario.set_start(Start::Thermal);
/// scenario.switch_on("multi-absorption".parse()?);
/// scenario.schedule(20.0, Action::Heat(1.5));
///
/// scenario.check()?;
/// assert!(scenario.to_toml()?.contains("heat = 1.5"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl Scenario {
    /// Switches these reactions off from the start, as the key `off` does.
    pub fn switch_off(&mut self, reactions: Selection) {
        // `on` and the interventions act after `off`, so only a later intervention can undo them.
        if self.on.is_empty() && self.interventions.iter().all(|each| each.at > 0.0) {
            self.off.push(reactions);
        } else {
            self.schedule(0.0, Action::Off(reactions));
        }
    }

    /// Switches these reactions on from the start, as the key `on` does.
    pub fn switch_on(&mut self, reactions: Selection) {
        if self.interventions.iter().all(|each| each.at > 0.0) {
            self.on.push(reactions);
        } else {
            self.schedule(0.0, Action::On(reactions));
        }
    }

    /// Lets these reactions run `factor` times as often from the start, as the key `scale` does.
    pub fn scale_reactions(&mut self, reactions: Selection, factor: f64) {
        let scaling = Scaling {
            of: reactions,
            by: factor,
        };

        if self.interventions.iter().all(|each| each.at > 0.0) {
            self.scale.push(scaling);
        } else {
            self.schedule(0.0, scaling.into());
        }
    }

    /// Chooses what each box holds at time zero.
    pub fn set_start(&mut self, start: Start) {
        self.start = start;
        self.is_start_chosen.0 = true;
    }

    /// Starts each box from the first list of particles in a file of any program. A volume that the
    /// file records takes the place of the default one, unless a scenario's text gives the key. It returns a sentence for each thing that had to
    /// be changed, or that looks wrong.
    pub fn start_from_file(&mut self, path: impl AsRef<Path>) -> Result<Vec<String>> {
        let notes = self.read_start(path.as_ref(), true)?;
        Ok([notes.warnings(), notes.remarks()].concat())
    }

    /// Starts each box from a file's first list. The volume stays as it is unless the file
    /// `may_resize` the box.
    #[doc(hidden)]
    pub fn read_start(&mut self, path: &Path, may_resize: bool) -> Result<Notes> {
        let start = read_start(&*self.physics()?, ListReader::open(path)?)?;
        let mut notes = start.notes;

        if let Some(recorded) = start.volume.filter(|volume| *volume != self.volume) {
            let chosen = self.volume;

            let is_chosen =
                chosen != Self::default().volume || self.written_volume.0 == Some(chosen);

            if may_resize && !is_chosen {
                self.volume = recorded;
                notes.remark("volume", || {
                    format!("The box has the file's {recorded} fm³.")
                });
            } else {
                notes.warn("volume", || {
                    format!("The file records {recorded} fm³, but the box has {chosen} fm³.")
                });
            }
        }

        self.start = Start::Particles(start.particles);

        Ok(notes)
    }

    /// Sets both densities to those of the free gas at this T and μ_B, in GeV. The model, the volume and
    /// the charge fraction must be set first. Unless a start was chosen, a box whose nucleons could not
    /// reach that temperature starts thermally.
    pub fn set_thermal_point(&mut self, temperature: f64, baryon_potential: f64) -> Result<()> {
        self.set_temperature_with(temperature, Some(baryon_potential))
    }

    /// Like [`Self::set_thermal_point`], but it keeps the baryon density, and sets only that of energy.
    pub fn set_temperature(&mut self, temperature: f64) -> Result<()> {
        self.set_temperature_with(temperature, None)
    }

    fn set_temperature_with(
        &mut self,
        temperature: f64,
        baryon_potential: Option<f64>,
    ) -> Result<()> {
        let mut changed = self.clone();
        changed.temperature.0 = Some(temperature);
        changed.baryon_potential.0 = baryon_potential;
        changed.keeps_baryon_density.0 = baryon_potential.is_none();
        changed
            .apply_thermal_point(false)
            .map_err(|fault| Error::Input(fault.message))?;

        *self = changed;
        Ok(())
    }

    /// T and μ_B in GeV, if they have set the densities that it now has.
    pub fn thermal_point(&self) -> Option<[f64; 2]> {
        let set_by = self.set_by()?;
        Some([set_by.temperature, set_by.baryon_potential?])
    }

    /// A checked copy in which the keys of a TOML text take the place of its own.
    ///
    /// ```
    /// let scenario = hadronbox::Scenario::builtin("paper-hot")?.with_keys("events = 4")?;
    /// assert_eq!((scenario.events, scenario.volume), (Some(4), 64.0));
    /// # Ok::<(), hadronbox::Error>(())
    /// ```
    pub fn with_keys(&self, text: &str) -> Result<Self> {
        let document = Document::new("scenario", text, self.version)?;
        let given: Self = document.read()?;
        let keys: toml::Table = document.read()?;

        let mut merged: toml::Table =
            Document::new("scenario", &self.to_toml()?, self.version)?.read()?;
        self.merge_temperature(&mut merged, &keys);

        // A start that was never chosen may give way to a thermal one.
        if self.start == Start::Nucleons && !self.is_start_chosen.0 {
            merged.remove("start");
        }
        merged.retain(|key, _| !given.start.overrides().contains(&key));
        let gives_volume = keys.contains_key("volume");
        merged.extend(keys);

        // The merged text has every key, whether the user has written it or not.
        let mut changed = Self::from_toml(&merged.to_string())?;
        if !gives_volume {
            changed.written_volume = self.written_volume;
        }
        Ok(changed)
    }

    /// Lets its temperature hold for another model or volume too, unless the new `keys` give a density.
    /// `merged` holds its own keys, and loses the densities that a temperature sets.
    fn merge_temperature(&self, merged: &mut toml::Table, keys: &toml::Table) {
        let gives = |key: &str| keys.contains_key(key);
        merged.remove("set_by");

        let set_by = self.set_by();
        let keeps_baryons = set_by.is_some_and(|it| it.baryon_potential.is_none());
        let gives_density = gives("energy_density") || (gives("baryon_density") && !keeps_baryons);

        if let Some(set_by) = set_by.filter(|_| !gives_density) {
            merged.insert("temperature".into(), set_by.temperature.into());
            merged.extend(
                set_by
                    .baryon_potential
                    .map(|it| ("baryon_potential".into(), it.into())),
            );
        }

        if merged.contains_key("temperature") || gives("temperature") {
            merged.remove("energy_density");

            if !keeps_baryons || gives("baryon_potential") {
                merged.remove("baryon_density");
            }
        }
    }
}

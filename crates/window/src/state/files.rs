//! Opening and saving.

use std::path::Path;
use std::sync::Arc;

use hadronbox_core::charts::Chart;
use hadronbox_core::live::{Command, Moment, Opened, Permalink, refuse_blank};
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::Result;
use hadronbox_lab::Assignment;

use super::preferences::is_catalogue;
use super::window_state::WindowState;

impl WindowState {
    /// Whether the file dialog is open, and so has the keyboard.
    pub fn is_choosing_file(&self) -> bool {
        self.picker.is_open()
    }

    /// Opens a file of any kind that we know. A bad one leaves the run alone.
    pub fn open_file(&mut self, path: &Path) {
        self.notice = None;

        if is_catalogue(path) {
            let opened = self.open_catalogue(path);
            return self.report(opened);
        }

        match Assignment::in_file(path) {
            Some(Ok(assignment)) => return self.open_assignment(assignment),
            Some(Err(error)) => return self.report(Err(error)),
            None if self.takes_report(path) => return,
            None => {}
        }

        match Opened::from_file(path) {
            Ok(Opened::Scenario(scenario)) => match refuse_blank(path) {
                Ok(()) => self.start(*scenario),
                Err(error) => self.report(Err(error)),
            },
            Ok(Opened::Lesson(lesson)) => self.begin_lesson(lesson.into()),
            Ok(Opened::SavedRun(path)) => self.send(Command::OpenRun(path)),
            Ok(Opened::ParticleLists(path)) => self.send(Command::OpenParticles(path)),
            Err(error) => self.report(Err(error)),
        }
    }

    /// Lays a file of particles over the plots of the one that is played back.
    pub fn lay_over(&mut self, path: &Path) {
        self.notice = None;
        if !self.takes_report(path) {
            self.send(Command::LayOver(Some(path.into())));
        }
    }

    /// Opens a whole address, or its fragment. A bad one leaves the run alone.
    pub fn open_link(&mut self, address: &str) {
        if let (Some(tag), subject) = Permalink::split_language(address) {
            self.speak_for_link(&tag);
            if subject == "#" {
                return;
            }
        }

        match Assignment::in_link(address) {
            Some(Ok(assignment)) => return self.open_assignment(assignment),
            Some(Err(error)) => return self.report(Err(error)),
            None => {}
        }

        match Permalink::parse(address) {
            Ok(Permalink::Moment(moment)) => self.send(Command::OpenMoment(Box::new(moment))),
            Ok(Permalink::Scenario(scenario)) => self.start(scenario),
            Ok(Permalink::Lesson(lesson)) => self.begin_lesson(Arc::new(lesson)),
            Err(error) => self.report(Err(error)),
        }
    }

    /// The run, the lesson and the view. A run that is still being computed has the time that it is
    /// going to. None for a file of particles.
    pub fn moment(&self) -> Option<Moment> {
        Some(Moment {
            plan: self.snapshot.plan()?,
            time: self.snapshot.standing.goal,
            desk: self.desk().text(),
        })
    }

    /// Saves the whole window as a PNG file.
    pub fn save_picture(&mut self) {
        // A message would be in the picture.
        self.notice = None;

        let requested = self.exports.request_picture();
        self.report_failure(requested);
    }

    /// Starts to record the whole window as a GIF file, or ends that.
    pub fn toggle_clip(&mut self) {
        self.notice = None;

        let toggled = self.exports.toggle_clip();
        self.report_failure(toggled);
    }

    /// Saves a chart's numbers as a CSV file.
    pub fn save_table(&mut self, chart: &Chart) {
        // Without the byte order mark, a spreadsheet garbles π and fm⁻³.
        let table = ["\u{feff}".as_bytes(), &chart.to_csv()].concat();
        self.report(self.exports.write(&stem_of(chart), "csv", &table));
    }

    /// Saves a chart as an SVG file.
    pub fn save_drawing(&mut self, chart: &Chart) {
        let write = |svg: String| self.exports.write(&stem_of(chart), "svg", svg.as_bytes());
        self.report(chart.to_svg().and_then(write));
    }

    /// Saves the run so far for `hadronbox run`. The twin of a what-if gets a file of its own.
    pub fn save_scenario(&mut self) {
        let Some(scenario) = self.snapshot.scenario_so_far() else {
            return;
        };
        let mut outcome = self.write_scenario("scenario", &scenario);

        if let (Ok(saved), Some(fork)) = (&outcome, &self.snapshot.what_if) {
            let mut twin = scenario;
            twin.interventions.push(fork.clone());

            let twin_outcome = self.write_scenario("what-if", &twin);
            outcome = twin_outcome.map(|twin_saved| format!("{saved}\n{twin_saved}"));
        }
        self.report(outcome);
    }

    fn write_scenario(&self, stem: &str, scenario: &Scenario) -> Result<String> {
        self.exports
            .write(stem, "toml", scenario.to_toml()?.as_bytes())
    }

    /// Has the simulation thread save every box and curve, to go on later.
    pub fn save_run(&mut self) {
        match self.exports.reserve_run() {
            Ok(path) => self.send(Command::Save(path)),
            Err(error) => self.report(Err(error)),
        }
    }
}

/// The start of a file's name, from the chart's title.
fn stem_of(chart: &Chart) -> String {
    let pieces = chart
        .title
        .split(|letter: char| !letter.is_ascii_alphanumeric());
    let words: Vec<&str> = pieces.filter(|word| !word.is_empty()).collect();
    words.join("-").to_lowercase()
}

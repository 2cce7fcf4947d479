//! One column against another with its fit, and the choices for that.

use bevy_egui::egui::Ui;
use hadronbox_lab::{Columns, Law, Plot, PlotChoice, quantities};

use super::fields::choice;
use crate::explain::Explain;
use crate::language::{retell_if_ours, say};
use crate::plots::show_still;
use crate::state::lab_words;

/// Of the residuals, in points.
const RESIDUALS_HEIGHT: f32 = 110.0;

/// The plot is `height` points high, and has the fit's result and the residuals below it.
pub fn result(ui: &mut Ui, plot: &Plot, height: f32) {
    show_still(ui, &plot.chart, height);

    for line in plot.lines(lab_words()) {
        ui.label(line);
    }
    if let Some(residuals) = &plot.residuals {
        show_still(ui, residuals, RESIDUALS_HEIGHT);
    }
}

/// The two columns and the law.
pub fn axes_and_law(ui: &mut Ui, chosen: &mut PlotChoice, columns: &Columns) {
    // A reading holds every quantity, also those that the table leaves out.
    let others = quantities()
        .iter()
        .map(|it| &it.key)
        .filter(|key| !columns.keys.contains(key));
    let keys = columns.keys.iter().chain(others);
    let keys: Vec<_> = keys
        .map(|key| (key.clone(), Columns::heading(key)))
        .collect();

    choice(ui, say!("lab-y"), &mut chosen.y, keys.clone());
    choice(ui, say!("lab-x"), &mut chosen.x, keys);

    let laws = [
        (None, say!("lab-no-fit")),
        (Some(Law::Line), say!("lab-line")),
        (Some(Law::Power), say!("lab-power")),
        (Some(Law::Exponential), say!("lab-exponential")),
    ];
    choice(
        ui,
        say!("lab-fit"),
        &mut chosen.fit,
        laws.map(|(law, text)| (law, text.into())).into(),
    );
}

/// Which readings are fitted, of the boxes with these `titles`, and the scale.
pub fn options(ui: &mut Ui, chosen: &mut PlotChoice, titles: &[String]) {
    if titles.len() > 1 || chosen.only_box.is_some() {
        let mut titles = titles.to_vec();
        titles.extend(chosen.only_box.clone().filter(|it| !titles.contains(it)));

        let boxes = titles
            .iter()
            .map(|title| (Some(title.clone()), retell_if_ours(title)));
        let all = [(None, say!("lab-all-boxes").into())].into_iter();
        choice(
            ui,
            say!("lab-fitted-box"),
            &mut chosen.only_box,
            all.chain(boxes).collect(),
        );
    }

    ui.checkbox(&mut chosen.only_settled, say!("lab-only-settled"))
        .explain(say!("lab-only-settled-about"));
    ui.checkbox(&mut chosen.logarithmic, say!("plot-logarithmic"));
}

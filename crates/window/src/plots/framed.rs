//! A plot under a line with its title, its key and its buttons.

use bevy_egui::egui::{RichText, Sense, Ui, WidgetInfo, WidgetType};
use hadronbox_core::charts::Chart;

use super::axes::Axes;
use super::key::{key, key_lines, key_width, keyed_series};
use super::kinds::{DENSITIES, OVER_FREE_GAS, PlotKind, kind_in, kind_of};
use super::time_charts::Purpose;
use super::translation::translated;
use super::{draw, reference, table, zoom};
use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::say;
use crate::state::{PlotPlace, PlotView, WindowState};
use crate::widgets::{Menu, from_left, from_right, prominent};
use crate::words::Curves;
use crate::{platform, sound, theme};

/// The key leaves the curves, with their markers and their x axis, at least this height in points.
const LEAST_CURVES_HEIGHT: f32 = 105.0;

/// One place that holds a plot.
pub struct FramedPlot {
    pub place: PlotPlace,
    /// With its title and key, in points.
    pub height: f32,
    pub has_buttons: bool,
}

/// A plot as this frame shows it.
struct Shown {
    kind: PlotKind,
    /// In English.
    chart: Chart,
    /// In the present language.
    translated: Chart,
    axes: Axes,
    view: PlotView,
}

impl FramedPlot {
    /// `title` fills the start of the first line, and `note` may add a line below it. Returns
    /// where it was clicked, if it was.
    pub fn show(
        &self,
        ui: &mut Ui,
        state: &mut WindowState,
        title: fn(&mut Ui, &mut WindowState, PlotPlace),
        note: fn(&mut Ui, &mut WindowState, PlotPlace),
    ) -> Option<draw::Click> {
        let top = ui.cursor().top();
        let shown = Shown::new(kind_in(self.place, state), state);
        let chart = &shown.translated;
        let mut view = shown.view;
        let mut keys = keyed_series(chart);

        ui.horizontal(|ui| {
            from_right(ui, |ui| {
                if self.has_buttons {
                    self.buttons(ui, state, &shown, &mut view);
                }

                from_left(ui, |ui| {
                    title(ui, state, self.place);
                    if ui.available_width() > 5.5 * theme::columns(&chart.y_label) {
                        ui.label(RichText::new(&chart.y_label).small().weak());
                    }

                    // The key joins the title only if all of it fits.
                    if keys.iter().map(|series| key_width(series)).sum::<f32>()
                        < ui.available_width()
                    {
                        keys.drain(..).for_each(|series| key(ui, series));
                    }
                });
            });
        });
        note(ui, state, self.place);
        reference::note(ui, state, shown.kind);
        key_lines(
            ui,
            keys,
            self.height - (ui.cursor().top() - top) - LEAST_CURVES_HEIGHT,
        );

        // Where the plots scroll, a drag and the wheel do that until the user has zoomed.
        let is_in_card = matches!(
            self.place,
            PlotPlace::SpectralFunction | PlotPlace::CrossSection
        );
        let scrolls = (state.view.plots_scroll || is_in_card)
            && state.view.enlarged.is_none()
            && view.zoom.is_none();
        let sense = if scrolls {
            Sense::CLICK
        } else {
            Sense::CLICK | Sense::DRAG
        };

        let used = ui.cursor().top() - top + ui.spacing().item_spacing.y;
        let height = (self.height - used).max(30.0);

        let click = if view.is_table {
            table::show(ui, &shown.curves(), height);
            None
        } else {
            let (frame, click) = draw::plot(ui, chart, shown.axes, height, sense);
            zoom::follow_pointer(&mut view, shown.axes, &frame, !scrolls);

            frame
                .described(|| shown.curves().sentences().join(" "))
                .explain_if_held(shown.kind.about.text());
            click
        };

        if view != shown.view {
            state.view.plots.insert(shown.kind.name.into(), view);
        }
        click
    }

    /// From right to left.
    fn buttons(&self, ui: &mut Ui, state: &mut WindowState, shown: &Shown, view: &mut PlotView) {
        let title = &shown.translated.title;
        let name = |text: String| move || WidgetInfo::labeled(WidgetType::Button, true, &text);
        let spacing = ui.spacing().clone();
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 3.0;

        let menu = ui.menu("☰", |ui| self.menu(ui, state, shown, view));
        menu.widget_info(name(say!("plot-menu", plot = title)));
        menu.explain(say!("plot-menu-about"));

        let is_enlarged = state.view.enlarged.is_some();
        let (label, about) = if is_enlarged {
            (say!("plot-back"), say!("plot-back-about"))
        } else {
            ("⛶", say!("plot-enlarge-about"))
        };
        let button = ui.add(prominent(ui, label, is_enlarged));
        button.widget_info(name(if is_enlarged {
            say!("plot-shrink", plot = title)
        } else {
            say!("plot-enlarge", plot = title)
        }));
        if button.explain(about).clicked() {
            state.view.enlarged = (!is_enlarged).then_some(self.place);
        }

        if view.zoom.is_some() {
            let button = ui.add(prominent(ui, say!("plot-unzoom"), true));
            if button.explain(say!("plot-unzoom-about")).clicked() {
                view.zoom = None;
            }
        }
        *ui.spacing_mut() = spacing;
    }

    fn menu(&self, ui: &mut Ui, state: &mut WindowState, shown: &Shown, view: &mut PlotView) {
        let mut logarithmic = shown.chart.logarithmic;
        if ui
            .checkbox(&mut logarithmic, say!("plot-logarithmic"))
            .changed()
        {
            *view = PlotView {
                logarithmic: Some(logarithmic),
                zoom: None,
                ..*view
            };
        }
        ui.checkbox(&mut view.is_table, say!("plot-as-table"));
        if sound::CAN_BE_HEARD {
            ui.menu(say!("plot-hear"), |ui| shown.tunes(ui))
                .explain(say!("plot-hear-about"));
        }

        let is_of_densities = [DENSITIES.name, OVER_FREE_GAS.name].contains(&shown.kind.name);
        if self.place == PlotPlace::First
            && is_of_densities
            && state.snapshot.main.latest.free.is_some()
        {
            ui.checkbox(&mut state.view.over_free_gas, say!("plot-divide"))
                .explain(OVER_FREE_GAS.about.text());
        }
        reference::choice(ui, state, shown.kind);
        ui.separator();

        if ui.button(say!("plot-save-picture")).clicked() {
            state.save_drawing(&shown.axes.crop(shown.chart.clone()));
            ui.close();
        }
        if ui.button(say!("plot-save-numbers")).clicked() {
            let whole = (shown.kind.make_chart)(state, Purpose::Export);
            state.save_table(&whole);
            ui.close();
        }
        ui.weak(say!("plot-gestures"));
    }
}

impl Shown {
    /// A button for each curve, which plays it.
    fn tunes(&self, ui: &mut Ui) {
        let [_, [bottom, top]] = self.axes.ends();
        let share = |y| (self.axes.drawn_height(y) - bottom) / (top - bottom);

        for (name, points) in self.curves().lines() {
            if ui.button(name).clicked() {
                platform::play_curve(&sound::pitches(points, share));
            }
        }
    }

    fn curves(&self) -> Curves<'_> {
        let [shown, _] = self.axes.ends();
        Curves::of(&self.translated, shown)
    }

    fn new(kind: PlotKind, state: &mut WindowState) -> Self {
        let view = state.view.plots.get(kind.name).copied().unwrap_or_default();
        let purpose = Purpose::Screen(view.zoom.map(|[x, _]| x));
        let mut chart = state.as_pictured(|state| (kind.make_chart)(state, purpose));

        // On a linear axis, the densities of the rarer species lie on top of each other.
        let usual = chart.logarithmic || kind.name == DENSITIES.name;
        zoom::rescale(&mut chart, view.logarithmic.unwrap_or(usual));

        // A lesson may hold the axes still, so that a change shows against them.
        let step = state.lesson.as_ref().and_then(|open| open.plotted_step());
        if let Some(step) =
            step.filter(|step| step.show.is_some_and(|tab| kind_of(tab).name == kind.name))
            && let Some([x, y]) = step.axes
        {
            chart.x_range = Some(x);
            chart.y_range = Some(y);
        }

        let axes = Axes::of(&chart);
        Self {
            kind,
            axes: view.zoom.map_or(axes, |ends| axes.between(ends)),
            translated: translated(&chart),
            chart,
            view,
        }
    }
}

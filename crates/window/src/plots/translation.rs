//! A chart is made in English, which its files keep. The screen shows it in the present language.

use hadronbox_core::charts::Chart;

use super::overlay_styles::own_name;
use crate::language::retell;

/// Its names of curves are left to [`curve_name`], since the key tells curves apart by them.
pub fn translated(chart: &Chart) -> Chart {
    let mut chart = chart.clone();

    let labels = [&mut chart.title, &mut chart.x_label, &mut chart.y_label];
    let marked = chart.markers.iter_mut().chain(&mut chart.x_ticks);
    for text in labels.into_iter().chain(marked.map(|(_, name)| name)) {
        *text = retell(text);
    }
    chart
}

/// As the key shows it.
pub fn curve_name(series: &hadronbox_core::charts::Series) -> String {
    retell(own_name(series))
}

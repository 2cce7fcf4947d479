//! How the curves of a file that lies over another are told apart. Their colours stay those of
//! their families.

use hadronbox_core::charts::{Series, Style};
use hadronbox_core::live::{MOST_OVERLAYS, Overlay};

/// For the files in their order.
pub const OVERLAY_STYLES: [Style; MOST_OVERLAYS] = [Style::Dotted, Style::Rings, Style::Dots];

/// What stands between a curve's own name and that of its file.
const IN_FILE: &str = ", in ";

/// The name of a curve, without that of the file that it may come from.
pub fn own_name(series: &Series) -> &str {
    series.name.split(IN_FILE).next().unwrap_or_default()
}

/// The name of a curve, for the same curve of another file.
pub fn name_in(name: &str, overlay: &Overlay) -> String {
    format!("{name}{IN_FILE}{}", overlay.description.name)
}

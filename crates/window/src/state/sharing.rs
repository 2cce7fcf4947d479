//! A link that is shown to be scanned, or to be copied by hand.

use bevy_egui::egui::TextureHandle;
use hadronbox_core::live::{Moment, Permalink};

use super::window_state::WindowState;
use crate::platform;

/// The largest QR code holds so many bytes (version 40, with the least correction of errors).
pub const LONGEST_QR_TEXT: usize = 2953;

/// The dialog of a link, while it is open.
#[derive(Default)]
pub struct SharedLink {
    /// The user may change it.
    pub address: String,
    /// Whether the lesson and the view were left out, to make it fit a code.
    pub is_shortened: bool,
    /// Why the dialog has opened unasked, in English.
    pub cause: Option<String>,
    /// The picture of the code, and the address that it was made for.
    pub code: Option<(String, TextureHandle)>,
}

impl WindowState {
    /// Has the engine copy a link to the run, the lesson and the view.
    pub fn copy_link(&mut self) {
        self.link_to_copy = self.moment().and_then(|moment| self.address_of(&moment));
    }

    /// Opens the dialog with that link.
    pub fn show_link(&mut self) -> Option<()> {
        let mut moment = self.moment()?;
        let whole = self.address_of(&moment)?;

        moment.desk.clear();
        let bare = self.address_of(&moment)?;
        let is_shortened = whole.len() > LONGEST_QR_TEXT && bare.len() <= LONGEST_QR_TEXT;

        let address = if is_shortened { bare } else { whole };
        self.shared_link = Some(SharedLink {
            address,
            is_shortened,
            ..SharedLink::default()
        });
        Some(())
    }

    /// None, with a message, if the run is too large for a link.
    pub fn address_of(&mut self, moment: &Moment) -> Option<String> {
        let address =
            Permalink::fragment(moment).map(|fragment| platform::page_address() + &fragment);
        address.map_err(|error| self.report(Err(error))).ok()
    }
}

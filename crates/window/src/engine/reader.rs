//! Tells a desktop's screen reader the summary and the news, and carries out what it asks for.

use bevy::a11y::ActionRequest;
use bevy::prelude::*;
use bevy_egui::egui::accesskit::{Live, Role};
use bevy_egui::egui::{self, Context, Id};
use bevy_egui::{EguiContexts, EguiInput, EguiPrimaryContextPass};

use super::app::{Poll, SharedState};
use super::clock::Clock;
use super::pace::Prompted;
use super::window::draw_panels;
use crate::words::{Announcer, summary};

/// bevy_egui hands the widgets to the system by itself.
pub fn plugin(app: &mut App) {
    app.add_systems(Update, take_requests.in_set(Poll))
        .add_systems(EguiPrimaryContextPass, tell.after(draw_panels));
}

fn take_requests(
    mut requests: MessageReader<ActionRequest>,
    mut input: Single<&mut EguiInput>,
    mut prompted: ResMut<Prompted>,
) {
    for request in requests.read() {
        input
            .events
            .push(egui::Event::AccessKitActionRequest(request.0.clone()));
        prompted.0 = true;
    }
}

fn tell(
    mut contexts: EguiContexts,
    state: Res<SharedState>,
    clock: Res<Clock>,
    mut announcer: Local<Announcer>,
    mut latest: Local<String>,
) {
    crate::language::speak(state.language);

    let news = announcer.news(&state, clock.now);
    if !news.is_empty() {
        *latest = news.join(" ");
    }

    if let Ok(context) = contexts.ctx_mut() {
        add_text(context, "summary", summary(&state.snapshot), Live::Off);
        add_text(context, "news", latest.clone(), Live::Polite);
    }
}

/// It has no place on the screen.
fn add_text(context: &Context, name: &str, text: String, live: Live) {
    context.accesskit_node_builder(Id::new(name), |node| {
        node.set_role(Role::Label);
        node.set_value(text);
        node.set_live(live);
    });
}

//! Names the reactions that have been switched, as briefly as is true.

use hadronbox_engine::reactions::{ChannelId, Direction, Group, Physics, Process, Settings};

/// So many are named, and the others are counted.
const MOST_NAMED: usize = 3;

/// What runs in the model as it comes, and does not under these `settings`.
pub fn switched_off(physics: &Physics, settings: &Settings) -> Option<String> {
    let usual = Settings::all_on(physics);
    listed(names(physics, |process| {
        usual.allows(process) && !settings.allows(process)
    }))
}

/// The directions that are off while their reverse runs.
pub fn missing_reverses(physics: &Physics, settings: &Settings) -> Option<String> {
    let one_way: Vec<ChannelId> = settings.one_way_channels(physics).collect();
    listed(names(physics, |process| {
        one_way.contains(&process.channel) && !settings.allows(process)
    }))
}

/// The `chosen` processes. A whole group, or one direction of it, has a single name.
fn names(physics: &Physics, chosen: impl Fn(Process) -> bool) -> Vec<String> {
    let mut names = Vec::new();

    for (id, group) in physics.groups.iter_enumerated() {
        let mut channels: Vec<ChannelId> = physics.channels_in(id).collect();
        channels.retain(|channel| physics.channels[*channel].is_in_model);

        let directions_of = |channel: ChannelId| -> Vec<Direction> {
            let all = directions(group).iter().copied();
            all.filter(|&direction| chosen(Process { channel, direction }))
                .collect()
        };
        let each: Vec<Vec<Direction>> = channels.iter().map(|id| directions_of(*id)).collect();

        if each.len() > 1 && each.iter().all(|directions| *directions == each[0]) {
            names.extend(name(group, group.label, &each[0]));
            continue;
        }
        for (channel, directions) in channels.iter().zip(&each) {
            names.extend(name(group, &physics.channels[*channel].label, directions));
        }
    }
    names
}

/// Those in which the channels of a group can run.
pub fn directions(group: &Group) -> &'static [Direction] {
    if group.has_two_directions() {
        &Direction::BOTH
    } else {
        &[Direction::Forward]
    }
}

fn name(group: &Group, label: &str, directions: &[Direction]) -> Option<String> {
    match directions {
        [] => None,
        _ if group.is_irreversible() => Some("multi-particle production".into()),
        [only] if group.has_two_directions() => Some(only.of_label(label)),
        _ => Some(label.into()),
    }
}

fn listed(mut names: Vec<String>) -> Option<String> {
    if names.len() > MOST_NAMED {
        let more = names.split_off(MOST_NAMED - 1).len();
        names.push(format!("and {more} more"));
    }
    (!names.is_empty()).then(|| names.join("; "))
}

//! A model while it is being built: each kind of reaction reads it, and declares its channels.

use index_vec::IndexVec;

use crate::hadrons::{HadronTable, SpeciesId};
use crate::reactions::model::ModelFile;
use crate::reactions::{Channel, ChannelId, Group, GroupId, Parameters};

/// What a kind of reaction is given when it is made.
pub struct Blueprint<'a> {
    pub hadrons: &'a HadronTable,
    pub parameters: &'a Parameters,
    pub file: &'a ModelFile,
    pub(crate) groups: IndexVec<GroupId, Group>,
    pub(crate) channels: IndexVec<ChannelId, Channel>,
}

impl Blueprint<'_> {
    /// Gives a group its switch, its curve and its columns in the output. A group that was
    /// declared before stays as it is.
    pub fn declare_group(&mut self, group: Group) -> GroupId {
        let known = self.groups.position(|known| *known == group);
        known.unwrap_or_else(|| self.groups.push(group))
    }

    /// Adds a channel to `group`. Its key is the group's, followed by the `names` that tell it
    /// from the others there. A model has the channel only if it has all the species of its
    /// `sides`, which are those of [`Channel::sides`].
    pub fn declare_channel(
        &mut self,
        group: Group,
        names: &[&str],
        label: &str,
        sides: [&[SpeciesId]; 2],
    ) -> ChannelId {
        let key = [&[group.key], names].concat().join(":");
        assert!(
            self.channels.iter().all(|channel| channel.key != key),
            "two channels have the key {key}"
        );

        let has_species = sides
            .concat()
            .iter()
            .all(|id| self.file.has_species(self.hadrons, *id));
        let is_left_out = self.file.without.iter().any(|key| key == group.key);

        let group = self.declare_group(group);
        self.channels.push(Channel {
            group,
            key,
            label: label.into(),
            sides: sides.map(<[SpeciesId]>::to_vec),
            is_in_model: has_species && !is_left_out,
        })
    }
}

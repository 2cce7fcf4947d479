//! The events of one slice of time, in order: a calendar of short buckets, each a linked list.

use prefetch_index::prefetch_index;

use super::event::Event;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Entry {
    event: Event,
    /// How many reactions had happened when it was found.
    reactions: u64,
    /// The next entry of the same bucket, which is no earlier.
    next: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Queue {
    start: f64,
    buckets_per_time: f64,
    /// By bucket: its first entry.
    heads: Vec<u32>,
    /// All buckets before this one are empty.
    current: usize,
    entries: Vec<Entry>,
}

impl Queue {
    pub fn reset(&mut self, (start, end): (f64, f64), buckets: usize) {
        (self.start, self.buckets_per_time, self.current) =
            (start, buckets as f64 / (end - start), 0);
        self.heads.clear();
        self.heads.resize(buckets + 1, NONE);
        self.entries.clear();
    }

    #[inline]
    pub fn push(&mut self, event: Event, reactions: u64) {
        let bucket = (((event.time - self.start) * self.buckets_per_time) as u32 as usize)
            .min(self.heads.len() - 1);
        let (index, mut before, mut next) = (self.entries.len() as u32, NONE, self.heads[bucket]);
        while let Some(entry) = self
            .entries
            .get(next as usize)
            .filter(|entry| entry.event.order(&event).is_lt())
        {
            (before, next) = (next, entry.next);
        }
        *self
            .entries
            .get_mut(before as usize)
            .map_or(&mut self.heads[bucket], |entry| &mut entry.next) = index;
        self.entries.push(Entry {
            event,
            reactions,
            next,
        });
        self.current = self.current.min(bucket);
    }

    /// The earliest event, with the number of reactions when it was found.
    #[inline]
    pub fn first(&mut self) -> Option<(&Event, u64)> {
        while *self.heads.get(self.current)? == NONE {
            self.current += 1;
        }
        let entry = &self.entries[self.heads[self.current] as usize];
        Some((&entry.event, entry.reactions))
    }

    /// An event that is soon due, most of the time. Later ones are asked into the cache.
    #[inline]
    pub fn coming(&self) -> Option<&Event> {
        let heads = self.heads.get(self.current + 2..self.current + 8)?;
        heads[2..]
            .iter()
            .for_each(|head| prefetch_index(&self.entries, *head as usize));
        let entry = self.entries.get(heads[0].min(heads[1]) as usize)?;
        prefetch_index(&self.entries, entry.next as usize);
        Some(&entry.event)
    }

    /// Removes what [`Self::first`] has just returned.
    #[inline]
    pub fn remove_first(&mut self) {
        self.heads[self.current] = self.entries[self.heads[self.current] as usize].next;
    }
}

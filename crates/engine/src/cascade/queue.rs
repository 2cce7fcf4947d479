//! The attempts of one slice of time, in order: a calendar queue.
//!
//! The slice is cut into about as many equal buckets as it will have attempts, and each bucket is a
//! sorted linked list. Since a list is short, adding or taking an attempt costs the same in a box
//! of any size.

use index_vec::IndexVec;
use prefetch_index::prefetch_index;

use super::attempt::Attempt;
use super::criterion::TimeSpan;

index_vec::define_index_type! {
    /// A place in [`Queue::nodes`].
    struct NodeId = u32;
    MAX_INDEX = u32::MAX as usize - 1;
}

/// Ends a list. It lies past every node, so looking it up gives None.
const END: NodeId = NodeId::from_raw_unchecked(u32::MAX);

/// An attempt while it waits.
#[derive(Clone, Copy, Debug)]
pub struct Queued {
    pub attempt: Attempt,
    /// How many reactions the box had seen when the attempt was found.
    pub reactions_before: u64,
}

#[derive(Clone, Copy, Debug)]
struct ListNode {
    queued: Queued,
    /// The next node of the same bucket, which is no earlier.
    next: NodeId,
}

/// Hands out attempts by [`Attempt::order`]. It must be reset before its first use.
#[derive(Clone, Debug, Default)]
pub struct Queue {
    /// When the first bucket begins, in fm/c.
    start: f64,
    /// In c/fm.
    buckets_per_time: f64,
    /// By bucket: its earliest node.
    heads: Vec<NodeId>,
    /// All buckets before this one are empty.
    current: usize,
    /// Those that were taken out keep their places until the next reset.
    nodes: IndexVec<NodeId, ListNode>,
}

impl Queue {
    /// Empties it for a new slice, and keeps its memory.
    pub fn reset(&mut self, slice: TimeSpan, buckets: usize) {
        self.start = slice.after;
        self.buckets_per_time = buckets as f64 / (slice.until - slice.after);
        self.current = 0;

        // The very end of the slice falls into one more bucket.
        self.heads.clear();
        self.heads.resize(buckets + 1, END);
        self.nodes.clear();
    }

    /// Puts an attempt into its place in the order.
    #[inline]
    pub fn push(&mut self, attempt: Attempt, reactions_before: u64) {
        let bucket = self.bucket_of(attempt.time);
        self.current = self.current.min(bucket);

        let mut previous = END;
        let mut next = self.heads[bucket];
        while let Some(node) = self.nodes.get(next)
            && node.queued.attempt.order(&attempt).is_lt()
        {
            previous = next;
            next = node.next;
        }

        let queued = Queued {
            attempt,
            reactions_before,
        };
        let added = self.nodes.push(ListNode { queued, next });
        match self.nodes.get_mut(previous) {
            Some(node) => node.next = added,
            None => self.heads[bucket] = added,
        }
    }

    /// The earliest attempt, which stays in the queue.
    #[inline]
    pub fn first(&mut self) -> Option<&Queued> {
        while *self.heads.get(self.current)? == END {
            self.current += 1;
        }

        Some(&self.nodes[self.heads[self.current]].queued)
    }

    /// Removes what [`Self::first`] has just returned.
    #[inline]
    pub fn remove_first(&mut self) {
        let head = &mut self.heads[self.current];
        *head = self.nodes[*head].next;
    }

    /// A guess at an attempt that is soon due, so that its particles can be asked into the
    /// processor's cache. The nodes after it are asked for too.
    #[inline]
    pub fn look_ahead(&self) -> Option<&Attempt> {
        let heads = self.heads.get(self.current + 2..self.current + 8)?;
        for head in &heads[2..] {
            prefetch_index(&self.nodes.raw, head.index());
        }

        // END is the largest id, so this is a bucket that is not empty, if either is.
        let node = self.nodes.get(heads[0].min(heads[1]))?;
        prefetch_index(&self.nodes.raw, node.next.index());

        Some(&node.queued.attempt)
    }

    /// A later time never gets an earlier bucket, which is all that the order needs.
    #[inline]
    fn bucket_of(&self, time: f64) -> usize {
        // The cast of a float saturates, and cannot wrap. To 32 bits it takes fewer instructions.
        let bucket = ((time - self.start) * self.buckets_per_time) as u32;
        (bucket as usize).min(self.heads.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use glam::IVec3;

    use super::*;
    use crate::cascade::attempt::Partners;

    #[test]
    fn attempts_come_out_by_time_then_by_slots_then_by_image() {
        let collision = |time, slots, image| Attempt {
            time,
            partners: Partners::Collision { slots, image },
        };
        let sorted = [
            Attempt::decay(1.0, 9),
            Attempt::decay(1.5, 2),
            collision(1.5, [2, 3], IVec3::NEG_X),
            collision(1.5, [2, 3], IVec3::X),
            collision(1.5, [2, 4], IVec3::ZERO),
            Attempt::decay(1.5, 3),
            Attempt::decay(1.51, 0),
            Attempt::decay(2.0, 1),
        ];

        let mut queue = Queue::default();
        queue.reset(
            TimeSpan {
                after: 1.0,
                until: 2.0,
            },
            4,
        );
        for index in [4, 7, 1, 6, 3, 0, 5, 2] {
            queue.push(sorted[index], 0);
        }

        for expected in sorted {
            assert_eq!(queue.first().unwrap().attempt.partners, expected.partners);
            queue.remove_first();
        }
        assert!(queue.first().is_none());
    }
}

//! Encodes pictures and clips on threads of their own, so that the window goes on drawing.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::JoinHandle;

use bevy::prelude::Image;
use crossbeam_channel::{Receiver, Sender, unbounded};
use hadronbox_engine::error::{Error, Result};

use super::encode::{CLIP_WIDTH, GifWriter, no_frame_for, write_pictures};
use crate::platform::ReservedName;

/// The frames that wait for a clip's encoder hold at most this many bytes, or are just one.
const MOST_QUEUED_BYTES: usize = 64 << 20;

/// The files that are being written. Dropping it waits for them.
#[derive(Default)]
pub struct Writers {
    /// Each returns the message for the user.
    threads: Vec<JoinHandle<Result<String>>>,
}

/// The way to a clip's encoder. Dropping it tells the encoder to finish.
pub struct FrameQueue {
    sender: Sender<QueuedFrame>,
    bytes: Arc<AtomicUsize>,
}

struct QueuedFrame {
    image: Image,
    seconds: f64,
}

impl Writers {
    /// Starts a clip, whose frames go into the queue.
    pub fn start_clip(&mut self, name: ReservedName) -> FrameQueue {
        let (sender, receiver) = unbounded();
        let bytes = Arc::new(AtomicUsize::new(0));
        let queue = FrameQueue {
            sender,
            bytes: bytes.clone(),
        };

        self.threads.push(std::thread::spawn(move || {
            write_clip(&name, &receiver, &bytes)
        }));
        queue
    }

    /// Starts to write one image under each of the names.
    pub fn start_pictures(&mut self, names: Vec<ReservedName>, image: &Image) {
        let image = image.clone();
        self.threads
            .push(std::thread::spawn(move || write_pictures(&names, image)));
    }

    /// How many have not been reported yet.
    pub fn count(&self) -> usize {
        self.threads.len()
    }

    /// The message of one that has finished, if there is one.
    pub fn poll(&mut self) -> Option<Result<String>> {
        let finished = self.threads.iter().position(JoinHandle::is_finished)?;
        Some(outcome_of(self.threads.remove(finished)))
    }
}

/// The window has gone by now, so the messages go to the terminal.
impl Drop for Writers {
    fn drop(&mut self) {
        for thread in self.threads.drain(..) {
            eprintln!(
                "{}",
                outcome_of(thread).unwrap_or_else(|error| error.to_string())
            );
        }
    }
}

impl FrameQueue {
    /// False once its encoder has failed.
    pub fn is_open(&self) -> bool {
        Arc::strong_count(&self.bytes) > 1
    }

    /// False if the encoder lags too far. The frame before this one then stays longer.
    pub fn offer(&self, image: &Image, seconds: f64) -> bool {
        let queued = self.bytes.load(Ordering::Relaxed);
        if queued > 0 && queued + byte_size(image) > MOST_QUEUED_BYTES {
            return false;
        }

        self.bytes.fetch_add(byte_size(image), Ordering::Relaxed);
        self.sender
            .send(QueuedFrame {
                image: image.clone(),
                seconds,
            })
            .is_ok()
    }
}

fn byte_size(image: &Image) -> usize {
    image.data.as_ref().map_or(0, Vec::len)
}

fn write_clip(
    name: &ReservedName,
    queue: &Receiver<QueuedFrame>,
    queued_bytes: &AtomicUsize,
) -> Result<String> {
    let mut frames = queue.iter().inspect(|frame| {
        queued_bytes.fetch_sub(byte_size(&frame.image), Ordering::Relaxed);
    });

    let first = frames.next().ok_or_else(|| no_frame_for(name.path()))?;
    let mut writer = GifWriter::new(name.path(), first.image, first.seconds, CLIP_WIDTH)?;
    for frame in frames {
        writer.add(frame.image, frame.seconds)?;
    }

    writer.finish()?;
    Ok(name.saved())
}

fn outcome_of(writer: JoinHandle<Result<String>>) -> Result<String> {
    let failed = |_| {
        Err(Error::Failure(
            "A picture or a clip could not be encoded.".into(),
        ))
    };
    writer.join().unwrap_or_else(failed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::encode::tests::frame;

    #[test]
    fn the_queue_of_a_stalled_encoder_is_bounded_in_bytes() {
        let accepted = |side: u32| {
            let (sender, _stalled) = unbounded();
            let queue = FrameQueue {
                sender,
                bytes: Arc::default(),
            };
            let image = frame(side);
            (0..20).filter(|_| queue.offer(&image, 0.0)).count()
        };

        // Frames of 1 kB, of 16 MB, and of more than the whole bound.
        assert_eq!([16, 2048, 4100].map(accepted), [20, 4, 1]);
    }
}

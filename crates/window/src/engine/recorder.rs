//! Turns the window's frames into the pictures and clips that were asked for.
//!
//! Bevy gives one screenshot of a frame at most, so each screenshot serves all who wait for one.
//! A request stays until a frame has come, and so survives a screenshot that is lost.

use bevy::prelude::{Image, Resource};
use hadronbox_engine::error::Result;

use super::encode::no_frame_for;
use super::writers::{FrameQueue, Writers};
use crate::exports::CaptureRequest;
use crate::platform::ReservedName;

/// A clip ends by itself after this many seconds.
const LONGEST_CLIP: f64 = 20.0;
/// The least time between two frames of a clip, in seconds.
const CLIP_INTERVAL: f64 = 0.08;
/// The menu that asked for a picture takes this many frames to fade.
const FADING_FRAMES: u32 = 3;
/// While this many files are being written, new pictures wait. That bounds the memory.
const MOST_WRITERS: usize = 4;

/// When a frame was drawn.
#[derive(Clone, Copy)]
pub struct FrameTime {
    pub number: u32,
    pub seconds: f64,
}

/// Dropping it ends the clip, and waits until every file that has its frames is written.
#[derive(Resource, Default)]
pub struct Recorder {
    pictures: Vec<WaitingPicture>,
    /// One is being recorded at most. The others have ended, and wait for their only frame.
    clips: Vec<Clip>,
    /// Fields are dropped in their order, so the clips have ended when this waits for them.
    writers: Writers,
}

struct WaitingPicture {
    name: ReservedName,
    /// The number of the first frame that will do.
    first_frame: u32,
}

struct Clip {
    queue: FrameQueue,
    /// In seconds, as are the next two.
    began: f64,
    latest_request: f64,
    latest_frame: Option<f64>,
    has_ended: bool,
}

impl Recorder {
    /// Takes what the user asked for at `now`.
    pub fn request(&mut self, request: CaptureRequest, now: FrameTime) {
        match request {
            CaptureRequest::Picture(name) => {
                let first_frame = now.number.saturating_add(FADING_FRAMES);
                self.pictures.push(WaitingPicture { name, first_frame });
            }
            CaptureRequest::StartClip(name) => self.start_clip(name, now),
            CaptureRequest::EndClip => self.end_clip(),
        }
    }

    fn start_clip(&mut self, name: ReservedName, now: FrameTime) {
        let queue = self.writers.start_clip(name);

        self.clips.push(Clip {
            queue,
            began: now.seconds,
            latest_request: f64::NEG_INFINITY,
            latest_frame: None,
            has_ended: false,
        });
    }

    /// A clip that has no frame yet still gets one.
    pub fn end_clip(&mut self) {
        for clip in &mut self.clips {
            clip.has_ended = true;
        }
        self.close_ended_clips();
    }

    fn close_ended_clips(&mut self) {
        self.clips
            .retain(|clip| !clip.has_ended || clip.latest_frame.is_none());
    }

    /// Whether a screenshot of the frame `now` is needed. It also ends a clip that is too long.
    pub fn wants_frame(&mut self, now: FrameTime) -> bool {
        let is_too_long = |clip: &Clip| !clip.has_ended && now.seconds > clip.began + LONGEST_CLIP;
        if self.clips.iter().any(is_too_long) {
            self.end_clip();
        }

        let mut is_wanted = self.writers.count() < MOST_WRITERS + self.clips.len()
            && self
                .pictures
                .iter()
                .any(|picture| picture.first_frame <= now.number);
        for clip in &mut self.clips {
            if now.seconds >= clip.latest_request + CLIP_INTERVAL {
                clip.latest_request = now.seconds;
                is_wanted = true;
            }
        }
        is_wanted
    }

    /// Gives the screenshot of the frame at `time` to every picture and clip that can use it.
    pub fn take_frame(&mut self, image: &Image, time: FrameTime) {
        // Screenshots come back from several threads, and so not always in order.
        for clip in &mut self.clips {
            let is_next = time.seconds >= clip.began && Some(time.seconds) > clip.latest_frame;
            if is_next && clip.queue.offer(image, time.seconds) {
                clip.latest_frame = Some(time.seconds);
            }
        }
        self.close_ended_clips();

        if self.writers.count() >= MOST_WRITERS + self.clips.len() {
            return;
        }
        let due = self
            .pictures
            .extract_if(.., |picture| picture.first_frame <= time.number);
        let names: Vec<ReservedName> = due.map(|picture| picture.name).collect();
        if !names.is_empty() {
            self.writers.start_pictures(names, image);
        }
    }

    /// The message of a writer that has finished, if there is one.
    pub fn poll(&mut self) -> Option<Result<String>> {
        // An encoder that has failed takes no more frames.
        self.clips.retain(|clip| clip.queue.is_open());

        self.writers.poll()
    }

    /// Whether a clip is taking frames.
    pub fn is_recording(&self) -> bool {
        self.clips.iter().any(|clip| !clip.has_ended)
    }

    /// Whether closing the window at this moment would lose a file.
    pub fn lacks_frames(&self) -> bool {
        !self.pictures.is_empty() || self.clips.iter().any(|clip| clip.latest_frame.is_none())
    }

    /// Whether any file that was asked for is not yet written and reported.
    pub fn is_busy(&self) -> bool {
        !self.pictures.is_empty() || self.writers.count() > 0
    }
}

/// The window has gone by now, so the messages go to the terminal.
impl Drop for Recorder {
    fn drop(&mut self) {
        for picture in &self.pictures {
            eprintln!("{}", no_frame_for(picture.name.path()));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::engine::encode::tests::{delays, frame};
    use crate::exports::Exports;

    /// A recorder, and a window that draws ten frames a second.
    struct Bench {
        recorder: Recorder,
        exports: Exports,
        frames: u32,
    }

    impl Bench {
        fn new(folder: &Path) -> Self {
            let mut exports = Exports::default();
            exports.folder = folder.into();
            Self {
                recorder: Recorder::default(),
                exports,
                frames: 0,
            }
        }

        fn draw(&mut self, frames: u32, screenshots_arrive: bool) {
            for _ in 0..frames {
                self.frames += 1;
                let now = FrameTime {
                    number: self.frames,
                    seconds: 0.1 * f64::from(self.frames),
                };

                for request in self.exports.requests.drain(..) {
                    self.recorder.request(request, now);
                }
                if self.recorder.wants_frame(now) && screenshots_arrive {
                    self.recorder.take_frame(&frame(8), now);
                }
            }
        }
    }

    #[test]
    fn closing_during_a_clip_keeps_it() {
        let folder = tempfile::tempdir().unwrap();
        let mut bench = Bench::new(folder.path());

        bench.exports.toggle_clip().unwrap();
        bench.draw(5, true);
        drop(bench);

        assert_eq!(
            delays(&folder.path().join("clip-1.gif")),
            [10, 10, 10, 10, 100]
        );
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn no_request_is_lost_in_a_burst_or_with_its_screenshot() {
        let folder = tempfile::tempdir().unwrap();
        let mut bench = Bench::new(folder.path());

        // The first clip ends in the frame in which it starts.
        for _ in 0..3 {
            bench.exports.toggle_clip().unwrap();
            bench.exports.request_picture().unwrap();
        }
        bench.draw(10, false);
        assert!(bench.recorder.lacks_frames());

        bench.draw(1, true);
        bench.recorder.end_clip();
        while bench.recorder.is_busy() {
            bench.recorder.poll().transpose().unwrap();
            std::thread::yield_now();
        }

        for name in [
            "clip-1.gif",
            "clip-2.gif",
            "picture-1.png",
            "picture-2.png",
            "picture-3.png",
        ] {
            assert!(folder.path().join(name).exists(), "{name}");
        }
    }

    #[test]
    fn a_clip_ends_by_itself() {
        let folder = tempfile::tempdir().unwrap();
        let mut bench = Bench::new(folder.path());

        bench.exports.toggle_clip().unwrap();
        bench.draw(195, true);
        assert!(bench.recorder.is_recording());
        bench.draw(10, true);
        assert!(!bench.recorder.is_recording());
    }
}

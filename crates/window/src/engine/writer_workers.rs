//! Encodes pictures and clips in workers, so that the page goes on drawing.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use bevy::asset::RenderAssetUsages;
use bevy::prelude::Image;
use hadronbox_core::live::worker::wire::{decode, encode};
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};
use wgpu::{Extent3d, TextureDimension, TextureFormat};

use super::encode::{CLIP_WIDTH, GifWriter, no_frame_for, write_pictures};
use crate::platform::{JobWorker, ReservedName};

/// So many jobs may wait for a clip's encoder.
const MOST_QUEUED_JOBS: usize = 4;

/// The answer to each is the message for the user, if it has finished a file.
#[derive(Serialize, Deserialize)]
enum Job {
    Pictures(Vec<ReservedName>, Frame),
    StartClip(ReservedName),
    /// With its time in seconds.
    ClipFrame(Frame, f64),
    EndClip,
}

/// A screenshot. A canvas always has its bytes in the order red, green, blue and opacity.
#[derive(Serialize, Deserialize)]
struct Frame {
    width: u32,
    height: u32,
    pixels: ByteBuf,
}

impl Frame {
    fn of(image: &Image) -> Self {
        Self {
            width: image.width(),
            height: image.height(),
            pixels: image.data.clone().unwrap_or_default().into(),
        }
    }

    fn into_image(self) -> Image {
        let size = Extent3d {
            width: self.width,
            height: self.height,
            depth_or_array_layers: 1,
        };

        Image::new(
            size,
            TextureDimension::D2,
            self.pixels.into_vec(),
            TextureFormat::Rgba8UnormSrgb,
            RenderAssetUsages::MAIN_WORLD,
        )
    }
}

/// The worker of one file.
struct Writer {
    worker: JobWorker,
    queued_jobs: AtomicUsize,
}

impl Writer {
    fn send(&self, job: &Job) {
        self.queued_jobs.fetch_add(1, Ordering::Relaxed);
        self.worker.send(job);
    }

    /// Its message, once it has finished or failed.
    fn outcome(&self) -> Option<Result<String>> {
        loop {
            let answer = self.worker.take_answer::<Option<String>>()?;
            self.queued_jobs.fetch_sub(1, Ordering::Relaxed);

            if let Some(outcome) = answer.map_err(Error::Failure).transpose() {
                return Some(outcome);
            }
        }
    }
}

/// The files that are being written.
#[derive(Default)]
pub struct Writers(Vec<Arc<Writer>>);

impl Writers {
    /// Starts a clip, whose frames go into the queue.
    pub fn start_clip(&mut self, name: ReservedName) -> FrameQueue {
        FrameQueue(self.start(&Job::StartClip(name)))
    }

    /// Starts to write one image under each of the names.
    pub fn start_pictures(&mut self, names: Vec<ReservedName>, image: &Image) {
        self.start(&Job::Pictures(names, Frame::of(image)));
    }

    /// How many have not been reported yet.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The message of one that has finished, if there is one.
    pub fn poll(&mut self) -> Option<Result<String>> {
        let mut writers = self.0.iter().enumerate();
        let (index, outcome) = writers.find_map(|(index, each)| Some((index, each.outcome()?)))?;

        self.0.remove(index);
        Some(outcome)
    }

    fn start(&mut self, job: &Job) -> Arc<Writer> {
        let writer = Arc::new(Writer {
            worker: JobWorker::start("encoder"),
            queued_jobs: AtomicUsize::new(0),
        });

        writer.send(job);
        self.0.push(writer.clone());
        writer
    }
}

/// The way to a clip's encoder. Dropping it tells the encoder to finish.
pub struct FrameQueue(Arc<Writer>);

impl FrameQueue {
    /// False once its encoder has failed.
    pub fn is_open(&self) -> bool {
        Arc::strong_count(&self.0) > 1
    }

    /// False if the encoder lags too far. The frame before this one then stays longer.
    pub fn offer(&self, image: &Image, seconds: f64) -> bool {
        let has_room = self.0.queued_jobs.load(Ordering::Relaxed) < MOST_QUEUED_JOBS;
        if has_room {
            self.0.send(&Job::ClipFrame(Frame::of(image), seconds));
        }
        has_room
    }
}

impl Drop for FrameQueue {
    fn drop(&mut self) {
        self.0.send(&Job::EndClip);
    }
}

/// The worker's side.
#[wasm_bindgen]
#[derive(Default)]
pub struct PageEncoder {
    name: Option<ReservedName>,
    /// From the clip's first frame on.
    clip: Option<GifWriter>,
}

#[wasm_bindgen]
impl PageEncoder {
    /// It has no file yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Does one job.
    pub fn answer(&mut self, job: &[u8]) -> std::result::Result<Vec<u8>, JsError> {
        let outcome = self.carry_out(decode(job)?);
        Ok(encode(&outcome.map_err(|cause| cause.to_string())))
    }
}

impl PageEncoder {
    fn carry_out(&mut self, job: Job) -> Result<Option<String>> {
        match (job, &self.name, &mut self.clip) {
            (Job::Pictures(names, frame), ..) => {
                return write_pictures(&names, frame.into_image()).map(Some);
            }
            (Job::StartClip(name), ..) => self.name = Some(name),
            (Job::ClipFrame(frame, seconds), _, Some(clip)) => {
                clip.add(frame.into_image(), seconds)?
            }
            (Job::ClipFrame(frame, seconds), Some(name), None) => {
                let first = frame.into_image();
                self.clip = Some(GifWriter::new(name.path(), first, seconds, CLIP_WIDTH)?);
            }
            (Job::EndClip, Some(name), clip) => {
                clip.take()
                    .ok_or_else(|| no_frame_for(name.path()))?
                    .finish()?;
                return Ok(Some(name.saved()));
            }
            (Job::ClipFrame(..) | Job::EndClip, None, _) => {}
        }
        Ok(None)
    }
}

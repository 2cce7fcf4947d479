//! Frames as PNG and GIF files.

use std::io::Cursor;
use std::path::{Path, PathBuf};

use bevy::image::ImageFormat;
use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use crossbeam_channel::{Sender, bounded};

use super::TheDesk;
use crate::charts::Colour;
use crate::error::{Error, Result};
use crate::formats::write_whole;

/// A clip of the window ends by itself after this many seconds.
const LONGEST_CLIP: f64 = 20.0;
const CLIP_WIDTH: u32 = 960;
const CLIP_INTERVAL: f64 = 0.08;

fn failed(path: &Path) -> impl Fn(&dyn std::fmt::Display) -> Error + '_ {
    move |cause| Error::Failure(format!("cannot encode {}: {cause}", path.display()))
}

pub fn write_png(path: &Path, image: Image) -> Result<()> {
    let (picture, mut bytes) = (
        image
            .try_into_dynamic()
            .map_err(|cause| failed(path)(&cause))?,
        Cursor::new(Vec::new()),
    );
    let format = ImageFormat::Png
        .as_image_crate_format()
        .ok_or_else(|| failed(path)(&"PNG is not built in"))?;
    picture
        .to_rgb8()
        .write_to(&mut bytes, format)
        .map_err(|cause| failed(path)(&cause))?;
    write_whole(path, bytes.get_ref())
}

/// A palette is learnt from a sample of the pixels, and would miss a rare species. So rows of
/// every ink are added for the learning, and then cut off again.
fn quantised(mut pixels: Vec<u8>, across: u16, down: u16) -> gif::Frame<'static> {
    let (width, added) = (usize::from(across), down / 4);
    pixels.extend(
        (0..width * usize::from(added))
            .flat_map(|index| Colour(index / 7 % 13).rgb(index / width % 2 == 0)),
    );
    let mut frame = gif::Frame::from_rgb_speed(across, down + added, &pixels, 10);
    frame.buffer.to_mut().truncate(width * usize::from(down));
    gif::Frame {
        height: down,
        ..frame
    }
}

/// Each frame comes with its time in seconds. Frames wider than `width` are scaled down.
pub fn write_gif(
    path: &Path,
    frames: impl Iterator<Item = (Image, f64)>,
    width: u32,
) -> Result<()> {
    let (mut frames, mut encoder, mut size) = (frames.peekable(), None, None);
    while let Some((image, time)) = frames.next() {
        let picture = image
            .try_into_dynamic()
            .map_err(|cause| failed(path)(&cause))?;
        let shrink = (width as f32 / picture.width() as f32).min(1.0);
        let [across, down] = *size.get_or_insert(
            [picture.width(), picture.height()]
                .map(|length| ((length as f32 * shrink) as u16).max(1)),
        );
        let fits = (picture.width(), picture.height()) == (across.into(), down.into());
        let pixels = if fits {
            picture
        } else {
            picture.thumbnail_exact(across.into(), down.into())
        }
        .to_rgb8();
        let mut frame = quantised(pixels.into_raw(), across, down);
        // The last frame stays for a second before the clip starts again.
        frame.delay = frames.peek().map_or(100, |(_, next)| {
            ((100.0 * (next - time)).round() as u16).max(2)
        });
        if encoder.is_none() {
            let mut new = gif::Encoder::new(Vec::new(), across, down, &[])
                .map_err(|cause| failed(path)(&cause))?;
            new.set_repeat(gif::Repeat::Infinite)
                .map_err(|cause| failed(path)(&cause))?;
            encoder = Some(new);
        }
        encoder
            .iter_mut()
            .try_for_each(|encoder| encoder.write_frame(&frame))
            .map_err(|cause| failed(path)(&cause))?;
    }
    let encoder = encoder.ok_or_else(|| failed(path)(&"the clip ended before its first frame"))?;
    write_whole(
        path,
        &encoder.into_inner().map_err(|cause| failed(path)(&cause))?,
    )
}

struct Recording {
    path: PathBuf,
    frames: Sender<(Image, f64)>,
    began: f64,
    last_frame: f64,
}

pub fn plugin(app: &mut App) {
    app.add_systems(Update, (picture, clip));
}

fn picture(mut commands: Commands, mut desk: ResMut<TheDesk>, mut waited: Local<u32>) {
    // The menu that asked for the picture takes a few frames to fade.
    *waited = if desk.exports.picture.is_some() {
        *waited + 1
    } else {
        0
    };
    if let Some(path) = desk.exports.picture.take_if(|_| *waited > 3) {
        let reports = desk.exports.reports.0.clone();
        commands.spawn(Screenshot::primary_window()).observe(
            move |shot: On<ScreenshotCaptured>| {
                let (path, image, reports) = (path.clone(), shot.image.clone(), reports.clone());
                std::thread::spawn(move || reports.send(write_png(&path, image).map(|()| path)));
            },
        );
    }
}

fn clip(
    mut commands: Commands,
    mut desk: ResMut<TheDesk>,
    time: Res<Time<Real>>,
    mut recording: Local<Option<Recording>>,
) {
    let now = time.elapsed_secs_f64();
    if recording
        .as_ref()
        .is_some_and(|recording| now > recording.began + LONGEST_CLIP)
    {
        desk.exports.clip = None;
    }
    recording.take_if(|recording| Some(&recording.path) != desk.exports.clip.as_ref());
    let Some(path) = desk.exports.clip.clone() else {
        return;
    };
    let recording = recording.get_or_insert_with(|| {
        let ((frames, arriving), reports, file) =
            (bounded(64), desk.exports.reports.0.clone(), path.clone());
        std::thread::spawn(move || {
            reports.send(write_gif(&file, arriving.into_iter(), CLIP_WIDTH).map(|()| file))
        });
        Recording {
            path,
            frames,
            began: now,
            last_frame: f64::MIN,
        }
    });
    if now >= recording.last_frame + CLIP_INTERVAL {
        recording.last_frame = now;
        let frames = recording.frames.clone();
        // If the encoder lags, a frame is dropped and the one before it stays longer.
        commands.spawn(Screenshot::primary_window()).observe(
            move |shot: On<ScreenshotCaptured>| drop(frames.try_send((shot.image.clone(), now))),
        );
    }
}

//! Frames as PNG and GIF files.

use std::fmt::Display;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use bevy::image::{Image, ImageFormat};
use hadronbox_core::charts::Colour;
use hadronbox_engine::error::{Error, Result};

use crate::platform::{self, ReservedName, Spool};

/// A clip of a wider window is scaled down to this many pixels.
pub const CLIP_WIDTH: u32 = 960;
/// GIF counts time in hundredths of a second, which are called ticks here.
const TICKS_PER_SECOND: f64 = 100.0;
/// Browsers slow a frame with a shorter delay down to a tenth of a second.
const SHORTEST_DELAY: u16 = 2;
/// The last frame stays for this many ticks before the clip starts again.
const LAST_DELAY: u16 = 100;

fn cannot_encode(path: &Path, cause: impl Display) -> Error {
    Error::Failure(format!("cannot encode {}: {cause}", path.display()))
}

/// The bytes of a PNG file. `path` only names it in a message.
pub fn png_bytes(path: &Path, image: Image) -> Result<Vec<u8>> {
    let picture = image
        .try_into_dynamic()
        .map_err(|cause| cannot_encode(path, cause))?;
    let format = ImageFormat::Png.as_image_crate_format();
    let format = format.ok_or_else(|| cannot_encode(path, "PNG is not built in"))?;

    let mut bytes = Cursor::new(Vec::new());
    picture
        .to_rgb8()
        .write_to(&mut bytes, format)
        .map_err(|cause| cannot_encode(path, cause))?;
    Ok(bytes.into_inner())
}

/// Pictures that were asked for within a few frames all show the same one.
pub fn write_pictures(names: &[ReservedName], image: Image) -> Result<String> {
    let bytes = png_bytes(names[0].path(), image)?;
    for name in names {
        platform::write_file(name.path(), &bytes)?;
    }

    let messages: Vec<String> = names.iter().map(ReservedName::saved).collect();
    Ok(messages.join("\n"))
}

/// Why a picture or a clip is missing.
pub fn no_frame_for(path: &Path) -> Error {
    let path = path.display();
    Error::Failure(format!(
        "{path} was not saved: the window closed before it drew a frame."
    ))
}

/// Encodes a clip frame by frame, so that no raw frames pile up.
pub struct GifWriter {
    path: PathBuf,
    encoder: gif::Encoder<Spool>,
    size: [u16; 2],
    /// The latest frame, whose delay is known only once the next one comes.
    latest: gif::Frame<'static>,
    /// The time of the first frame, in seconds.
    start: f64,
    /// The sum of the delays so far.
    written_ticks: f64,
}

impl GifWriter {
    /// Begins with a frame at `time`, in seconds. A wider one than `widest` pixels is scaled down.
    pub fn new(path: &Path, first: Image, time: f64, widest: u32) -> Result<Self> {
        let scale = (widest as f32 / first.width() as f32).min(1.0);
        let scaled = |length: u32| ((length as f32 * scale).round() as u16).max(1);
        let size @ [width, height] = [first.width(), first.height()].map(scaled);

        let encoder = gif::Encoder::new(Spool::new(path)?, width, height, &[]);
        let mut encoder = encoder.map_err(gif_error(path))?;
        encoder
            .set_repeat(gif::Repeat::Infinite)
            .map_err(gif_error(path))?;

        Ok(Self {
            path: path.into(),
            encoder,
            size,
            latest: gif_frame(path, first, size)?,
            start: time,
            written_ticks: 0.0,
        })
    }

    /// Adds a frame that appears at `time`, in seconds. It is scaled to the size of the first.
    pub fn add(&mut self, image: Image, time: f64) -> Result<()> {
        // Rounding the time since the start, and not each delay, keeps the errors from adding up.
        let ticks = (TICKS_PER_SECOND * (time - self.start)).round();
        self.write_latest(((ticks - self.written_ticks) as u16).max(SHORTEST_DELAY))?;

        self.latest = gif_frame(&self.path, image, self.size)?;
        Ok(())
    }

    /// Gives the clip its name.
    pub fn finish(mut self) -> Result<()> {
        self.write_latest(LAST_DELAY)?;
        let spool = self.encoder.into_inner().map_err(gif_error(&self.path))?;

        spool.finish(&self.path)
    }

    fn write_latest(&mut self, delay: u16) -> Result<()> {
        self.latest.delay = delay;
        self.written_ticks += f64::from(delay);
        self.encoder
            .write_frame(&self.latest)
            .map_err(gif_error(&self.path))
    }
}

/// A full disk gets the same message as it does for any other file.
fn gif_error(path: &Path) -> impl Fn(gif::EncodingError) -> Error + '_ {
    move |error| match error {
        gif::EncodingError::Io(cause) => Error::writing(path)(cause),
        other => cannot_encode(path, other),
    }
}

fn gif_frame(path: &Path, image: Image, [width, height]: [u16; 2]) -> Result<gif::Frame<'static>> {
    let mut picture = image
        .try_into_dynamic()
        .map_err(|cause| cannot_encode(path, cause))?;
    if [picture.width(), picture.height()] != [width, height].map(u32::from) {
        picture = picture.thumbnail_exact(width.into(), height.into());
    }

    Ok(quantised(picture.into_rgb8().into_raw(), width, height))
}

/// A frame's 256 colours are learnt from a sample of its pixels, which would miss a rare species.
/// So stripes of our whole palette, in both themes, are added for the learning and cut off again.
fn quantised(mut pixels: Vec<u8>, width: u16, height: u16) -> gif::Frame<'static> {
    const STRIPE_WIDTH: usize = 7;
    const SAMPLE_EVERY: i32 = 10;
    let added_rows = height / 4;
    let row_length = usize::from(width);

    for index in 0..row_length * usize::from(added_rows) {
        let on_dark = (index / row_length).is_multiple_of(2);
        pixels.extend(Colour(index / STRIPE_WIDTH % Colour::COUNT).rgb(on_dark));
    }

    let mut frame = gif::Frame::from_rgb_speed(width, height + added_rows, &pixels, SAMPLE_EVERY);
    frame
        .buffer
        .to_mut()
        .truncate(row_length * usize::from(height));
    frame.height = height;
    frame
}

#[cfg(test)]
pub mod tests {
    use std::fs::File;

    use bevy::asset::RenderAssetUsages;
    use wgpu::{Extent3d, TextureDimension, TextureFormat};

    use super::*;

    /// A plain square frame.
    pub fn frame(side: u32) -> Image {
        Image::new_fill(
            Extent3d {
                width: side,
                height: side,
                depth_or_array_layers: 1,
            },
            TextureDimension::D2,
            &[200, 100, 0, 255],
            TextureFormat::Rgba8UnormSrgb,
            RenderAssetUsages::MAIN_WORLD,
        )
    }

    /// Of each frame of a GIF file, in ticks.
    pub fn delays(path: &Path) -> Vec<u16> {
        let decoder = gif::Decoder::new(File::open(path).unwrap()).unwrap();
        decoder
            .into_iter()
            .map(|frame| frame.unwrap().delay)
            .collect()
    }

    #[test]
    fn a_clip_lasts_as_long_as_what_it_shows() {
        // Every fifth frame of a 60 Hz screen: 8.33 ticks, which would round to 8 each time.
        const INTERVAL: f64 = 5.0 / 60.0;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("clip.gif");

        let mut writer = GifWriter::new(&path, frame(8), 3.0, 8).unwrap();
        for index in 1..=120 {
            writer
                .add(frame(8), 3.0 + INTERVAL * f64::from(index))
                .unwrap();
        }
        writer.finish().unwrap();

        let mut delays = delays(&path);
        assert_eq!(delays.pop(), Some(LAST_DELAY));
        assert!(delays.iter().all(|delay| [8, 9].contains(delay)));
        assert_eq!(delays.iter().sum::<u16>(), 1000);
    }

    #[test]
    fn a_window_that_is_resized_keeps_its_clip_at_the_first_size() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("clip.gif");

        let mut writer = GifWriter::new(&path, frame(40), 0.0, 20).unwrap();
        writer.add(frame(1), 0.1).unwrap();
        writer.add(frame(64), 0.2).unwrap();
        writer.finish().unwrap();

        let decoder = gif::Decoder::new(File::open(path).unwrap()).unwrap();
        let widths: Vec<u16> = decoder
            .into_iter()
            .map(|frame| frame.unwrap().width)
            .collect();
        assert_eq!(widths, [20; 3]);
    }
}

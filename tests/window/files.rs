//! Reads the tables and clips that the program writes.

use gif::Frame;

/// One point of a curve.
#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// The curve with this name in an exported table.
pub fn series(table: &[u8], name: &str) -> Vec<Point> {
    let mut points = Vec::new();

    for row in csv::Reader::from_reader(table).deserialize() {
        let (series, x, y, _error): (String, f64, f64, f64) = row.unwrap();
        if series == name {
            points.push(Point { x, y });
        }
    }
    points
}

/// The frames of a GIF file, with four bytes to a pixel.
pub fn frames(gif: &[u8]) -> Vec<Frame<'static>> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    options
        .read_info(gif)
        .unwrap()
        .into_iter()
        .map(Result::unwrap)
        .collect()
}

/// How many pixels have a red, green and blue that are `wanted`.
pub fn count_pixels(frame: &Frame, wanted: fn([u8; 3]) -> bool) -> usize {
    let pixels = frame.buffer.chunks(4);
    pixels
        .filter(|pixel| wanted([pixel[0], pixel[1], pixel[2]]))
        .count()
}

/// About the colour of the pions.
pub fn is_yellow([red, green, blue]: [u8; 3]) -> bool {
    red > 190 && green > 170 && blue < 120
}

/// About the colour of the large switch while it is on.
pub fn is_switch_blue([red, green, blue]: [u8; 3]) -> bool {
    red < 25 && green > 75 && blue.saturating_sub(green) > 20
}

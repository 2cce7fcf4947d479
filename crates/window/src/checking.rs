//! Computes the readings of a class again, in the background and one at a time.

use hadronbox_engine::error::Result;
use hadronbox_lab::{Mark, Pool, Reading};

use super::platform::Background;

#[derive(Default)]
pub struct Checking {
    /// With the reading that it is at.
    running: Option<(Background, Reading)>,
}

impl Checking {
    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// Takes a mark that has arrived, and orders the next.
    pub fn poll(&mut self, pool: &mut Pool) -> Result<()> {
        if let Some((background, reading)) = &self.running {
            match background.take_mark() {
                None => return Ok(()),
                Some(Ok(mark)) => pool.mark(reading, mark),

                // Its worker has run out of memory, and the next needs a new one.
                Some(Err(_)) => {
                    pool.mark(reading, Mark::TooLong);
                    self.running = None;
                }
            }
        }

        let earlier = self.running.take();
        if let Some(reading) = pool.next_to_check() {
            let background = earlier.map_or_else(Background::start, |(it, _)| Ok(it))?;
            background.order_check(reading.clone());
            self.running = Some((background, reading.clone()));
        }
        Ok(())
    }
}

//! The laboratory course: readings, notebooks, reports, assignments, and the pool of a class. It knows
//! no window. Each module uses only those before it:
//!
//! 1. `words`: texts and numbers in the reader's language.
//! 2. `limits`: how large a thing may be.
//! 3. `quantity`: what can be measured.
//! 4. `reading`: those values at one moment of a run.
//! 5. `check`: computes a reading again.
//! 6. `formula`: arithmetic on the values, with their errors.
//! 7. `columns`: a table of readings, and its CSV.
//! 8. `fit`: least squares.
//! 9. `plot`: one column against another.
//! 10. `picture`: a plot or the box, kept as data.
//! 11. `assignment`: what a teacher hands out.
//! 12. `notebook`: what a student keeps.
//! 13. `shelf`: all notebooks of one device.
//! 14. `report`: a notebook as a page, and back.
//! 15. `pool`: the reports of a class.
//! 16. `pool_page`: that as a page.

mod assignment;
mod check;
mod columns;
mod fit;
mod formula;
pub mod limits;
mod notebook;
mod picture;
mod plot;
mod pool;
mod pool_page;
mod quantity;
mod reading;
pub mod report;
mod shelf;
#[cfg(test)]
mod tests;
mod words;

pub use assignment::{Assignment, Controls, LABS, Question, Shared, Varied};
pub use check::Mark;
pub use columns::{Columns, Formula};
pub use fit::{Fit, Law};
pub use notebook::{Contents, Entry, Heading, Notebook};
pub use picture::{Picture, Stroke};
pub use plot::{Plot, PlotChoice};
pub use pool::{Handed, Pool, PooledReading};
pub use quantity::{Quantity, quantities};
pub use reading::{Reading, Values};
pub use shelf::Shelf;
pub use words::Words;

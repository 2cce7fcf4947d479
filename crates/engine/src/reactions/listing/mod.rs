//! Cross sections and their products as lists, for tables, plots and the fit. No run needs them.

pub mod breakdown;
pub mod end_products;
pub mod reach;
pub mod weights;

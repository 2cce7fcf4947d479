//! `hadronbox fit`.

use std::path::PathBuf;

use clap::Args;

use super::lock::FolderLock;
use super::tell;
use crate::error::Result;
use crate::fit::data::Stage;

#[derive(Args)]
pub struct Arguments {
    /// The folder of measured data
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Fit, and write hadrons.toml and cross_sections.toml here. Without it, only compare
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The parts of the model to fit, in this order
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "pion-nucleon,nucleon-nucleon,multi-chain"
    )]
    stages: Vec<Stage>,
}

/// Fits if there is a folder to write to, and returns the comparison with the data.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let out = arguments.out.as_deref();
    let _lock = out.map(FolderLock::take).transpose()?;

    crate::fit::execute(&arguments.data, out, &arguments.stages, &tell)
}

//! `hadronbox fit`.

use std::path::PathBuf;

use clap::Args;
use hadronbox_core::fit::data::Stage;
use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Model;

use super::lock::FolderLock;
use super::tell;

#[derive(Args)]
pub struct Arguments {
    /// The folder of measured data
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Fit, and write the files of parameters here. Without it, only compare
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The parts of the model to fit, in this order [default: all that it has]
    #[arg(long, value_delimiter = ',')]
    stages: Vec<Stage>,
    /// Fit `full` or `full-2`, and not the paper's model
    #[arg(long)]
    model: Option<Model>,
}

/// Fits if there is a folder to write to, and returns the comparison with the data.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let out = arguments.out.as_deref();
    let _lock = out.map(FolderLock::take).transpose()?;

    // URASiMA-A has no parameters but those of URASiMA-B.
    let model = arguments
        .model
        .filter(|model| model.is_whole_gas())
        .unwrap_or_default();
    let stages = match &arguments.stages[..] {
        [] => Stage::of(model),
        given => given,
    };

    hadronbox_core::fit::execute(model, &arguments.data, out, stages, &tell)
}

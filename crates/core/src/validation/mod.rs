//! The physics checks: the cascade against answers that are known without it.
//!
//! A statistical check has two forms. The quick one, which `cargo test` runs, catches gross faults
//! in seconds. The full one gives the figures of `docs/validation.md`:
//!
//! ```text
//! cargo test --release -p hadronbox-core --lib -- --ignored --nocapture --test-threads 1 full
//! ```
//!
//! Every check is seeded. Units are GeV and fm, and mb for cross sections.

/// Declares the two forms of a `fn(&mut CheckReport)`.
macro_rules! quick_and_full {
    ($check:ident) => {
        mod $check {
            use crate::validation::report::{CheckReport, Form};

            #[test]
            fn quick() {
                CheckReport::run(Form::Quick, super::$check);
            }

            #[test]
            #[ignore = "takes minutes"]
            fn full() {
                CheckReport::run(Form::Full, super::$check);
            }
        }
    };
}

mod absorption;
mod broken_balance;
mod collision_rate;
mod conservation;
mod cross_sections;
mod detailed_balance;
mod determinism;
mod drawn_products;
mod equilibrium;
mod error_bars;
mod estimators;
mod multi_particle;
mod new_kind;
mod rate_constants;
mod reachable;
mod report;
mod resonance_masses;
mod scaling;
mod statistics;
mod whole_gas;

use crate::scenario::{Scenario, Summary, run};

/// Runs the scenario that this TOML text describes.
fn summary_of(text: &str) -> Summary {
    run(&Scenario::from_toml(text).unwrap()).unwrap()
}

//! The physics checks. Each has a quick form, which `cargo test` runs, and a full form:
//!
//! ```text
//! cargo test --release --no-default-features --lib -- --ignored --nocapture --test-threads 1 full
//! ```

/// Declares the two forms of a `fn(&mut Report)`.
macro_rules! quick_and_full {
    ($check:ident) => {
        mod $check {
            use crate::validation::report::Report;

            #[test]
            fn quick() {
                Report::run(false, super::$check);
            }

            #[test]
            #[ignore = "takes minutes"]
            fn full() {
                Report::run(true, super::$check);
            }
        }
    };
}

mod broken_balance;
mod collision_rate;
mod conservation;
mod cross_sections;
mod detailed_balance;
mod determinism;
mod drawn_products;
mod equilibrium;
mod estimators;
mod mass_action;
mod multi_particle;
mod new_kind;
mod report;

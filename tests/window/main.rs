//! The real window. These need Xvfb, xdotool, and Mesa's Vulkan and OpenGL drivers, which
//! `.ci/run` installs:
//!
//! ```text
//! cargo test --release --test window -- --ignored --test-threads 1
//! ```

mod controls;
mod driver;
mod files;
mod keeping;
mod platforms;
mod render;
mod views;

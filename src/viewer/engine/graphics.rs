//! Looks for a display and a graphics driver before Bevy does, which would panic without them.

use crate::error::{Error, Result};

const INSTEAD: &str = "`hadronbox run` needs neither a display nor a driver.";

pub fn check_driver() -> Result<()> {
    let instance =
        wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    match bevy::tasks::block_on(instance.request_adapter(&wgpu::RequestAdapterOptions::default())) {
        Ok(_) => Ok(()),
        Err(_) => Err(Error::Failure(format!(
            "there is no graphics driver. Install a Vulkan, Metal or DirectX 12 driver; on Debian and Ubuntu, \
             `apt install mesa-vulkan-drivers libvulkan1` gives one that needs no graphics card. {INSTEAD}"
        ))),
    }
}

/// Runs `open`, which connects to the display, and turns its panic into a message.
pub fn with_display<T>(open: impl FnOnce() -> T) -> Result<T> {
    let missing = |cause: &str| {
        Error::Failure(format!(
            "cannot open a window: {cause}. On Linux, it needs an X11 display (try `ssh -X`), and \
             `apt install libxkbcommon-x11-0 libxcursor1 libxi6 libxrandr2`. `hadronbox render` makes pictures \
             without a display, and {INSTEAD}"
        ))
    };
    if cfg!(target_os = "linux") && std::env::var_os("DISPLAY").is_none_or(|name| name.is_empty()) {
        return Err(missing("there is no display"));
    }
    check_driver()?;
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let opened = std::panic::catch_unwind(std::panic::AssertUnwindSafe(open));
    std::panic::set_hook(usual);
    opened.map_err(|_| missing("the display does not answer, or a library is missing"))
}

//! The console that Windows opens when the program is started by a double click.

use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};
use windows_sys::Win32::UI::WindowsAndMessaging::{MB_ICONERROR, MessageBoxW};

/// Closes the console if it was opened for us alone, and returns whether it was.
pub fn close_if_ours() -> bool {
    let mut processes = [0; 2];

    // SAFETY: the buffer has the length that is stated.
    let count = unsafe { GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) };

    // SAFETY: it takes no argument. Rust drops what is printed afterwards.
    count == 1 && unsafe { FreeConsole() } != 0
}

/// Shows an error where there is no console to print it.
pub fn show_error(message: &str) {
    let wide = |text: &str| -> Vec<u16> { text.encode_utf16().chain([0]).collect() };
    let text = wide(message);
    let title = wide("hadronbox");

    // SAFETY: both strings end in a zero, and outlive the call.
    unsafe {
        MessageBoxW(
            std::ptr::null_mut(),
            text.as_ptr(),
            title.as_ptr(),
            MB_ICONERROR,
        )
    };
}

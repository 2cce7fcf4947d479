//! A small WebAssembly module that unpacks the page's program. `web/unpack.js` calls it.
//!
//! xz makes the program a third smaller than gzip does, and gzip is all that a browser reads itself.

use std::cell::RefCell;
use std::io::Read;

use lzma_rust2::XzReader;

thread_local! {
    /// First the packed bytes, and then the unpacked ones.
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for this many packed bytes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) {
    BYTES.set(vec![0; length]);
}

/// Where the bytes lie in the module's memory.
#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BYTES.with_borrow_mut(|bytes| bytes.as_mut_ptr())
}

/// Unpacks them, and returns their new length. That is zero if they are cut off or damaged.
#[unsafe(no_mangle)]
pub extern "C" fn unpack() -> usize {
    let packed = BYTES.take();
    let mut unpacked = Vec::with_capacity(7 * packed.len());
    let outcome = XzReader::new(&packed[..], false).read_to_end(&mut unpacked);

    BYTES.set(unpacked);
    outcome.unwrap_or(0)
}

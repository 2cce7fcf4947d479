//! What the page's JavaScript does for the program. `web/host.d.ts` declares the same functions.
//!
//! The program runs in the page and in each of its workers. Nothing here waits.

use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

#[wasm_bindgen(js_namespace = host)]
extern "C" {
    // In the page and in the workers.

    /// In seconds from any fixed moment.
    pub fn clock() -> f64;
    /// Offers the user a file.
    pub fn download(name: &str, bytes: &[u8]);
    /// The size in bytes of a file that the user has opened; None if there is no such file.
    #[wasm_bindgen(js_name = fileSize)]
    pub fn file_size(name: &str) -> Option<f64>;
    /// Fills the start of `buffer` from that file, and returns how many bytes it has put there.
    #[wasm_bindgen(catch, js_name = readFile)]
    pub fn read_file(name: &str, offset: f64, buffer: &mut [u8]) -> Result<usize, JsValue>;
    /// Says that the program has panicked. It must not be called again.
    pub fn crash(message: &str);

    // In the simulation's worker.

    /// Sends the page a snapshot or a notice.
    pub fn report(bytes: &[u8]);
    /// Keeps the JSON of a run's mark in its slot. None says that no run is shown.
    #[wasm_bindgen(js_name = keepMark)]
    pub fn keep_mark(slot: &str, mark: Option<String>);
    /// Keeps a saved run there.
    #[wasm_bindgen(js_name = keepRun)]
    pub fn keep_run(slot: &str, bytes: &[u8]);
    /// Asks a helper to compute some of the boxes.
    #[wasm_bindgen(js_name = sendOrder)]
    pub fn send_order(helper: usize, bytes: &[u8]);

    // In the page.

    /// Sends a command to the simulation's worker.
    #[wasm_bindgen(js_name = sendCommand)]
    pub fn send_command(bytes: &[u8]);
    /// Starts the simulation's worker and its helpers anew. Commands go to those from now on.
    #[wasm_bindgen(js_name = restartSimulation)]
    pub fn restart_simulation();
    /// The oldest report that has not been taken.
    #[wasm_bindgen(js_name = takeReport)]
    pub fn take_report() -> Option<Vec<u8>>;
}

#[wasm_bindgen]
extern "C" {
    /// An error that JavaScript has thrown.
    pub type Thrown;

    /// Its text for the user.
    #[wasm_bindgen(method, getter)]
    pub fn message(this: &Thrown) -> String;
}

/// The news of a [`download`]. A browser may drop one without a word, so it is not called saved.
pub fn handed_over(name: &str) -> String {
    format!("{name} has been sent to the browser's downloads.")
}

/// Runs once in the page and in each worker, before anything else.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| crash(&panic.to_string())));
}

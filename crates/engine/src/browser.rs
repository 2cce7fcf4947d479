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
    /// Starts a worker for the jobs of this role, and returns its number.
    #[wasm_bindgen(js_name = startWorker)]
    pub fn start_worker(role: &str) -> u32;
    /// It answers its jobs in their order.
    #[wasm_bindgen(js_name = sendJob)]
    pub fn send_job(worker: u32, bytes: &[u8]);
    /// The oldest answer that has not been taken. It is empty if the worker has crashed.
    #[wasm_bindgen(js_name = takeAnswer)]
    pub fn take_answer(worker: u32) -> Option<Vec<u8>>;
    /// Ends it at once.
    #[wasm_bindgen(js_name = stopWorker)]
    pub fn stop_worker(worker: u32);
    /// Offers the user the licence notices of the dependencies.
    #[wasm_bindgen(js_name = downloadNotices)]
    pub fn download_notices();
    /// Opens the browser's own file picker.
    #[wasm_bindgen(js_name = pickFile)]
    pub fn pick_file(is_for_overlay: bool);
    /// Puts the page's address with this fragment on the clipboard, and says how that went.
    #[wasm_bindgen(js_name = copyLink)]
    pub fn copy_link(fragment: &str);
    /// The text that was last given to [`keep_preferences`], in this browser.
    #[wasm_bindgen(js_name = keptPreferences)]
    pub fn kept_preferences() -> Option<String>;

    /// It does nothing where the browser allows no storage.
    #[wasm_bindgen(js_name = keepPreferences)]
    pub fn keep_preferences(text: &str);

    /// Milliseconds since 1970.
    #[wasm_bindgen(js_name = dateNow)]
    pub fn date_now() -> f64;
    /// Says that the window has drawn its first frames.
    #[wasm_bindgen(js_name = windowShown)]
    pub fn window_shown();
    /// Says that the Tab key has gone past the last control, or Shift-Tab past the first.
    #[wasm_bindgen(js_name = leaveCanvas)]
    pub fn leave_canvas();
    /// Says that the window has ended, and may be opened again on a new canvas.
    #[wasm_bindgen(js_name = windowClosed)]
    pub fn window_closed();
    /// Whether the browser has taken the canvas's graphics context away.
    #[wasm_bindgen(js_name = isContextLost)]
    pub fn is_context_lost() -> bool;
    /// Whether a test has asked for the window's state, with `?probe` in the address.
    #[wasm_bindgen(js_name = isProbed)]
    pub fn is_probed() -> bool;
    /// Hands it that state, as JSON.
    #[wasm_bindgen(js_name = setProbe)]
    pub fn set_probe(json: &str);
}

#[wasm_bindgen]
extern "C" {
    /// An error that JavaScript has thrown.
    pub type Thrown;

    /// Its text for the user.
    #[wasm_bindgen(method, getter)]
    pub fn message(this: &Thrown) -> String;
}

/// Runs once in the page and in each worker, before anything else.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| crash(&panic.to_string())));
}

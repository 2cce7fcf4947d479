//! What the page's JavaScript does for the window alone. `web/host.d.ts` declares the same functions.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(js_namespace = host)]
extern "C" {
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
    /// Puts an address on the clipboard, and says how that went.
    #[wasm_bindgen(js_name = copyLink)]
    pub fn copy_link(address: &str);

    /// What a link begins with, up to its `#`.
    #[wasm_bindgen(js_name = pageAddress)]
    pub fn page_address() -> String;

    /// Whether the page stands inside another.
    #[wasm_bindgen(js_name = isFramed)]
    pub fn is_framed() -> bool;

    /// Opens an address in a new tab, or else shows it.
    #[wasm_bindgen(js_name = openTab)]
    pub fn open_tab(address: &str);
    /// The text that was last given to [`keep`] under this name, in this browser.
    pub fn kept(name: &str) -> Option<String>;

    /// False where the browser allows no storage, or has no room.
    pub fn keep(name: &str, text: &str) -> bool;

    /// The JSON of the browser's `Wishes`.
    pub fn wishes() -> String;

    /// Fills `ink`, row by row, with the opacity of one line of text. Lengths are in pixels.
    #[wasm_bindgen(js_name = drawText)]
    pub fn draw_text(text: &str, width: u32, size: u32, ink: &mut [u8]);

    /// Lets the counter tick at random, so often on average.
    #[wasm_bindgen(js_name = setTicks)]
    pub fn set_ticks(per_second: f64);

    /// Plays a tone that glides through these pitches, each from 0 to 1.
    #[wasm_bindgen(js_name = playCurve)]
    pub fn play_curve(pitches: &[f32]);

    /// False on an iPhone, and in a frame that does not allow it.
    #[wasm_bindgen(js_name = canFillScreen)]
    pub fn can_fill_screen() -> bool;

    /// Asks for the full screen, or leaves it.
    #[wasm_bindgen(js_name = setFullScreen)]
    pub fn set_full_screen(is_wanted: bool);

    /// Another one at each call, and on each device.
    #[wasm_bindgen(js_name = randomNumber)]
    pub fn random_number() -> u32;

    /// Milliseconds since 1970.
    #[wasm_bindgen(js_name = dateNow)]
    pub fn date_now() -> f64;
    /// Says that the window has drawn its first frames.
    #[wasm_bindgen(js_name = windowShown)]
    pub fn window_shown();
    /// Brings the document's elements up to date with the JSON of a `View`.
    pub fn mirror(view: &str);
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

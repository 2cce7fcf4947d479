// The types of all that passes between the page, its workers and the program.

type Bytes = Uint8Array<ArrayBuffer>;

/** What the program calls everywhere. crates/engine/src/browser.rs describes each function, and
 * crates/window/src/platform/page/host.rs those that only the window calls. */
interface Host {
  clock(): number;
  download(name: string, bytes: Bytes): void;
  fileSize(name: string): number | undefined;
  readFile(name: string, offset: number, buffer: Bytes): number;
  crash(message: string): void;
}

interface WorkerHost extends Host {
  report(bytes: Bytes): void;
  keepMark(slot: string, json: string | undefined): void;
  keepRun(slot: string, bytes: Bytes): void;
  sendOrder(helper: number, bytes: Bytes): void;
}

interface PageHost extends Host {
  sendCommand(bytes: Bytes): void;
  restartSimulation(): void;
  takeReport(): Bytes | undefined;
  startWorker(role: "scan" | "encoder"): number;
  sendJob(worker: number, bytes: Bytes): void;
  takeAnswer(worker: number): Bytes | undefined;
  stopWorker(worker: number): void;
  downloadNotices(): void;
  pickFile(isForOverlay: boolean): void;
  copyLink(address: string): void;
  pageAddress(): string;
  isFramed(): boolean;
  openTab(address: string): void;
  drawText(text: string, width: number, size: number, ink: Bytes): void;
  setTicks(perSecond: number): void;
  playCurve(pitches: Float32Array): void;
  canFillScreen(): boolean;
  setFullScreen(isWanted: boolean): void;
  dateNow(): number;
  randomNumber(): number;
  windowShown(): void;
  mirror(view: string): void;
  windowClosed(): void;
  isContextLost(): boolean;
  kept(name: string): string | undefined;
  keep(name: string, text: string): boolean;
  wishes(): string;
  isProbed(): boolean;
  setProbe(json: string): void;
}

/** What the scripts read of a run's mark. crates/core/src/live/keeping.rs has all of it. */
interface Mark {
  time: number;
  is_work: boolean;
  link: string | null;
}

/** By language and key. web/pack.py takes them from assets/languages. */
declare const COVER_PHRASES: Record<string, Record<string, string>>;

/** Where the hosted edition is, or empty if the build was not told. */
declare const HOSTED_ADDRESS: string;

/** The files of the hosted edition, and a digest of them. web/editions.py writes it. */
declare const EDITION: { version: string; files: string[] };

/** What a course system offers its pages, by SCORM 1.2. */
interface CourseSystem {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

/** `Element` in crates/window/src/engine/elements.rs. */
interface Widget {
  id: string;
  kind:
    | "text"
    | "button"
    | "checkbox"
    | "radio"
    | "slider"
    | "number"
    | "line"
    | "lines"
    | "picture"
    | "table";
  label: string;
  value: string | null;
  description: string | null;
  shortcut: string | null;
  area: number[];
  isCut: boolean;
  isDisabled: boolean;
  isLeading: boolean;
  isLive: boolean;
  checked: "true" | "false" | "mixed" | null;
  expanded: boolean | null;
  range: number[] | null;
  rows: string[][];
}

interface Part {
  role: "region" | "group" | "dialog";
  label: string;
  elements: Widget[];
}

/** What the window shows. crates/window/src/engine/mirror.rs sends it, and takes the deeds. */
interface View {
  parts: Part[];
  summary: [heading: string, sentences: string];
  news: string[];
  language: string;
  title: string;
  isLight: boolean;
  isProjector: boolean;
  /** Whether a lesson has reached its answer. */
  isFinished: boolean;
}

type Deed =
  | { kind: "click" | "focus" | "reveal"; id: string }
  | { kind: "blur" }
  | { kind: "slide"; id: string; value: number }
  | { kind: "type"; id: string; text: string }
  | { kind: "paste"; text: string }
  | { kind: "key"; key: string; code: string; shift: boolean; command: boolean };

type Role = "simulation" | "helper" | "scan" | "encoder";

type ToWorker =
  | { kind: "start"; role: Role; module: WebAssembly.Module; ports: MessagePort[] }
  | { kind: "command" | "job"; bytes: Bytes }
  | { kind: "file"; name: string; contents: Blob | Bytes }
  | { kind: "hidden"; isHidden: boolean }
  | { kind: "taken" };

type FromWorker =
  | { kind: "report" | "answer"; bytes: Bytes }
  | { kind: "download"; name: string; blob: Blob }
  | { kind: "mark"; slot: string; mark: Mark | undefined }
  | { kind: "keep"; slot: string; blob: Blob }
  | { kind: "blobs-unreadable" }
  | { kind: "crash"; message: string };

interface Simulation {
  command(bytes: Bytes): void;
  stretch(helper: number, bytes: Bytes): void;
  taken(): void;
  work(): number | undefined;
  keep(isClosing: boolean): number | undefined;
}

/** What web/unpacker exports. */
type Unpacker = {
  memory: WebAssembly.Memory;
  reserve(length: number): void;
  address(): number;
  unpack(): number;
};

interface Answerer {
  answer(job: Bytes): Bytes;
}

/** The program, as wasm-bindgen wraps it. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

  PageSimulation: new (helpers: number) => Simulation;
  PageHelper: new () => Answerer;
  PageEncoder: new () => Answerer;
  answerScan(job: Bytes): Bytes;

  openWindow(fragment: string, ownRun: string | undefined): void;
  wake(): void;
  showLink(address: string, cause: string): void;
  noteFullScreen(isFull: boolean): void;
  act(deed: string): void;
  followWishes(): void;
  openFile(name: string): void;
  layOver(name: string): void;
  openLink(fragment: string): void;
  resumeRun(run: string): void;
  recoverRun(run: string | undefined, message: string): void;
  offerRuns(runs: string): void;
  showNews(message: string): void;
  showProblem(message: string): void;
};

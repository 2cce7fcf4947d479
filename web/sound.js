// The ticks of the reactions, and a curve as a tone. crates/window/src/sound.rs says what they mean.

/** Ticks are planned for this many seconds at a time. */
const TICK_PLAN = 0.2;
/** A curve plays for this many seconds, and over two octaves from this frequency in Hz. */
const CURVE_SECONDS = 3;
const LOWEST_TONE = 220;

const sound = {
  /** @type {AudioContext | undefined} */
  context: undefined,
  /** @type {OscillatorNode | undefined} The curve that is playing. */
  tone: undefined,
  ticksPerSecond: 0,
  timer: 0,

  /** A browser keeps it silent until the user has done something. */
  output() {
    sound.context ??= new AudioContext();
    sound.context.resume().catch(() => {});
    return sound.context;
  },

  /** @type {PageHost["setTicks"]} */
  setTicks(perSecond) {
    sound.ticksPerSecond = perSecond;

    if (perSecond === 0) {
      clearInterval(sound.timer);
      sound.timer = 0;
    } else {
      sound.timer ||= setInterval(sound.planTicks, 1000 * TICK_PLAN);
    }
  },

  /** The waits between them are exponential, as those of a real counter are. */
  planTicks() {
    const context = sound.output();
    if (context.state !== "running" || document.hidden) {
      return;
    }

    // Two milliseconds of a fading whistle.
    const tick = context.createBuffer(1, context.sampleRate / 500, context.sampleRate);
    const samples = tick.getChannelData(0);
    samples.forEach((_, place) => {
      samples[place] = 0.2 * (1 - place / samples.length) * Math.sin((30 * place) / samples.length);
    });

    const wait = () => -Math.log(1 - Math.random()) / sound.ticksPerSecond;
    for (let time = wait(); time < TICK_PLAN; time += wait()) {
      const source = new AudioBufferSourceNode(context, { buffer: tick });
      source.connect(context.destination);
      source.start(context.currentTime + time);
    }
  },

  /** @type {PageHost["playCurve"]} It moves from the left ear to the right. */
  playCurve(pitches) {
    const context = sound.output();
    const start = context.currentTime;
    const end = start + CURVE_SECONDS;

    sound.tone?.stop();
    sound.tone = new OscillatorNode(context, { type: "triangle" });
    sound.tone.frequency.setValueCurveAtTime(
      pitches.map((pitch) => LOWEST_TONE * 4 ** pitch),
      start,
      CURVE_SECONDS,
    );

    const side = new StereoPannerNode(context);
    side.pan.setValueAtTime(-0.8, start).linearRampToValueAtTime(0.8, end);

    // A tone that began or ended at once would click.
    const volume = new GainNode(context, { gain: 0 });
    volume.gain.setTargetAtTime(0.15, start, 0.01).setTargetAtTime(0, end - 0.05, 0.01);

    sound.tone.connect(side).connect(volume).connect(context.destination);
    sound.tone.start(start);
    sound.tone.stop(end);
  },
};

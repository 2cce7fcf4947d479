// Keeps a real, transparent element over each widget of the canvas, for screen readers, for the
// keyboard, and for the keyboards of tablets. crates/window/src/engine/mirror.rs is its other half.
//
// An element lives as long as its widget, and only what differs is changed. Otherwise a screen reader
// would lose its place.

/** A slider has so many steps. */
const SLIDER_STEPS = 100;
/** For so long after its last use, in milliseconds, a control keeps the value that the user gave it. */
const USE_MEMORY = 400;
/** The live region keeps so many announcements. */
const MOST_NEWS = 6;

/** @type {Record<Widget["kind"], [keyof HTMLElementTagNameMap, Record<string, string>]>} */
const TAGS = {
  text: ["p", {}],
  button: ["button", { type: "button" }],
  checkbox: ["input", { type: "checkbox" }],
  radio: ["input", { type: "radio" }],
  slider: ["input", { type: "range", min: "0", max: `${SLIDER_STEPS}` }],
  number: ["input", { type: "text", inputmode: "decimal", autocomplete: "off", class: "field" }],
  line: ["input", { type: "text", autocomplete: "off", spellcheck: "false", class: "field" }],
  lines: ["textarea", { class: "field" }],
  picture: ["div", { role: "img" }],
  table: ["table", {}],
};

/** @param {Deed} deed */
function act(deed) {
  if (!cover.hasFailed) {
    wasm_bindgen.act(JSON.stringify(deed));
  }
}

/**
 * @param {Element} element
 * @param {Record<string, string | boolean | null>} attributes One that is null is taken away.
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) {
      element.removeAttribute(name);
    } else if (element.getAttribute(name) !== `${value}`) {
      element.setAttribute(name, `${value}`);
    }
  }
}

/**
 * @param {Element} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Gives `parent` these children, and moves none that is in its place: that would lose the focus.
 * @param {Element} parent
 * @param {Element[]} children
 */
function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children].filter((child) => !wanted.has(child))) {
    child.remove();
  }

  children.forEach((child, place) => {
    if (parent.children[place] !== child) {
      parent.insertBefore(child, parent.children[place] ?? null);
    }
  });
}

/** A range over powers of ten has its steps at equal factors, as on the canvas. */
const sliderScale = {
  /** @param {number[]} range */
  isLogarithmic: ([least, greatest]) => least > 0 && greatest >= 100 * least,

  /** @param {number[]} range */
  stepOf(range) {
    const [least, greatest, value] = sliderScale.isLogarithmic(range) ? range.map(Math.log) : range;
    return Math.round((SLIDER_STEPS * (value - least)) / (greatest - least));
  },

  /**
   * @param {number[]} range
   * @param {number} step
   */
  valueAt(range, step) {
    const [least, greatest] = range;
    const share = step / SLIDER_STEPS;
    return sliderScale.isLogarithmic(range)
      ? least * (greatest / least) ** share
      : least + share * (greatest - least);
  },
};

/** The element of one widget. */
class Twin {
  usedAt = -Infinity;
  /** The description of what is no control follows it as a text of its own. */
  note = document.createElement("p");

  /** @param {Widget} widget */
  constructor(widget) {
    const [tag, attributes] = TAGS[widget.kind];
    this.widget = widget;
    this.element = /** @type {HTMLInputElement} */ (document.createElement(tag));
    setAttributes(this.element, attributes);

    this.element.addEventListener("focus", () => this.gainFocus());
    this.element.addEventListener("blur", () => act({ kind: "blur" }));
    this.element.addEventListener("click", () => this.use("click"));
    this.element.addEventListener("input", () => this.use("input"));
    this.element.addEventListener("change", () => this.use("change"));
  }

  get isControl() {
    const { kind, shortcut } = this.widget;
    return !["text", "table", "picture"].includes(kind) || shortcut !== null;
  }

  get isField() {
    return this.element.classList.contains("field");
  }

  /** A field is edited here, and must not be in egui too. */
  gainFocus() {
    const { id, kind, isCut } = this.widget;

    if (isCut) {
      act({ kind: "reveal", id });
    }
    if (!this.isField && kind !== "picture") {
      act({ kind: "focus", id });
    }
    if (kind === "number") {
      this.element.select();
    }
  }

  /** @param {"click" | "input" | "change"} event */
  use(event) {
    const { id, kind, range } = this.widget;
    const { value } = this.element;

    if (event === "click" && ["button", "checkbox", "radio"].includes(kind)) {
      act({ kind: "click", id });
    } else if (event === "input" && range) {
      act({ kind: "slide", id, value: sliderScale.valueAt(range, Number(value)) });
    } else if (this.isField && event === (kind === "number" ? "change" : "input")) {
      act({ kind: "type", id, text: value });
    } else {
      return;
    }

    this.usedAt = performance.now();
    mirror.lastUsed = this;
  }

  /**
   * @param {Widget} widget
   * @returns {Element[]} What stands for it in the document.
   */
  follow(widget) {
    const { kind, label, description, area, rows } = widget;
    const [left, top, width, height] = area;
    const place = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;

    if (widget.isLive && kind === "text" && this.element.textContent !== label) {
      announce(label);
    }
    this.widget = widget;
    setAttributes(this.element, { style: place, "aria-label": kind === "text" ? null : label });

    if (kind === "text") {
      setText(this.element, label);
    } else if (kind === "table") {
      this.fillTable(rows);
    } else if (this.isControl) {
      this.followControl();
    }

    if (this.isControl || !description) {
      return [this.element];
    }
    setAttributes(this.note, { style: place });
    setText(this.note, description);
    return [this.element, this.note];
  }

  followControl() {
    const { element } = this;
    const { kind, value, description, shortcut, checked, expanded, range } = this.widget;
    const hasFocus = document.activeElement === element;
    const sinceUse = performance.now() - this.usedAt;

    setAttributes(element, {
      [this.isField ? "title" : "aria-description"]: description,
      "aria-keyshortcuts": shortcut,
      "aria-expanded": expanded,
      "aria-pressed": kind === "button" ? checked : null,
      disabled: this.widget.isDisabled ? "" : null,
      tabindex: "0",
    });

    if (kind === "checkbox" || kind === "radio") {
      element.checked = checked === "true";
      element.indeterminate = checked === "mixed";
    } else if (range) {
      if (sinceUse > USE_MEMORY) {
        element.value = `${sliderScale.stepOf(range)}`;
      }
      // A screen reader would read out each new time of a run that plays.
      if (!hasFocus || sinceUse < 10 * USE_MEMORY) {
        setAttributes(element, { "aria-valuetext": value });
      }
    } else if (this.isField && !hasFocus) {
      element.value = value ?? "";
    }
  }

  /** @param {string[][]} rows */
  fillTable(rows) {
    const table = /** @type {HTMLTableElement} */ (/** @type {Element} */ (this.element));
    while (table.rows.length > rows.length) {
      table.deleteRow(-1);
    }

    rows.forEach((texts, place) => {
      const row = table.rows[place] ?? table.insertRow();
      const tag = (/** @type {string} */ text) => (place === 0 && text ? "th" : "td");
      const cells = texts.map((text, column) => {
        const known = row.cells[column];
        const cell = known?.localName === tag(text) ? known : document.createElement(tag(text));
        setText(cell, text);
        return cell;
      });
      arrange(row, cells);
    });
  }
}

/** A region, a menu or a dialog, with the elements in it. */
class Section {
  element = document.createElement("div");
  /** @type {Twin[]} */
  twins = [];

  /** @param {Part["role"]} role */
  constructor(role) {
    this.role = role;
    /** The control that has opened it, if one of ours has. */
    this.opener = role === "region" ? undefined : mirror.lastUsed;
    setAttributes(this.element, { role, "aria-modal": role === "dialog" || null });
  }

  get controls() {
    return this.twins.filter((twin) => twin.isControl && !twin.widget.isDisabled);
  }
}

const mirror = {
  element: /** @type {HTMLElement} */ (document.getElementById("mirror")),
  /** @type {Map<string, Section>} By role and label, in the order of the document. */
  sections: new Map(),
  /** @type {Map<string, Twin>} By kind and id. */
  twins: new Map(),
  /** @type {Twin | undefined} None since the pointer has last been used. */
  lastUsed: undefined,
  isProjector: false,

  /** @param {View} view */
  follow(view) {
    const before = [...mirror.sections.values()];
    const focused = [...mirror.twins.values()].find(
      (twin) => twin.element === document.activeElement,
    );
    const home = before.find((section) => focused && section.twins.includes(focused));

    mirror.followParts(view.parts);
    followFocus(before, focused, home);

    const [heading, sentences] = view.summary;
    setText(/** @type {Element} */ (document.querySelector("#summary h2")), heading);
    setText(/** @type {Element} */ (document.querySelector("#summary p")), sentences);
    view.news.forEach(announce);

    setAttributes(document.documentElement, {
      lang: view.language,
      class: view.isLight ? "light" : "dark",
    });
    setText(/** @type {Element} */ (document.querySelector("title")), view.title);
    mirror.isProjector = view.isProjector;

    if (view.isFinished) {
      dispatchEvent(new Event("hadronbox-finished"));
    }
  },

  /** @param {Part[]} parts */
  followParts(parts) {
    const known = mirror.twins;
    mirror.twins = new Map();

    const twinOf = (/** @type {Widget} */ widget) => {
      const key = `${widget.kind} ${widget.id}`;
      const twin = known.get(key) ?? new Twin(widget);
      mirror.twins.set(key, twin);
      return twin;
    };

    const hasDialog = parts.some((part) => part.role === "dialog");
    const sections = parts.map(({ role, label, elements }) => {
      const key = `${role} ${label}`;
      const section = mirror.sections.get(key) ?? new Section(role);

      section.twins = elements.map(twinOf);
      arrange(
        section.element,
        section.twins.flatMap((twin, place) => twin.follow(elements[place])),
      );
      setAttributes(section.element, {
        "aria-label": role === "group" ? (section.opener?.widget.label ?? label) : label,
        inert: hasDialog && role === "region" ? "" : null,
      });
      return /** @type {[string, Section]} */ ([key, section]);
    });

    mirror.sections = new Map(sections);
    arrange(
      mirror.element,
      sections.map(([, section]) => section.element),
    );
  },
};

/** @param {string} text */
function announce(text) {
  const log = /** @type {HTMLElement} */ (document.getElementById("news"));
  log.append(Object.assign(document.createElement("p"), { textContent: text }));

  while (log.children.length > MOST_NEWS) {
    log.firstElementChild?.remove();
  }
}

/**
 * @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes
 *   a function is a listener; false and undefined leave the attribute out
 * @typedef {Node | string | false | null | undefined} Child
 */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function dressed(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * Strings become text nodes, so nothing that a user wrote is ever read as markup.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return dressed(document.createElement(tag), attributes, children);
}

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  dressed(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(text: Child, click: () => void, attributes?: Attributes) => HTMLButtonElement} */
export const button = (text, click, attributes = {}) =>
  html("button", { type: "button", click, ...attributes }, text);

/**
 * A button that shows a symbol. Without a listener it is disabled, but keeps the focus.
 *
 * @type {(symbol: string, verb: string, object: string, key: string, click: false | (() => void)) => HTMLElement}
 */
export const iconButton = (symbol, verb, object, key, click) =>
  html("button", {
    type: "button",
    class: "icon",
    click,
    title: verb,
    "aria-label": `${verb}: ${object}`,
    "aria-disabled": String(!click),
    "data-key": key,
    "data-symbol": symbol,
  });

/** @type {(parent: Element, ...children: Child[]) => void} */
export const fill = (parent, ...children) => {
  parent.replaceChildren();
  dressed(parent, {}, children);
};

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(text: string, tone?: string) => HTMLElement} */
export const notice = (text, tone = "") => html("p", { class: `notice ${tone}` }, text);

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} text for screen readers */
export function speak(text) {
  byId("spoken").textContent = text;
}

/**
 * Shows a warning in the bar at the top, or with no text takes that topic's warning away.
 *
 * @type {(topic: string, text: string, tone?: string) => void}
 */
export const warn = (topic, text, tone = "warn") => {
  const old = byId("warnings").querySelector(`[data-topic="${topic}"]`);
  if (old?.textContent === text) return;
  old?.remove();
  if (text) byId("warnings").append(dressed(notice(text, tone), { "data-topic": topic }, []));
};

/**
 * Focuses the control with a `data-key`, which is how focus outlives a redraw.
 *
 * @type {(within: Element, key: string | null | undefined, options?: FocusOptions) => boolean}
 */
export const focusKey = (within, key, options) => {
  const control = key ? within.querySelector(`[data-key="${CSS.escape(key)}"]`) : null;
  /** @type {HTMLElement | null} */ (control)?.focus(options);
  return control !== null && control === document.activeElement;
};

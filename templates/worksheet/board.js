/** @import { Desk } from "./desk.js" */
/** @import { Spot } from "./tree-view.js" */
/** @import { Place } from "./types.js" */
import { fill, html, svg } from "./dom.js";
import { placesOf } from "./places.js";
import { drawPlane } from "./plane-view.js";
import { isPlanar } from "./problem.js";
import { ATTACH_TOOL } from "./tools.js";
import { drawTree, neighbour, roomBeside } from "./tree-view.js";
import { cellWords } from "./words.js";

/** The plane and the tree of one operation, linked by hover and focus. */
export class Board {
  plane = html("div");
  tree = html("div", { class: "scroll tree-box" });
  caption = html("p", { class: "caption muted" });
  /** @type {Spot[]} */ #spots = [];
  /** @type {(place?: Place) => void} */ #lightCell = () => {};
  #shortcuts = svg("g", { class: "shortcuts", "aria-hidden": "true" });
  #across = 0;
  /** The key of the node that Tab leads to. */
  #current = "";

  /**
   * @param {Desk} desk
   * @param {HTMLElement} area anything in it that names a node or a point is linked to the drawings
   */
  constructor(desk, area) {
    this.desk = desk;
    this.area = area;
    area.addEventListener("pointermove", (event) => this.#hover(event));
    area.addEventListener("focusin", (event) => this.#hover(event));
    area.addEventListener("pointerleave", (event) => {
      // A finger leaves before its tap is delivered.
      if (event.pointerType === "mouse") this.light(this.#spotOf(document.activeElement));
    });
    area.addEventListener("focusout", () => this.light(undefined));
    area.addEventListener("click", (event) => this.#click(event));
    this.tree.addEventListener("keydown", (event) => this.#key(event));
    // A shortcut has to stay under the pointer until it is clicked, so it takes no focus.
    this.#shortcuts.addEventListener("mousedown", (event) => event.preventDefault());
  }

  draw() {
    const { state, pending, form, tools } = this.desk;
    const showsSlots = pending
      ? pending.needsPlaces
      : tools.includes(ATTACH_TOOL) && this.desk.pointInHand() !== undefined;
    const { drawing, spots, across } = drawTree(state, placesOf(state), showsSlots);
    const [scrolled, wasWide] = [this.tree.scrollLeft, this.#across > 0];
    this.#spots = spots;
    this.#across = across;
    drawing.append(this.#shortcuts);
    fill(this.tree, drawing);
    this.tree.scrollLeft = scrolled;
    if (!wasWide)
      requestAnimationFrame(
        () => (this.tree.scrollLeft = (spots[0]?.x ?? 0) - this.tree.clientWidth / 2),
      );
    for (const { element, place } of spots) {
      element.classList.toggle("picked", place.path === (pending?.first.place.path ?? form?.path));
    }
    this.#entry()?.element.setAttribute("tabindex", "0");
    this.drawPlane();
    this.light(undefined);
  }

  /** Whether the tree needs the plane's room as well as its own. */
  isWide() {
    const { problem, operation } = this.desk.state;
    return this.#across > 560 || (problem.structure === "quadtree" && operation.op === "build");
  }

  /** The plane shows the cut of a form while it is filled in. */
  drawPlane() {
    const { work, index, steps, cursor, form } = this.desk;
    if (!isPlanar(work.problem)) return;
    const preview = form?.preview?.();
    const state = preview
      ? work.after(index, [...steps.slice(0, cursor), preview])
      : this.desk.state;
    const { drawing, light } = drawPlane(state, placesOf(state), form?.sideOf);
    this.#lightCell = light;
    fill(this.plane, drawing);
    light(this.#spots.find(({ place }) => place.path === form?.path)?.place);
  }

  /** The node last used, or the nearest one above if that has gone. */
  #entry() {
    const path = this.#current.split(" ")[1] ?? "/";
    const above = this.#spots.filter(
      ({ place, key }) => path.startsWith(place.path) && key.endsWith(" 0"),
    );
    return this.#spots.find(({ key }) => key === this.#current) ?? above.at(-1);
  }

  /** @param {FocusOptions} [options] */
  focus(options) {
    const entry = this.#entry();
    entry?.element.focus(options);
    return entry !== undefined;
  }

  /** @param {EventTarget | null} target */
  #spotOf(target) {
    const owner =
      target instanceof Element && target.closest("[data-path], [data-label], [data-item]");
    if (!owner || !this.area.contains(owner)) return undefined;
    const {
      item,
      path = item?.startsWith("/") ? item : undefined,
      label = item?.startsWith("/") ? undefined : item,
    } = /** @type {HTMLElement} */ (owner).dataset;
    return this.#spots.find(
      (spot) =>
        (path === undefined || spot.place.path === path) &&
        (label === undefined || spot.label === label),
    );
  }

  /** @param {PointerEvent} event */
  #isHeadingForTools({ clientX, clientY }) {
    const { left, right, top, bottom } = this.#shortcuts.getBoundingClientRect();
    const distance = Math.max(left - clientX, clientX - right, top - clientY, clientY - bottom);
    return this.#shortcuts.hasChildNodes() && distance < 24;
  }

  /** @param {Event} event */
  #hover(event) {
    const target = /** @type {Element} */ (event.target);
    if (this.#shortcuts.contains(target)) return;
    const spot = this.#spotOf(target);
    if (!spot && event instanceof PointerEvent && this.#isHeadingForTools(event)) return;
    if (event.type === "focusin" && spot?.element === target) {
      this.#entry()?.element.setAttribute("tabindex", "-1");
      this.#current = spot.key;
      spot.element.setAttribute("tabindex", "0");
    }
    if (
      !spot?.element.classList.contains("lit") ||
      this.tree.contains(target) !== this.#shortcuts.hasChildNodes()
    ) {
      this.light(spot, this.tree.contains(target));
    }
  }

  /**
   * @param {Spot | undefined} spot
   * @param {boolean} offersTools whether the other tools appear under the node
   */
  light(spot, offersTools = false) {
    const { state, form, pending } = this.desk;
    for (const old of this.area.querySelectorAll(".lit")) old.classList.remove("lit");
    this.#lightCell(
      spot?.place ?? this.#spots.find(({ place }) => place.path === form?.path)?.place,
    );
    this.caption.textContent = spot
      ? `${spot.label === undefined ? "" : `${spot.label} in `}${spot.place.path} · ${cellWords(state.problem, spot.place)}`
      : "";
    this.#shortcuts.replaceChildren();
    if (!spot) return;
    spot.element.classList.add("lit");
    const cuts = `g[data-path="${spot.place.path}"]:not([data-label])`;
    const twins = `${cuts}, [data-label="${CSS.escape(spot.label ?? "")}"]:not(.spot)`;
    for (const twin of this.area.querySelectorAll(twins)) twin.classList.add("lit");
    if (offersTools && spot.place.node && !pending && !form) this.#offerTools(spot);
  }

  /** @param {Spot} spot */
  #offerTools(spot) {
    const { desk } = this;
    const tools = desk.tools
      .filter(
        (tool) =>
          tool !== desk.tool &&
          tool.id !== "change" &&
          (spot.label !== undefined || !tool.needsPoint),
      )
      .slice(0, 3);
    const widths = tools.map(({ label }) => 14 + 6.6 * label.length);
    const total = widths.reduce((sum, width) => sum + width, 0);
    const room = roomBeside(this.#spots, spot, total, 26, this.#across);
    if (!room) return;
    let { x } = room;
    const { y } = room;
    tools.forEach((tool, index) => {
      const use = () => {
        spot.element.focus({ preventScroll: true });
        desk.act(spot, tool);
      };
      const box = svg("rect", { x, y, width: widths[index], height: 26, rx: 4 });
      this.#shortcuts.append(
        svg(
          "g",
          { "data-shortcut": tool.id, click: use },
          box,
          svg("text", { x: x + widths[index] / 2, y: y + 17 }, tool.label),
        ),
      );
      x += widths[index];
    });
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const target = /** @type {Element} */ (event.target);
    if (!target.closest("svg, tr")) return;
    const spot = this.#spotOf(target);
    const label = target.closest("[data-label]")?.getAttribute("data-label");
    if (this.desk.form && !this.tree.contains(target)) {
      if (label) this.desk.form.flip?.(label);
    } else if (spot) {
      this.desk.act(spot);
    } else if (label) {
      this.desk.chosenPoint = label;
      this.desk.settle();
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const spot = this.#spotOf(event.target);
    if (!spot || event.ctrlKey || event.metaKey || event.altKey) return;
    const tool = this.desk.tools.find(({ key }) => key === event.key.toUpperCase());
    if (event.key === "Enter" || event.key === " ") this.desk.act(spot);
    else if (tool && (spot.place.node || tool === ATTACH_TOOL)) this.desk.act(spot, tool);
    else if (/^(Arrow|Home)/.test(event.key))
      neighbour(this.#spots, spot, event.key)?.element.focus();
    else return;
    event.preventDefault();
  }
}

// Steps through a table of steps. Each shape in the figures says when it is shown: data-yours="3"
// from the student's third step on, and data-right="3 5" from the right trace's third to its fifth.
(() => {
  "use strict";

  /** Past every step: the state of the still picture. */
  const END = 9999;

  /**
   * How far each trace has got at one row.
   * @typedef {object} Frame
   * @property {Element | null} row null before the first step
   * @property {number} yours
   * @property {number} right
   * @property {Element | null} yourHeap
   * @property {Element | null} rightHeap
   */

  /**
   * @param {Element} table
   * @returns {Frame[]}
   */
  function framesOf(table) {
    /** @type {Frame} */
    let last = { row: null, yours: 0, right: 0, yourHeap: null, rightHeap: null };
    const frames = [last];
    for (const row of table.querySelectorAll("tbody")) {
      /** @type {(side: string, held: Element | null) => Element | null} */
      const heap = (side, held) =>
        row.querySelector(`${side} .heap`) ??
        (row.querySelector(side)?.textContent?.endsWith(" heap empty") ? null : held);
      last = {
        row,
        yours: Number(row.querySelector(".yours b")?.textContent ?? last.yours),
        right: Number(row.querySelector(".due b")?.textContent ?? last.right),
        yourHeap: heap(".yours", last.yourHeap),
        rightHeap: heap(".due", last.rightHeap),
      };
      frames.push(last);
    }
    last.yours = last.right = END;
    return frames;
  }

  /**
   * @param {Element} stage
   * @param {Frame} frame
   */
  function draw(stage, frame) {
    for (const track of /** @type {const} */ (["yours", "right"])) {
      for (const shape of stage.querySelectorAll(`[data-${track}]`)) {
        const cue = shape.getAttribute(`data-${track}`) ?? "";
        const [from = 0, to = END] = cue.split(" ").map(Number);
        const isShown = from <= frame[track] && frame[track] <= to;
        shape.setAttribute("display", isShown ? "inline" : "none");
      }
    }
  }

  /**
   * Copies parts of the table, with their classes, after some words. Nothing if they are all empty.
   * @param {string} lead
   * @param {(Element | null)[]} parts
   * @returns {(Node | string)[]}
   */
  function quote(lead, ...parts) {
    const copies = parts.flatMap((part) => {
      if (!part?.textContent?.trim()) return [];
      const copy = document.createElement("span");
      copy.className = part.className;
      copy.append(...part.cloneNode(true).childNodes);
      return [copy, " "];
    });
    return copies.length ? [lead, ...copies] : [];
  }

  /** @param {(Node | string)[][]} pieces set apart on one line */
  function line(...pieces) {
    const paragraph = document.createElement("p");
    paragraph.append(...pieces.flatMap((piece) => (piece.length ? [...piece, "\u2003"] : [])));
    return paragraph.hasChildNodes() ? [paragraph] : [];
  }

  /**
   * @param {Frame} frame
   * @returns {Node[]}
   */
  function caption({ row, yourHeap, rightHeap }) {
    if (!row) return line(["Before the first step."]);
    const yours = row.querySelector(".yours");
    return [
      ...line(
        quote("You: ", yours, row.querySelector(".mark")),
        quote(yours ? "Right: " : "", row.querySelector(".due")),
      ),
      ...line(
        quote("Your ", row.contains(yourHeap) ? null : yourHeap),
        quote(yours ? "The right " : "The ", row.contains(rightHeap) ? null : rightHeap),
      ),
      ...[...row.querySelectorAll(".finding td > *")].map((part) => part.cloneNode(true)),
      ...line(quote("", row.querySelector(".why"))),
    ];
  }

  /**
   * @param {Element} stage
   * @param {Element} table
   * @param {HTMLElement} player
   */
  function attach(stage, table, player) {
    const frames = framesOf(table);
    const end = frames.length - 1;
    const mistake = frames.findIndex((frame) => frame.row?.querySelector(".finding"));
    const slider = /** @type {HTMLInputElement} */ (player.querySelector("input"));
    const now = /** @type {Element} */ (player.querySelector(".now"));
    let at = end;

    /** @param {number} wanted */
    function go(wanted) {
      frames[at]?.row?.removeAttribute("aria-current");
      at = Math.max(0, Math.min(end, wanted));
      const frame = /** @type {Frame} */ (frames[at]);
      frame.row?.setAttribute("aria-current", "step");
      slider.value = String(at);
      draw(stage, frame);
      player.classList.add("playing");
      now.replaceChildren(...caption(frame));
    }

    // The page opens on the still picture, from which Next begins the trace.
    const next = () => (now.hasChildNodes() ? at + 1 : 1);
    /** @type {Record<string, () => number>} */
    const moves = {
      start: () => 0,
      back: () => at - 1,
      next,
      end: () => end,
      mistake: () => mistake,
    };
    for (const button of player.querySelectorAll("button")) {
      const move = moves[button.dataset.go ?? ""];
      button.hidden = button.dataset.go === "mistake" && mistake < 0;
      if (move) button.addEventListener("click", () => go(move()));
    }
    slider.max = slider.value = String(end);
    slider.addEventListener("input", () => go(slider.valueAsNumber));
    player.addEventListener("keydown", (event) => {
      const isArrow = event.key === "ArrowLeft" || event.key === "ArrowRight";
      if (isArrow && event.target !== slider && !event.altKey) {
        event.preventDefault();
        go(event.key === "ArrowLeft" ? at - 1 : next());
      }
    });
    addEventListener("beforeprint", () => draw(stage, /** @type {Frame} */ (frames[end])));
    addEventListener("afterprint", () => draw(stage, /** @type {Frame} */ (frames[at])));
    stage.append(player);
  }

  /** A link to a folded question unfolds it. */
  function unfold() {
    document.getElementById(location.hash.slice(1))?.setAttribute("open", "");
  }

  const template = /** @type {HTMLTemplateElement} */ (document.getElementById("player"));
  for (const operation of document.querySelectorAll(".operation")) {
    const stage = operation.querySelector(".stage");
    const table = operation.querySelector(".steps");
    const player = template.content.firstElementChild?.cloneNode(true);
    if (stage && table?.querySelector("b") && player instanceof HTMLElement) {
      attach(stage, table, player);
    }
  }
  addEventListener("hashchange", unfold);
  unfold();
})();

/** @import { Paper } from "./submission.js" */
/** @import { Work } from "./work.js" */
import { warn } from "./dom.js";
import { DRAFT_FORMAT, plainId, readSteps } from "./submission.js";
import { isSame } from "./work.js";

const SETTLING_MS = 250;

/**
 * Waits until storage is safe to touch. Chromium can give a page from disk a storage that is cut off
 * from the real one, if the page asks for it while it loads or just after.
 */
export async function storageSettled() {
  if (location.protocol !== "file:") return;
  document.body.setAttribute("aria-busy", "true");
  if (document.readyState !== "complete") {
    await new Promise((resolve) => addEventListener("load", resolve, { once: true }));
  }
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  document.body.removeAttribute("aria-busy");
}

/**
 * Keeps one problem's steps in the browser. Each problem has a key of its own, and tabs follow each
 * other, so one tab never overwrites what it has not seen.
 */
export class Shelf {
  /** @type {string | null} the stored text as this tab last knew it */
  #seen = null;
  isFailing = false;

  /**
   * @param {Paper} paper
   * @param {Work} work
   */
  constructor({ assignment, student }, work) {
    const { id, version } = work.problem;
    this.work = work;
    this.key = `kdtrace:${JSON.stringify([assignment, plainId(student), id, version])}`;
  }

  /** @param {() => void} action */
  #attempt(action) {
    try {
      action();
      this.isFailing = false;
    } catch {
      this.isFailing = true;
    }
  }

  /** What is stored, if this tab has not seen it yet. */
  #news() {
    const text = localStorage.getItem(this.key);
    if (text === this.#seen || text === null) return null;
    this.#seen = text;
    try {
      const { format, steps, isSent } = JSON.parse(text);
      if (format !== DRAFT_FORMAT) throw new TypeError("another format");
      return { steps: readSteps(this.work.problem, steps), isSent };
    } catch {
      localStorage.setItem(`${this.key}:unread`, text);
      warn(
        "unread",
        `The work saved for ${this.work.problem.id} could not be read. Load your downloaded answers, if you have them.`,
      );
      return null;
    }
  }

  /**
   * Takes over what is stored.
   *
   * @param {boolean} isHosted if so, what the host has already been sent is left to the host
   */
  open(isHosted) {
    this.#attempt(() => {
      const news = this.#news();
      if (news && !(isHosted && news.isSent)) this.work.change(news.steps, false);
      localStorage.setItem("kdtrace:probe", "1");
      localStorage.removeItem("kdtrace:probe");
    });
  }

  /** Takes over another tab's changes. Undo brings this tab's version back. */
  catchUp() {
    if (this.isFailing) return;
    this.#attempt(() => {
      const news = this.#news();
      if (news) this.work.change(news.steps, false);
      else if (this.#seen !== null && localStorage.getItem(this.key) === null) this.#write(false);
    });
  }

  save() {
    this.#attempt(() => {
      const missed = this.#news();
      if (missed && !isSame(missed.steps, this.work.past.at(-1))) {
        this.work.past.push(missed.steps);
        warn(
          "tabs",
          `${this.work.problem.id} was also changed in another tab. Undo shows that version.`,
        );
      }
      this.#write(false);
    });
  }

  /** @param {unknown} steps what the host now has */
  markSent(steps) {
    this.catchUp();
    if (steps === this.work.steps && this.#seen !== null) this.#attempt(() => this.#write(true));
  }

  /** @param {boolean} isSent */
  #write(isSent) {
    const text = JSON.stringify({ format: DRAFT_FORMAT, steps: this.work.steps, isSent });
    localStorage.setItem(this.key, text);
    this.#seen = text;
  }
}

/**
 * @param {Paper} paper
 * @param {boolean} isHosted
 */
export function openShelves(paper, isHosted) {
  const shelves = paper.works.map((work) => new Shelf(paper, work));
  for (const shelf of shelves) {
    shelf.open(isHosted);
    shelf.work.listeners.push((isOwn) => isOwn && shelf.save());
  }
  for (const event of ["storage", "focus", "pageshow"]) {
    addEventListener(event, () => shelves.forEach((shelf) => shelf.catchUp()));
  }
  return shelves;
}

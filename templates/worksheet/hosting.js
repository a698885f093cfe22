/** @import { Shelf } from "./storage.js" */
/** @import { Paper } from "./submission.js" */
/** @import { Host } from "./types.js" */
import { byId, messageOf, warn } from "./dom.js";
import { readAnswers, writeDraft, writeSubmission } from "./submission.js";
import { isSame } from "./work.js";

const QUIET_MILLISECONDS = 800;
const RETRY_MILLISECONDS = 5000;

/** Keeps a host's copy of the draft up to date. */
export class HostLink {
  isUnsaved = false;
  #isLoaded = false;
  #timer = 0;
  #queue = Promise.resolve();

  /**
   * @param {Host} host
   * @param {Paper} paper
   * @param {Shelf[]} shelves
   */
  constructor(host, paper, shelves) {
    this.host = host;
    this.paper = paper;
    this.shelves = shelves;
    this.isUnsaved = paper.works.some((work) => !work.isEmpty());
    for (const work of paper.works) {
      work.listeners.push((isOwn) => {
        if (!isOwn) return;
        this.isUnsaved = true;
        byId("saved").textContent = "Saving…";
        this.#saveIn(QUIET_MILLISECONDS);
      });
    }
    document.addEventListener("visibilitychange", () => document.hidden && this.save());
  }

  /** @param {number} milliseconds */
  #saveIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), milliseconds);
  }

  /** Work that never reached the host is the newer, so the host's version goes behind Undo. */
  async #load() {
    const text = await this.host.load?.();
    for (const [work, steps] of text ? readAnswers(this.paper, text) : []) {
      if (work.isEmpty() && work.past.length === 0) work.change(steps, false);
      else if (!isSame(steps, work.steps) && steps.some((list) => list.length > 0)) {
        work.past.push(steps);
        warn(
          "unsent",
          `${work.problem.id} shows steps from this browser that had not been saved. Undo shows the saved version.`,
        );
      }
    }
    this.#isLoaded = true;
  }

  async #send() {
    const sent = this.paper.works.map((work) => work.steps);
    await this.host.saveDraft?.(writeDraft(this.paper), writeSubmission(this.paper));
    this.isUnsaved = this.paper.works.some((work, index) => work.steps !== sent[index]);
    if (this.host.saveDraft) this.shelves.forEach((shelf, index) => shelf.markSent(sent[index]));
  }

  /** Nothing is sent before the stored draft is known, or it would be overwritten unseen. */
  save() {
    this.#queue = this.#queue.then(async () => {
      try {
        if (!this.#isLoaded) await this.#load();
        if (this.isUnsaved) await this.#send();
        warn("host-link", "");
        if (!this.isUnsaved) byId("saved").textContent = "Saved";
      } catch (error) {
        const trouble = this.#isLoaded
          ? "Your latest steps are not saved yet"
          : "Your saved work could not be loaded yet";
        warn(
          "host-link",
          `${trouble}: ${messageOf(error).replace(/\.$/, "")}. This page keeps trying, and you can download your answers.`,
        );
        byId("saved").textContent = "Not saved";
        this.#saveIn(RETRY_MILLISECONDS);
      }
    });
    return this.#queue;
  }

  start() {
    this.host.start?.({
      status: (text, tone) => warn("host", text, tone ?? ""),
      draft: () => writeDraft(this.paper),
      submission: () => writeSubmission(this.paper),
      restore: (text) =>
        readAnswers(this.paper, text).forEach(([work, steps]) => work.change(steps)),
      save: () => this.save(),
    });
  }
}

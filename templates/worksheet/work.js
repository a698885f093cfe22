/** @import { Problem, State, Step } from "./types.js" */
import { counted } from "./dom.js";
import { isUpdate } from "./problem.js";
import { replay, waitingPoints } from "./replay.js";

/** @type {(a: unknown, b: unknown) => boolean} */
export const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A student's steps for one problem, with their history. */
export class Work {
  /** @type {Step[][][]} */ past = [];
  /** @type {Step[][][]} */ future = [];
  /** @type {((isOwn: boolean) => void)[]} told of each change, and whether this tab made it */
  listeners = [];
  /** @type {State[]} */ #ends = [];

  /** @param {Problem} problem */
  constructor(problem) {
    this.problem = problem;
    /** @type {Step[][]} a list for each operation; replaced, never changed */
    this.steps = problem.operations.map(() => []);
  }

  /**
   * @param {Step[][]} steps
   * @param {boolean} isOwn
   */
  #become(steps, isOwn) {
    const firstChanged = steps.findIndex((list, index) => list !== this.steps[index]);
    this.#ends = this.#ends.slice(0, Math.max(0, firstChanged));
    this.steps = steps;
    for (const listener of this.listeners) listener(isOwn);
  }

  /**
   * @param {Step[][]} steps
   * @param {boolean} isOwn
   */
  change(steps, isOwn = true) {
    if (isSame(steps, this.steps)) return;
    if (!this.isEmpty() || isOwn) this.past.push(this.steps);
    this.future = [];
    this.#become(steps, isOwn);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /**
   * @param {Step[][][]} from
   * @param {Step[][][]} to
   */
  #travel(from, to) {
    const steps = from.pop();
    if (!steps) return;
    to.push(this.steps);
    this.#become(steps, true);
  }

  isEmpty() {
    return this.steps.every((list) => list.length === 0);
  }

  /**
   * Where all the steps of an operation lead.
   *
   * @param {number} index
   */
  end(index) {
    for (let at = this.#ends.length; at <= index; at++) {
      this.#ends.push(replay(this.problem, at, this.#ends[at - 1], this.steps[at]));
    }
    return this.#ends[index];
  }

  /**
   * Where other steps for an operation would lead.
   *
   * @param {number} index
   * @param {Step[]} steps
   */
  after(index, steps) {
    return replay(this.problem, index, index ? this.end(index - 1) : undefined, steps);
  }

  /**
   * What an operation's answer still lacks, or "". It looks only at what is filled in.
   *
   * @param {number} index
   */
  gap(index) {
    const state = this.end(index);
    const { asked } = state.operation;
    if (asked.length === 0) return "";
    if (this.steps[index].length === 0) return "is empty";
    if (state.misfits.size) return "has a step that no longer fits your tree";
    if (asked.includes("result") && state.result === null) return "has no result";
    if (!isUpdate(state.operation) || !asked.includes("tree") || state.outcome) return "";
    if (!state.isRedrawn) return "has neither a changed tree nor an outcome";
    const waiting = waitingPoints(state).length;
    return waiting ? `has ${counted(waiting, "point")} left to place` : "";
  }

  /** The gaps of all operations, each as the end of a sentence about the problem. */
  gaps() {
    if (this.isEmpty()) return [" is empty"];
    return this.steps.flatMap((_, index) => {
      const gap = this.gap(index);
      return gap ? [`${this.steps.length > 1 ? `, operation ${index + 1},` : ""} ${gap}`] : [];
    });
  }
}

/** @import { Form } from "./forms.js" */
/** @import { Tool } from "./tools.js" */
/** @import { Step, Target } from "./types.js" */
/** @import { Work } from "./work.js" */
import { speak } from "./dom.js";
import { waitingPoints } from "./replay.js";
import { ATTACH_TOOL, toolsFor } from "./tools.js";
import { slotAt } from "./tree.js";
import { stepWords } from "./words.js";
import { isSame } from "./work.js";

/** One operation while a student works on it: the tool in hand, and where the next step goes. */
export class Desk {
  /** @type {number | null} how many steps come before the next one; null for all */
  #cursor = null;
  #isRecording = false;
  /** Whether the next step takes the place of the one at the cursor. */
  isRedoing = false;
  /** @type {{ first: Target, prompt: string, needsPlaces: boolean, use: (target: Target) => string | void } | null} */
  pending = null;
  /** @type {Form | null} */
  form = null;
  refusal = "";
  chosenPoint = "";
  redraw = () => {};

  /**
   * @param {Work} work
   * @param {number} index
   */
  constructor(work, index) {
    this.work = work;
    this.index = index;
    this.operation = work.problem.operations[index];
    this.tools = toolsFor(work.problem, this.operation);
    /** @type {Tool | undefined} */
    this.tool = this.tools[0];
    this.state = work.end(index);
  }

  get steps() {
    return this.work.steps[this.index];
  }

  get cursor() {
    return Math.min(this.#cursor ?? Infinity, this.steps.length);
  }

  /** Drops whatever is half done, and shows the state at the cursor. */
  settle() {
    this.pending = this.form = null;
    this.refusal = "";
    this.state = this.work.after(this.index, this.steps.slice(0, this.cursor));
    this.redraw();
  }

  /** After an undo, a load or another tab's change, the cursor means nothing any more. */
  workChanged() {
    if (!this.#isRecording) this.#cursor = null;
    this.isRedoing = false;
    this.settle();
  }

  /** @param {number} count */
  goTo(count, isRedoing = false) {
    this.#cursor = count >= this.steps.length ? null : count;
    this.isRedoing = isRedoing;
    this.settle();
  }

  cancel() {
    this.goTo(this.cursor + (this.isRedoing ? 1 : 0));
  }

  /**
   * @param {Step[]} steps
   * @param {number} cursor
   */
  rewrite(steps, cursor) {
    this.#cursor = cursor >= steps.length ? null : cursor;
    if (isSame(steps, this.steps)) return this.goTo(cursor);
    this.#isRecording = true;
    this.work.change(this.work.steps.map((list, index) => (index === this.index ? steps : list)));
    this.#isRecording = false;
  }

  /** @param {Step[]} added */
  record(...added) {
    const { steps, cursor } = this;
    // The same step twice running is a double click.
    if (!this.isRedoing && isSame(added, [steps[cursor - 1]])) return this.settle();
    const rest = steps.slice(cursor + (this.isRedoing ? 1 : 0));
    this.rewrite([...steps.slice(0, cursor), ...added, ...rest], cursor + added.length);
    speak(added.map((step) => stepWords(this.state, step).join(" ")).join(", "));
  }

  /** The index of the step that gave the heap now shown, or -1. */
  heapStep() {
    return this.steps
      .slice(0, this.cursor)
      .map(({ step }) => step)
      .lastIndexOf("heap");
  }

  /** The items that the heap now shown has gained over the one before it. */
  pushed() {
    const heaps = this.steps
      .slice(0, this.cursor)
      .flatMap((step) => (step.step === "heap" ? [step.items] : []));
    return (heaps.at(-1) ?? []).filter((item) => !heaps.at(-2)?.includes(item));
  }

  /** @param {string[]} items the new content of the heap now shown */
  arrange(items) {
    const at = this.heapStep();
    this.rewrite(
      this.steps.map((step, index) => (index === at ? { step: "heap", items } : step)),
      this.cursor,
    );
    speak(stepWords(this.state, { step: "heap", items }).join(" "));
  }

  /** @param {string[]} items replaces the heap now shown by a step at the cursor */
  completeHeap(items) {
    const { steps, cursor } = this;
    const earlier = steps.slice(0, cursor).filter((_, index) => index !== this.heapStep());
    this.rewrite([...earlier, { step: "heap", items }, ...steps.slice(cursor)], cursor);
    speak(`heap ${items.join(", ")}`);
  }

  /** @param {string} path */
  nodeName(path) {
    return slotAt(this.state, path)?.node?.name ?? path;
  }

  pointInHand() {
    const waiting = waitingPoints(this.state).map((point) => point.label);
    return waiting.includes(this.chosenPoint) ? this.chosenPoint : waiting.at(0);
  }

  /** @param {Tool} tool */
  choose(tool) {
    this.tool = tool;
    this.settle();
  }

  /** @param {Form} form */
  ask(form) {
    this.form = form;
    this.redraw();
    form.focus();
  }

  /**
   * @param {Target} first
   * @param {string} prompt
   * @param {boolean} needsPlaces
   * @param {(target: Target) => string | void} use
   */
  pickSecond(first, prompt, needsPlaces, use) {
    this.pending = { first, prompt, needsPlaces, use };
    this.redraw();
    speak(prompt);
  }

  /**
   * @param {Target} target
   * @param {Tool} [named] a tool for this once, in place of the one in hand
   */
  act(target, named) {
    const pending = named ? null : this.pending;
    if (pending && pending.first.place.path === target.place.path) return this.settle();
    const tool = target.place.node ? (named ?? this.tool) : ATTACH_TOOL;
    this.pending = this.form = null;
    this.refusal = "";
    const refusal = pending ? pending.use(target) : tool?.use(this, target);
    if (!refusal) return;
    this.pending = pending;
    this.refusal = refusal;
    this.redraw();
    speak(refusal);
  }
}

/** @import { Desk } from "./desk.js" */
/** @import { Child } from "./dom.js" */
/** @import { Step } from "./types.js" */
import { button, html, iconButton } from "./dom.js";
import { splitForm } from "./forms.js";
import { moved } from "./heap-view.js";
import { placesOf } from "./places.js";
import { hasPivots } from "./problem.js";
import { listed, stepWords } from "./words.js";
import { isSame } from "./work.js";

/**
 * Goes back to just before a step, with its tool in hand or its form filled in.
 *
 * @type {(desk: Desk, index: number) => void}
 */
const redoStep = (desk, index) => {
  const step = desk.steps[index];
  desk.tool = desk.tools.find(({ id }) => id === step.step) ?? desk.tool;
  if (step.step === "attach") desk.chosenPoint = step.point;
  desk.goTo(index, true);
  if ((step.step === "split" || step.step === "change") && !hasPivots(desk.state.problem)) {
    const place = placesOf(desk.state).find(({ path }) => path === step.path);
    if (place?.node) desk.ask(splitForm(desk, place, step.step, step));
  }
};

/** @type {(desk: Desk, index: number) => HTMLElement} */
const stepControls = (desk, index) => {
  const { steps } = desk;
  /** @type {(symbol: string, verb: string, click: false | (() => void)) => HTMLElement} */
  const control = (symbol, verb, click) =>
    iconButton(symbol, verb, `step ${index + 1}`, `step ${verb}`, click);
  /** @param {number} to */
  const moveTo = (to) => to in steps && (() => desk.rewrite(moved(steps, index, to), to + 1));
  const others = steps.filter((_, other) => other !== index);
  const isRedoable =
    steps[index].step !== "heap" && desk.tools.some(({ id }) => id === steps[index].step);
  return html(
    "span",
    { class: "controls" },
    isRedoable && control("✎", "Change", () => redoStep(desk, index)),
    control("↑", "Move earlier", moveTo(index - 1)),
    control("↓", "Move later", moveTo(index + 1)),
    control("×", "Delete", () => desk.rewrite(others, index)),
  );
};

/**
 * The steps so far. Choosing one shows the drawing as it was then, and new steps go after it.
 *
 * @param {Desk} desk
 */
export function stepRows(desk) {
  const { misfits } = desk.work.end(desk.index);
  const chosen = desk.cursor + (desk.isRedoing ? 1 : 0);
  /** @type {(count: number, ...content: Child[]) => HTMLElement} */
  const row = (count, ...content) =>
    html(
      "li",
      { class: count === chosen ? "chosen" : count > chosen ? "later" : undefined },
      html(
        "button",
        {
          type: "button",
          class: "step",
          tabindex: count === chosen ? 0 : -1,
          "aria-current": count === chosen && "step",
          "data-key": `step ${count}`,
          click: () => desk.goTo(count),
        },
        html("span", { class: "count" }, count ? `${count} ` : ""),
        html("span", {}, ...content),
      ),
      count === chosen && count > 0 && stepControls(desk, count - 1),
    );
  return [
    row(0, html("span", { class: "muted" }, desk.steps.length ? "start" : "No steps yet")),
    ...desk.steps.map((step, index) => {
      const [verb, rest] = stepWords(desk.state, step);
      return row(
        index + 1,
        `${verb} `,
        html("b", {}, rest),
        misfits.has(index) && html("em", {}, " (no longer fits your tree)"),
      );
    }),
  ];
}

/** @param {Desk} desk */
function countField(desk) {
  const { result } = desk.work.end(desk.index);
  const input = html("input", {
    type: "number",
    min: 0,
    max: 999999,
    step: 1,
    value: result?.toString(),
    "data-key": "count",
  });
  input.addEventListener("input", () => {
    const others = desk.steps.filter(({ step }) => step !== "count");
    /** @type {Step[]} */
    const count =
      input.value && input.validity.valid ? [{ step: "count", count: input.valueAsNumber }] : [];
    desk.rewrite([...others, ...count], Infinity);
  });
  return html("label", { class: "field" }, html("span", {}, "Your count"), input);
}

/**
 * The result or the outcome. Choosing an outcome again takes it back.
 *
 * @param {Desk} desk
 * @returns {Child[]}
 */
export function endingView(desk) {
  const { op, asked } = desk.operation;
  const { result, isResultStated, problem } = desk.work.end(desk.index);
  /** @type {(text: string, step: Step) => HTMLElement} */
  const toggle = (text, step) => {
    const others = desk.steps.filter((each) => !isSame(each, step));
    const isOn =
      others.length < desk.steps.length && (step.step !== "result" || isSame(result, []));
    return button(text, () => desk.rewrite(isOn ? others : [...others, step], Infinity), {
      class: "small",
      "aria-pressed": String(isOn),
      "data-key": "outcome",
    });
  };
  if (!asked.includes("result") && !asked.includes("tree")) {
    return asked.length ? [toggle("Nothing to record", { step: "none" })] : [];
  }
  if (op === "insert") return [toggle("Duplicate: it is there already", { step: "duplicate" })];
  if (op === "delete") return [toggle("Absent: it is not in the tree", { step: "absent" })];
  if (op === "build")
    return hasPivots(problem) ? [] : [toggle("The points stay in one leaf", { step: "keep" })];

  if (op === "rangeCount") return [countField(desk)];
  const source =
    op === "nearest" ? " (your last best)" : op === "kNearest" ? " (your heap, closest first)" : "";
  const isListed = Array.isArray(result);
  return [
    html(
      "p",
      { class: "result" },
      "Your result: ",
      isListed ? html("b", {}, listed(result)) : "not given yet",
      isListed && !isResultStated && html("span", { class: "muted" }, source),
    ),
    toggle("Nothing is found", { step: "result", items: [] }),
  ];
}

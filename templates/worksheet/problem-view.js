/** @import { Child } from "./dom.js" */
/** @import { Operation, State } from "./types.js" */
/** @import { Work } from "./work.js" */
import { Desk } from "./desk.js";
import { button, fill, html } from "./dom.js";
import { placesOf } from "./places.js";
import { drawPlane } from "./plane-view.js";
import { pointsTable } from "./points-view.js";
import { coordinates, isPlanar, isUpdate } from "./problem.js";
import { drawTree } from "./tree-view.js";
import { stepWords } from "./words.js";
import { isSame } from "./work.js";
import { workspace } from "./workspace.js";

/** @param {Operation} operation */
const ruleList = ({ rules }) =>
  html("ul", { class: "rules" }, ...rules.map((rule) => html("li", {}, rule)));

/** @param {State} state */
function factsOf({ problem, operation, before, m }) {
  const index = problem.operations.indexOf(operation);
  return [
    operation.give,
    problem.operations.slice(0, index).some(isUpdate) &&
      "It starts from the tree that your earlier steps left.",
    isUpdate(operation) &&
      !operation.asked.includes("tree") &&
      index + 1 < problem.operations.length &&
      "Change the tree too: the next operation starts from it.",
    problem.low &&
      problem.high &&
      `The root cell runs from ${coordinates(problem.low)} to ${coordinates(problem.high)}.`,
    problem.structure === "sg" &&
      isUpdate(operation) &&
      `Before this operation n = ${before.length} and m = ${m}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * For printing: the starting tree, then every operation with its rules and the student's steps.
 *
 * @param {Work} work
 * @returns {Child[]}
 */
function onPaper(work) {
  const start = work.after(0, []);
  const places = placesOf(start);
  const last = work.end(work.steps.length - 1);
  return [
    html(
      "div",
      { class: "figures" },
      pointsTable({ ...last, before: [...last.points.keys()] }),
      isPlanar(work.problem) && drawPlane(start, places).drawing,
      drawTree(start, places, false).drawing,
    ),
    ...work.problem.operations.flatMap((operation, index) => {
      const steps = work.steps[index].map((step) => stepWords(work.end(index), step).join(" "));
      return [
        html("h3", {}, work.steps.length > 1 && `Operation ${index + 1}: `, operation.task),
        html("p", {}, index ? operation.give : factsOf(start)),
        ruleList(operation),
        steps.length > 0 && html("p", {}, `Your steps: ${steps.join("; ")}.`),
      ];
    }),
  ];
}

/**
 * One problem. It shows one operation at a time, on the tree that the student has reached.
 *
 * @param {Work} work
 * @param {number} position
 */
export function problemView(work, position) {
  const { id, title, worth, text, operations } = work.problem;
  const tabs = html("ol", { class: "operations", hidden: operations.length === 1 });
  const body = html("div");
  const paper = html("div", { class: "on-paper" });
  const rules = html("details", { open: true });
  let shown = work.steps;
  let desk = new Desk(work, 0);

  const markTabs = () =>
    tabs.querySelectorAll("button").forEach((tab, index) => {
      tab.setAttribute("aria-current", String(index === desk.index));
      tab.dataset.progress =
        work.steps[index].length === 0 ? "empty" : work.gap(index) ? "started" : "filled in";
    });

  /** @type {(index: number, takesFocus: boolean) => void} */
  const show = (index, takesFocus) => {
    desk = new Desk(work, index);
    const task = html("h3", { tabindex: -1 }, desk.operation.task);
    const next =
      index + 1 < operations.length &&
      button(`Next operation: ${operations[index + 1].task}`, () => show(index + 1, true));
    fill(rules, html("summary", {}, "Rules"), ruleList(desk.operation));
    fill(
      body,
      task,
      html("p", { class: "facts" }, factsOf(desk.state)),
      rules,
      workspace(desk),
      next && html("p", { class: "next" }, next),
    );
    markTabs();
    if (takesFocus) task.focus();
  };

  fill(
    tabs,
    ...operations.map(({ op }, index) =>
      html(
        "li",
        {},
        button(`${index + 1}. ${op}`, () => show(index, false), { "data-operation": index }),
      ),
    ),
  );
  work.listeners.push(() => {
    // An undo may reach back into another operation, and the student has to see what it changed.
    const changed = work.steps.findIndex((steps, index) => !isSame(steps, shown[index]));
    shown = work.steps;
    if (changed < 0 || changed === desk.index) desk.workChanged();
    else show(changed, body.contains(document.activeElement));
    markTabs();
  });
  const preparePrint = () => fill(paper, ...onPaper(work));
  addEventListener("beforeprint", preparePrint);
  matchMedia("print").addEventListener("change", preparePrint);
  show(Math.max(0, work.steps.map((steps) => steps.length > 0).lastIndexOf(true)), false);
  return html(
    "section",
    { class: "problem", id: `problem-${position + 1}` },
    html(
      "h2",
      {},
      `${position + 1}. ${id} `,
      html("span", { class: "about" }, `${title}, ${worth}`),
    ),
    text && html("p", { class: "own-words" }, text),
    html("div", { class: "no-print" }, tabs, body),
    paper,
  );
}

/** @import { Divider, Place, Problem, State, Step, Target } from "./types.js" */
import { realCuts, rounded } from "./places.js";
import { branchLetters, coordinates, findsOne, hasPivots, isUpdate } from "./problem.js";
import { listedResult } from "./replay.js";

/** @param {string[]} items */
export const listed = (items) => (items.length ? items.join(", ") : "nothing");

/** @type {(problem: Problem, divider: Divider) => string} */
const dividerWords = (problem, { axis, cut, skip, splitter, center }) => {
  if (axis === undefined) return `at ${center ? coordinates(center) : "the centre"}`;
  const at = splitter ? coordinates(splitter) : (cut ?? "the middle");
  return `on ${problem.axes[axis]}${hasPivots(problem) ? "" : ` at ${at}`}${skip ? `, skipping ${skip}` : ""}`;
};

/**
 * A step as a verb and the rest.
 *
 * @param {State} state
 * @param {Step} step
 * @returns {[string, string]}
 */
export function stepWords({ problem, operation }, step) {
  switch (step.step) {
    case "best":
      return ["new best", step.point];
    case "report":
      return [
        findsOne(operation) ? "result" : operation.op === "incremental" ? "output" : "report",
        step.point,
      ];
    case "heap":
      return [operation.op === "incremental" ? "queue" : "heap", listed(step.items)];
    case "result":
      return ["result", listed(step.items)];
    case "count":
      return ["count", String(step.count)];
    case "duplicate":
    case "absent":
      return [step.step, ""];
    case "none":
      return ["nothing to record", ""];
    case "keep":
      return ["keep", "as one leaf"];
    case "replace":
      return ["replace", `${step.node} with ${step.with}`];
    case "attach":
      return ["attach", `${step.point} at ${step.path}`];
    case "unlink":
      return ["remove", `${step.point} at ${step.path}`];
    case "move":
      return ["move", `${step.path} to ${step.to}`];
    case "merge":
      return ["merge", step.path];
    case "change":
      return ["change", `${step.path} to split ${dividerWords(problem, step.divider)}`];
    case "split": {
      const letters = branchLetters(problem);
      const sides = step.sides.flatMap((side, branch) =>
        side.length ? [`${letters[branch]}: ${listed(side)}`] : [],
      );
      return ["split", `${step.path} ${dividerWords(problem, step.divider)} (${sides.join("; ")})`];
    }
    case "tree":
      return ["tree", "as in the loaded file"];
    default:
      return [step.step, step.node];
  }
}

/**
 * The two lines of text in a node's box.
 *
 * @type {(state: State, target: Target) => { title: string, axis: string, detail: string }}
 */
export const nodeFace = ({ problem, points }, { place, label }) => {
  const divider = place.node?.divider;
  const axis = divider?.axis === undefined ? "" : problem.axes[divider.axis];
  if (label !== undefined)
    return { title: label, axis, detail: points.get(label)?.at.join(", ") ?? "" };
  if (!divider) return { title: "+", axis: "", detail: "" };
  const cuts = realCuts(place).map((cut) => rounded(cut.at));
  if (divider.splitter)
    return { title: `by ${axis}`, axis: "", detail: divider.splitter.join(", ") };
  if (!axis) return { title: "centre", axis: "", detail: (divider.center ?? cuts).join(", ") };
  return {
    title: `${axis} = ${divider.cut ?? cuts[0]}`,
    axis: "",
    detail: divider.skip ? `skip ${divider.skip}` : "",
  };
};

/** @type {(problem: Problem, place: Place) => string} */
export const cellWords = ({ axes }, { cell }) => {
  const limits = axes.flatMap((axis, index) => {
    const [low, high] = [cell.low[index], cell.high[index]];
    if (low === -Infinity) return high === Infinity ? [] : `${axis} ≤ ${rounded(high)}`;
    return high === Infinity
      ? `${axis} ≥ ${rounded(low)}`
      : `${rounded(low)} ≤ ${axis} ≤ ${rounded(high)}`;
  });
  if ([...cell.low, ...cell.high].some(Number.isNaN)) return "";
  return `Cell: ${limits.length ? limits.join(" and ") : "everywhere"}.`;
};

/**
 * What the drawing shows of a node beyond its text, for someone who cannot see it.
 *
 * @type {(state: State, target: Target) => string}
 */
export const targetWords = (state, target) => {
  const { place, label = "" } = target;
  if (!place.node) return `Empty place ${place.path}`;
  const { axis } = nodeFace(state, target);
  const name = place.node.name ?? "";
  const above = place.parent?.node?.labels[0];
  return [
    axis && `splits on ${axis}`,
    `${place.node.divider ? "at" : "in the leaf"} ${place.path}`,
    above && `${place.path.endsWith("L") ? "left" : "right"} of ${above}`,
    state.visits.has(name) && "visited",
    place.skipped && (place.skipped === "prune" ? "pruned" : "taken"),
    label === state.best && "best so far",
    !isUpdate(state.operation) && listedResult(state).includes(label) && "in your result",
  ]
    .filter(Boolean)
    .join(", ");
};

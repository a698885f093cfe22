/** @import { Problem, State, Step, TreeNode } from "./types.js" */
import { edit } from "./edits.js";
import { findsOne, hasPivots } from "./problem.js";
import { labelsUnder, leafOf, named, preorder } from "./tree.js";

/** @param {State} state */
export const listedResult = (state) => (Array.isArray(state.result) ? state.result : []);

/**
 * Keeps up the result that the steps imply, until the student states one.
 *
 * @type {(state: State, step: Step, node?: TreeNode) => void}
 */
const implyResult = (state, step, node) => {
  const { op } = state.operation;
  /** @param {string[]} more */
  const grown = (more) => [...new Set([...listedResult(state), ...more])];
  if (op === "range" || op === "radius") {
    state.result = grown(step.step === "take" && node ? labelsUnder(node) : []);
  } else if (op === "stab") {
    state.result = grown(step.step === "visit" ? [step.node] : []);
  } else if (!state.isResultStated && step.step === "best") {
    state.result = [step.point];
  } else if (!state.isResultStated && step.step === "heap" && op === "kNearest") {
    state.result = [...step.items].reverse();
  }
};

/**
 * @param {State} state
 * @param {Step} step
 * @param {number} number from 1
 * @param {Map<string | undefined, TreeNode>} nodes by name
 * @returns {boolean} whether the step fits the tree
 */
function follow(state, step, number, nodes) {
  implyResult(state, step, "node" in step ? nodes.get(step.node) : undefined);
  switch (step.step) {
    case "visit":
      state.visits.set(step.node, [...(state.visits.get(step.node) ?? []), number]);
      return nodes.has(step.node);
    case "prune":
    case "take":
      state.skipped.set(step.node, step.step);
      return nodes.has(step.node);
    case "best":
      state.best = step.point;
      return state.before.includes(step.point);
    case "heap":
      state.heap = step.items;
      return true;
    case "report": {
      const startsAgain =
        findsOne(state.operation) || (state.operation.op === "kNearest" && !state.isResultStated);
      state.result = [...new Set([...(startsAgain ? [] : listedResult(state)), step.point])];
      state.isResultStated = true;
      return state.before.includes(step.point) || nodes.has(step.point);
    }
    case "result":
    case "count":
      state.result = "count" in step ? step.count : step.items;
      state.isResultStated = true;
      return true;
    case "none":
      return true;
    case "duplicate":
    case "absent":
      state.outcome = step.step;
      return true;
    default:
      state.isRedrawn = true;
      return edit(state, step);
  }
}

/**
 * A scapegoat tree's m after what the student did in an operation.
 *
 * @param {State} state
 */
function boundAfter(state) {
  const size = labelsUnder(state.root).length;
  if (state.operation.op === "delete" && state.isRebuilt) return size;
  return state.m + Math.max(0, size - state.before.length);
}

/**
 * Follows a student's steps. It judges nothing and works nothing out for them.
 *
 * @param {Problem} problem
 * @param {number} index which operation
 * @param {State | undefined} previous where the operation before it ended
 * @param {Step[]} steps
 * @returns {State}
 */
export function replay(problem, index, previous, steps) {
  const operation = problem.operations[index];
  const start = previous ? previous.root : problem.tree;
  const points = new Map(previous?.points ?? problem.points.map((point) => [point.label, point]));
  for (const point of operation.points) points.set(point.label, point);
  const heaped = hasPivots(problem) ? null : leafOf(operation.points.map((point) => point.label));
  /** @type {State} */
  const state = {
    problem,
    operation,
    points,
    root: operation.op === "build" ? heaped : named(problem, start),
    before: labelsUnder(start),
    m: previous ? boundAfter(previous) : problem.points.length,
    visits: new Map(),
    skipped: new Map(),
    best: null,
    heap: null,
    result: null,
    isResultStated: false,
    outcome: null,
    isRedrawn: false,
    isRebuilt: false,
    misfits: new Set(),
  };
  const nodes = new Map(preorder(state.root).map((node) => [node.name, node]));
  steps.forEach((step, at) => {
    if (!follow(state, step, at + 1, nodes)) state.misfits.add(at);
  });
  return state;
}

/**
 * The points that the operation adds and the student has yet to place.
 *
 * @param {State} state
 */
export function waitingPoints(state) {
  const placed = new Set(labelsUnder(state.root));
  return state.operation.points.filter((point) => !placed.has(point.label));
}

/** @import { State, Step } from "./types.js" */
import { hasPivots } from "./problem.js";
import { labelsUnder, leafOf, preorder, readSketch, slotAt } from "./tree.js";

/** @type {(state: State, path: string) => boolean} */
const gather = (state, path) => {
  const slot = slotAt(state, path);
  if (!slot?.node) return false;
  const leaf = leafOf(labelsUnder(slot.node));
  slot.put(leaf && { ...leaf, name: slot.node.name });
  return true;
};

/**
 * A subtree takes the place of a node above it, and changes places with any other.
 *
 * @type {(state: State, from: string, to: string) => boolean}
 */
const moveSubtree = (state, from, to) => {
  const source = slotAt(state, from);
  const goal = slotAt(state, to);
  if (!source?.node || !goal || to.startsWith(from)) return false;
  goal.put(source.node);
  if (!from.startsWith(to)) source.put(goal.node);
  return true;
};

/** @type {(state: State, step: Extract<Step, { step: "attach" }>) => boolean} */
const attachPoint = (state, { point, path, axis }) => {
  const slot = slotAt(state, path);
  if (!slot || slot.node?.divider) return false;
  if (slot.node) slot.node.labels = [...new Set([...slot.node.labels, point])];
  else if (!hasPivots(state.problem)) slot.put(leafOf([point]));
  else slot.put({ labels: [point], divider: { axis: axis ?? 0 }, children: [null, null] });
  return true;
};

/**
 * A leaf's points are shared out. An inner node goes whole to the side that lists its path.
 *
 * @type {(state: State, step: Extract<Step, { step: "split" }>) => boolean}
 */
const splitNode = (state, { path, divider, sides }) => {
  const slot = slotAt(state, path);
  const old = slot?.node;
  if (!slot || !old) return false;
  const listed = sides.flat();
  if (listed.includes(path) !== Boolean(old.divider)) return false;
  // A point that an edit of an earlier step brought here stays in the tree, on the first side.
  const children = sides.map((side, branch) => {
    if (old.divider) return side.includes(path) ? old : null;
    return leafOf(
      old.labels.filter((label) => (listed.includes(label) ? side.includes(label) : branch === 0)),
    );
  });
  slot.put({ labels: [], divider, children, name: old.divider ? undefined : old.name });
  return true;
};

/**
 * Does to the tree exactly what a step says, right or wrong.
 *
 * @param {State} state
 * @param {Step} step
 * @returns {boolean} whether the step fits the tree
 */
export function edit(state, step) {
  switch (step.step) {
    case "attach":
      return attachPoint(state, step);
    case "split":
      return splitNode(state, step);
    case "move":
      return moveSubtree(state, step.path, step.to);
    case "merge":
      return gather(state, step.path);
    case "rebuild":
      state.isRebuilt = true;
      return gather(state, step.node);
    case "replace": {
      const node = preorder(state.root).find((each) => each.name === step.node);
      if (node) node.labels = [step.with];
      return Boolean(node);
    }
    case "change": {
      const node = slotAt(state, step.path)?.node;
      if (node?.divider) node.divider = step.divider;
      return Boolean(node?.divider);
    }
    case "unlink": {
      const slot = slotAt(state, step.path);
      if (!slot?.node?.labels.includes(step.point)) return false;
      slot.node.labels = slot.node.labels.filter((label) => label !== step.point);
      if (slot.node.labels.length === 0) slot.put(null);
      return true;
    }
    case "tree":
      state.root = readSketch(state.problem, step.tree);
      return true;
    default:
      return step.step === "keep";
  }
}

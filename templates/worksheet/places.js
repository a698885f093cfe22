/** @import { Cell, Place, State, TreeNode } from "./types.js" */
import { branchLetters } from "./problem.js";
import { labelsUnder } from "./tree.js";

/** @type {(cell: Cell, axis: number, at: number, letter: string) => Cell} */
const trimmed = (cell, axis, at, letter) => {
  const part = { low: [...cell.low], high: [...cell.high] };
  part[letter === "L" ? "high" : "low"][axis] = Math.min(
    Math.max(at, cell.low[axis]),
    cell.high[axis],
  );
  return part;
};

/** @type {(cell: Cell, axis: number) => number} */
const middle = (cell, axis) => (cell.low[axis] + cell.high[axis]) / 2;

/**
 * A skip string names sides but no axes, so drawing it takes the problem's axis rule.
 *
 * @type {(state: State, node: TreeNode, cell: Cell, turn: number) => number}
 */
const skippedAxis = (state, node, cell, turn) => {
  const { axisRule, axes } = state.problem;
  if (axisRule === "cycle") return turn % axes.length;
  const extents = axes.map((_, axis) => {
    if (axisRule === "longestCellSide") return cell.high[axis] - cell.low[axis];
    const values = labelsUnder(node).map((label) => Number(state.points.get(label)?.at[axis]));
    return Math.max(...values) - Math.min(...values);
  });
  return Math.max(0, extents.indexOf(Math.max(...extents)));
};

/**
 * Narrows a place's cell by its skip string, and finds its cuts.
 *
 * @type {(state: State, place: Place, turn: number) => void}
 */
const divide = (state, place, turn) => {
  const { node } = place;
  if (!node?.divider) return;
  const { axis, cut, skip = "", splitter, center } = node.divider;
  [...skip].forEach((letter, level) => {
    const skipped = skippedAxis(state, node, place.cell, turn + level);
    const at = middle(place.cell, skipped);
    place.cuts.push({ axis: skipped, at, across: place.cell, isSkipped: true });
    place.cell = trimmed(place.cell, skipped, at, letter);
  });
  const through = center ?? splitter ?? state.points.get(node.labels[0])?.at;
  for (const each of axis === undefined ? state.problem.axes.keys() : [axis]) {
    const at = Number(cut ?? through?.[each] ?? middle(place.cell, each));
    place.cuts.push({ axis: each, at, across: place.cell });
  }
};

/** @param {Place} place */
export const realCuts = (place) => place.cuts.filter((cut) => !cut.isSkipped);

/**
 * Every node and empty child of the student's tree, in preorder.
 *
 * @param {State} state
 */
export function placesOf(state) {
  const { axes, low, high, firstAxis } = state.problem;
  const letters = branchLetters(state.problem);
  /** @type {Place[]} */
  const places = [];
  /** @type {(node: TreeNode | null, path: string, parent: Place | null, cell: Cell) => Place} */
  const enter = (node, path, parent, cell) => {
    const skipped = state.skipped.get(node?.name ?? "") ?? parent?.skipped;
    /** @type {Place} */
    const place = { node, path, parent, children: [], cell, cuts: [], skipped };
    places.push(place);
    divide(state, place, parent ? (parent.node?.divider?.axis ?? 0) + 1 : firstAxis);
    place.children = (node?.children ?? []).map((child, branch) => {
      const part = realCuts(place).reduce(
        (rest, { axis, at }, level) => trimmed(rest, axis, at, letters[branch][level]),
        place.cell,
      );
      return enter(child, path + letters[branch], place, part);
    });
    return place;
  };
  enter(state.root, "/", null, {
    low: low?.map(Number) ?? axes.map(() => -Infinity),
    high: high?.map(Number) ?? axes.map(() => Infinity),
  });
  return places;
}

/**
 * A drawing's number, without the noise of binary fractions.
 *
 * @param {number} value
 */
export const rounded = (value) => String(Number(value.toPrecision(15)));

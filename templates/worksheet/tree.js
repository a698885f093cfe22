/** @import { Divider, Problem, State, TreeNode } from "./types.js" */
import { branchLetters, hasPivots } from "./problem.js";

/** @type {(labels: string[]) => TreeNode | null} */
export const leafOf = (labels) => (labels.length ? { labels, divider: null, children: [] } : null);

/** @type {(node: TreeNode | null) => TreeNode[]} */
export const preorder = (node) => (node ? [node].concat(node.children.flatMap(preorder)) : []);

/** @param {TreeNode | null} node */
export const labelsUnder = (node) => preorder(node).flatMap((each) => each.labels);

/**
 * A copy for a new operation, in which each node has its name in the trace.
 *
 * @param {Problem} problem
 * @param {TreeNode | null} root
 */
export function named(problem, root) {
  const letters = branchLetters(problem);
  /** @type {(node: TreeNode | null, path: string) => TreeNode | null} */
  const copy = (node, path) =>
    node && {
      ...node,
      name: hasPivots(problem) ? node.labels[0] : path,
      children: node.children.map((child, branch) => copy(child, path + letters[branch])),
    };
  return copy(root, "/");
}

/**
 * What is at a path and a way to change it, or null if the path leads off the tree.
 *
 * @param {State} state
 * @param {string} path
 * @returns {{ node: TreeNode | null, put: (node: TreeNode | null) => void } | null}
 */
export function slotAt(state, path) {
  if (path === "/") return { node: state.root, put: (node) => void (state.root = node) };
  const letters = branchLetters(state.problem);
  const branch = letters.indexOf(path.slice(-letters[0].length));
  const parent = branch < 0 ? null : slotAt(state, path.slice(0, -letters[0].length))?.node;
  if (!parent?.divider) return null;
  return { node: parent.children[branch], put: (node) => void (parent.children[branch] = node) };
}

/**
 * A JSON number where that is exact. The grader reads a number in quotes just as well.
 *
 * @param {string} text
 */
const exactly = (text) => (String(Number(text)) === text ? Number(text) : text);

/**
 * A tree as a submission gives it.
 *
 * @type {(problem: Problem, node: TreeNode | null) => object | null}
 */
export const writeSketch = (problem, node) => {
  if (!node?.divider) return node && { points: node.labels };
  const { axis, cut, skip, splitter, center } = node.divider;
  const children = node.children.map((child) => writeSketch(problem, child));
  if (problem.structure === "quadtree") {
    const quadrants = branchLetters(problem).map((letters, branch) => [letters, children[branch]]);
    return { center: center?.map(exactly), children: Object.fromEntries(quadrants) };
  }
  return {
    point: node.labels[0],
    skip,
    axis,
    cut: cut && exactly(cut),
    splitter: splitter?.map(exactly),
    left: children[0],
    right: children[1],
  };
};

/**
 * Reads what writeSketch wrote. Throws if it is not a tree of this structure.
 *
 * @type {(problem: Problem, sketch: any) => TreeNode | null}
 */
export const readSketch = (problem, sketch) => {
  if (sketch === null || sketch === undefined) return null;
  if (sketch.points && !hasPivots(problem)) return leafOf(sketch.points.map(String));
  const isQuadtree = problem.structure === "quadtree";
  const hasAxis = Number.isInteger(sketch.axis) && sketch.axis in problem.axes;
  if ((!isQuadtree && !hasAxis) || hasPivots(problem) !== "point" in sketch) {
    throw new TypeError("not a tree of this structure");
  }
  /** @type {Divider} */
  const divider = {
    axis: sketch.axis,
    cut: sketch.cut?.toString(),
    skip: sketch.skip?.toString(),
    splitter: sketch.splitter?.map(String),
    center: sketch.center?.map(String),
  };
  const children = isQuadtree
    ? branchLetters(problem).map((letters) => sketch.children[letters])
    : [sketch.left, sketch.right];
  return {
    labels: hasPivots(problem) ? [String(sketch.point)] : [],
    divider,
    children: children.map((child) => readSketch(problem, child)),
  };
};

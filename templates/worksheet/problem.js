/** @import { Operation, Point, Problem, TreeNode } from "./types.js" */

/**
 * A compressed node that skips nothing says so, because a missing string would be read as implied.
 *
 * @type {(wire: any, skip: "" | undefined) => TreeNode | null}
 */
const unpackTree = (wire, skip) => {
  if (!wire) return null;
  const [labels, divider = null, ...children] = wire;
  return {
    labels,
    divider: typeof divider === "number" ? { axis: divider } : divider && { skip, ...divider },
    children: children.map((/** @type {unknown} */ child) => unpackTree(child, skip)),
  };
};

/**
 * Joins a student's problem to its form, as PaperData.java wrote them.
 *
 * @param {any} wire
 * @param {any[]} forms
 * @returns {Problem}
 */
export function unpackProblem(wire, forms) {
  const form = forms[wire.form];
  /** @type {(rows?: string[][]) => Point[]} */
  const points = (rows = []) =>
    rows.map(([label, ...rest]) => ({
      label,
      at: rest.slice(0, form.axes.length),
      data: rest.slice(form.axes.length),
    }));
  return {
    ...form,
    version: wire.version,
    points: points(wire.points),
    tree: unpackTree(wire.tree, form.structure === "compressed-pr" ? "" : undefined),
    operations: wire.operations.map((/** @type {any} */ own, /** @type {number} */ index) => ({
      ...form.operations[index],
      ...own,
      points: points(own.points),
    })),
  };
}

/** @param {Problem} problem */
export const hasPivots = (problem) => problem.structure === "point";

/** @param {Operation} operation */
export const isUpdate = (operation) => ["build", "insert", "delete"].includes(operation.op);

/** @param {Operation} operation */
export const findsOne = (operation) =>
  ["find", "findMin", "findMax", "nearest"].includes(operation.op);

/** @param {Problem} problem */
export const allPoints = (problem) =>
  problem.points.concat(problem.operations.flatMap((operation) => operation.points));

/** @param {Problem} problem */
export const isPlanar = (problem) =>
  problem.axes.length === 2 &&
  allPoints(problem).every((point) => point.at.every((value) => /^-?\d+(\.\d+)?$/.test(value)));

/**
 * The letters that lead to each child of an inner node: L and R, or one for each axis.
 *
 * @param {Problem} problem
 */
export function branchLetters(problem) {
  const width = problem.structure === "quadtree" ? problem.axes.length : 1;
  return Array.from({ length: 2 ** width }, (_, branch) =>
    branch.toString(2).padStart(width, "0").replaceAll("0", "L").replaceAll("1", "R"),
  );
}

/** @param {string[]} at */
export const coordinates = (at) => `(${at.join(", ")})`;

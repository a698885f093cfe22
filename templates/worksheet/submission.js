/** @import { Problem, Step } from "./types.js" */
/** @import { Work } from "./work.js" */
import { isUpdate } from "./problem.js";
import { replay } from "./replay.js";
import { writeSketch } from "./tree.js";
import { isSame } from "./work.js";

/** @typedef {{ assignment: string, student: string, works: Work[] }} Paper */

export const DRAFT_FORMAT = "kdtrace-draft/1";

/** The steps that a submission lists. The others only lead to its result or its tree. */
const TRACED = ["visit", "prune", "take", "best", "replace", "heap", "rebuild"];

/** The keys of each kind of step, with a sample of each value. */
const STEP_SHAPES = new Map(
  Object.entries({
    visit: { node: "" },
    prune: { node: "" },
    take: { node: "" },
    rebuild: { node: "" },
    best: { point: "" },
    report: { point: "" },
    heap: { items: [""] },
    result: { items: [""] },
    count: { count: 0 },
    duplicate: {},
    absent: {},
    keep: {},
    none: {},
    replace: { node: "", with: "" },
    attach: { point: "", path: "" },
    unlink: { point: "", path: "" },
    move: { path: "", to: "" },
    merge: { path: "" },
    change: { path: "", divider: {} },
    split: { path: "", divider: {}, sides: [[""]] },
    tree: {},
  }),
);

/** @type {(value: any, sample: any) => boolean} */
const hasShape = (value, sample) => {
  if (Array.isArray(sample)) {
    return Array.isArray(value) && value.every((item) => hasShape(item, sample[0]));
  }
  if (value === null || typeof value !== typeof sample) return false;
  return (
    typeof sample !== "object" ||
    Object.keys(sample).every((key) => hasShape(value[key], sample[key]))
  );
};

/** @param {string} id */
export const plainId = (id) => id.trim().toLowerCase();

/** @type {(work: Work, index: number) => object} */
const writeOperation = (work, index) => {
  const state = work.end(index);
  return {
    op: state.operation.op,
    steps: work.steps[index].filter((step) => TRACED.includes(step.step)),
    result: state.result ?? undefined,
    outcome: state.outcome ?? undefined,
    tree: state.isRedrawn ? writeSketch(work.problem, state.root) : undefined,
  };
};

/** @param {Paper} paper */
export function writeSubmission({ assignment, student, works }) {
  const format = "kdtrace/1";
  const answers = works
    .filter((work) => !work.isEmpty())
    .map((work) => ({
      format,
      problem: work.problem.id,
      operations: work.steps.map((_, index) => writeOperation(work, index)),
    }));
  return `${JSON.stringify({ format, assignment, student: student || undefined, answers }, null, 1)}\n`;
}

/** @param {Work} work */
export const draftOf = ({ problem, steps }) => ({
  problem: problem.id,
  version: problem.version,
  steps,
});

/** @param {Paper} paper */
export const writeDraft = ({ assignment, student, works }) =>
  JSON.stringify({ format: DRAFT_FORMAT, assignment, student, answers: works.map(draftOf) });

/**
 * The steps of a draft. Throws unless they can all be followed.
 *
 * @param {Problem} problem
 * @param {any} lists
 * @returns {Step[][]}
 */
export function readSteps(problem, lists) {
  if (lists.length !== problem.operations.length) throw new TypeError("other operations");
  let state;
  for (const [index, steps] of lists.entries()) {
    for (const step of steps) {
      const shape = STEP_SHAPES.get(step.step);
      if (!shape || !hasShape(step, shape)) throw new TypeError("not a step");
    }
    state = replay(problem, index, state, steps);
  }
  return lists;
}

/**
 * Steps that give a submitted answer again. How its tree was reached is not in the file, so the
 * tree comes back as one step.
 *
 * @param {Problem} problem
 * @param {any[]} operations
 */
function stepsOfAnswer(problem, operations) {
  if (operations.length > problem.operations.length) throw new TypeError("other operations");
  /** @type {import("./types.js").State | undefined} */
  let previous;
  return problem.operations.map((operation, index) => {
    const { op = operation.op, steps = [], result, outcome, tree } = operations[index] ?? {};
    if (op !== operation.op) throw new TypeError("other operations");
    const own = steps.filter(
      (/** @type {Step} */ step) => TRACED.includes(step.step) || step.step === "report",
    );
    const implied = replay(problem, index, previous, own).result;
    if (typeof result === "number") own.push({ step: "count", count: result });
    else if (result && !isSame(result, implied)) own.push({ step: "result", items: result });
    if (outcome) own.push({ step: outcome });
    if (tree !== undefined && isUpdate(operation)) own.push({ step: "tree", tree });
    previous = replay(problem, index, previous, own);
    return own;
  });
}

/**
 * Reads a submission or a draft, changing nothing. Throws an error worded for the student.
 *
 * @param {Paper} paper
 * @param {string} text
 * @returns {[Work, Step[][]][]}
 */
export function readAnswers(paper, text) {
  let file;
  try {
    file = JSON.parse(text.trim());
  } catch {
    file = null;
  }
  if (!Array.isArray(file?.answers)) {
    throw new Error(
      "This is not a file of answers. Choose the .json file that this worksheet downloaded.",
    );
  }
  if (file.format && file.format !== "kdtrace/1" && file.format !== DRAFT_FORMAT) {
    throw new Error("These answers come from a newer worksheet. Open them in that one.");
  }
  if (file.assignment && file.assignment !== paper.assignment) {
    throw new Error(
      `These answers are for the assignment “${file.assignment}”, and this is “${paper.assignment}”.`,
    );
  }
  if (file.student && paper.student && plainId(String(file.student)) !== plainId(paper.student)) {
    throw new Error(
      `These answers are for the id “${file.student}”, whose problems differ from yours.`,
    );
  }
  return file.answers.flatMap((/** @type {any} */ answer) => {
    const work = paper.works.find(({ problem }) => problem.id === answer?.problem);
    const isDraft = file.format === DRAFT_FORMAT;
    if (isDraft && answer.version !== work?.problem.version) return [];
    if (!work)
      throw new Error(
        `The file answers “${answer?.problem}”, which is not a problem of this worksheet.`,
      );
    try {
      const lists = isDraft ? answer.steps : stepsOfAnswer(work.problem, answer.operations);
      return [[work, readSteps(work.problem, lists)]];
    } catch {
      throw new Error(
        `The answer to ${work.problem.id} is damaged or is for another problem. Choose the file as it was downloaded.`,
      );
    }
  });
}

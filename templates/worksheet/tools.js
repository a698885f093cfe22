/** @import { Desk } from "./desk.js" */
/** @import { Operation, Problem, Target } from "./types.js" */
import { axisForm, splitForm } from "./forms.js";
import { findsOne, hasPivots, isUpdate } from "./problem.js";

/**
 * What a click on a node does. A tool refuses only what cannot be written down, never what is wrong.
 *
 * @typedef {object} Tool
 * @property {string} id
 * @property {string} label
 * @property {string} key
 * @property {string} prompt
 * @property {boolean} [needsPoint]
 * @property {(desk: Desk, target: Target) => string | void} use returns why it cannot be used there
 */

const NO_POINT = "That node holds no point. Choose a point.";
const NEW_NODE = "That node was not there when the operation began.";

/** @type {(id: "visit" | "prune" | "take", label: string, prompt: string) => Tool} */
const nodeTool = (id, label, prompt) => ({
  id,
  label,
  key: label[0],
  prompt,
  use: (desk, { place }) =>
    place.node?.name ? desk.record({ step: id, node: place.node.name }) : NEW_NODE,
});

/** @type {(id: "best" | "report", label: string, key: string, prompt: string) => Tool} */
const pointTool = (id, label, key, prompt) => ({
  id,
  label,
  key,
  prompt,
  needsPoint: true,
  use: (desk, target) => {
    const point = desk.operation.op === "stab" ? target.place.node?.name : target.label;
    return point === undefined ? NO_POINT : desk.record({ step: id, point });
  },
});

/** @type {(id: string, label: string, key: string, item: (target: Target) => string | undefined) => Tool} */
const pushTool = (id, label, key, item) => ({
  id,
  label,
  key,
  needsPoint: id === "point",
  prompt: "Start each round by taking an item off your queue. Then click what it pushes.",
  use: (desk, target) => {
    const [name, { heap }] = [item(target), desk.state];
    if (!heap) return "Start a round first: choose Open on the item in your queue.";
    if (name === undefined) return NO_POINT;
    return heap.includes(name)
      ? `${name} is in your queue already.`
      : desk.arrange([...heap, name]);
  },
});

/** @type {Tool} */
const HEAP_TOOL = {
  id: "heap",
  label: "Add to heap",
  key: "H",
  needsPoint: true,
  prompt: "Click a point to add it to your heap. Then arrange the heap.",
  use: (desk, { label }) => {
    const heap = desk.state.heap ?? [];
    if (label === undefined) return NO_POINT;
    if (heap.includes(label)) return `${label} is in your heap already.`;
    // A step that has only made room is completed by the point that takes it.
    if (desk.heapStep() >= 0 && desk.pushed().length === 0) desk.completeHeap([...heap, label]);
    else desk.record({ step: "heap", items: [...heap, label] });
  },
};

/** @type {Tool} */
export const ATTACH_TOOL = {
  id: "attach",
  label: "Attach",
  key: "A",
  prompt: "Every new point is in your tree.",
  use: (desk, { place }) => {
    const { problem } = desk.state;
    const point = desk.pointInHand();
    if (point === undefined) return "Every new point is in your tree already.";
    if (place.node?.divider)
      return `Choose an empty place (+)${hasPivots(problem) ? "" : " or a leaf"}.`;
    const step = /** @type {const} */ ({ step: "attach", point, path: place.path });
    if (!hasPivots(problem)) return desk.record(step);
    if (problem.axisRule !== "cycle") {
      return desk.ask(axisForm(desk, point, (axis) => ({ ...step, axis })));
    }
    const above = place.parent?.node?.divider?.axis;
    desk.record({
      ...step,
      axis: above === undefined ? problem.firstAxis : (above + 1) % problem.axes.length,
    });
  },
};

/** @type {Record<string, Tool>} */
const EDIT_TOOLS = {
  attach: ATTACH_TOOL,
  split: {
    id: "split",
    label: "Split",
    key: "S",
    prompt: "Click a leaf to split it, or an inner node to put a new split above it.",
    use: (desk, { place }) => desk.ask(splitForm(desk, place, "split")),
  },
  change: {
    id: "change",
    label: "Change split",
    key: "C",
    prompt: "Click a node to change how it splits. Its children stay.",
    use: (desk, { place, label }) => {
      if (!place.node?.divider) return "A leaf has no split to change.";
      if (label === undefined) return desk.ask(splitForm(desk, place, "change"));
      desk.ask(
        axisForm(desk, label, (axis) => ({ step: "change", path: place.path, divider: { axis } })),
      );
    },
  },
  replace: {
    id: "replace",
    label: "Replace",
    key: "R",
    prompt: "Click the node that loses its point, then the point that replaces it.",
    use: (desk, first) => {
      const node = first.place.node?.name;
      if (!node) return NEW_NODE;
      desk.pickSecond(
        first,
        `Now click the point that replaces ${first.label}.`,
        false,
        ({ label }) =>
          label === undefined ? NO_POINT : desk.record({ step: "replace", node, with: label }),
      );
    },
  },
  unlink: {
    id: "unlink",
    label: "Remove",
    key: "X",
    needsPoint: true,
    prompt: "Click a point to take it out of the tree, with anything below it.",
    use: (desk, { place, label }) =>
      label === undefined
        ? NO_POINT
        : desk.record({ step: "unlink", point: label, path: place.path }),
  },
  move: {
    id: "move",
    label: "Move",
    key: "M",
    prompt: "Click the top of a subtree, then the place that it moves to.",
    use: (desk, first) => {
      const { path } = first.place;
      if (path === "/") return "The whole tree has nowhere to move to.";
      desk.pickSecond(
        first,
        `Now click where ${path} goes: an empty place (+), or a node above that it replaces.`,
        true,
        ({ place }) =>
          place.path.startsWith(path)
            ? "A subtree cannot move into itself."
            : desk.record({ step: "move", path, to: place.path }),
      );
    },
  },
  merge: {
    id: "merge",
    label: "Merge",
    key: "G",
    prompt: "Click a node to gather its subtree into one leaf.",
    use: (desk, { place }) =>
      place.node?.divider
        ? desk.record({ step: "merge", path: place.path })
        : "That is one leaf already.",
  },
  rebuild: {
    id: "rebuild",
    label: "Rebuild",
    key: "B",
    prompt: "Click the node to rebuild. Its points gather in one leaf, for you to split again.",
    use: (desk, { place }) => desk.record({ step: "rebuild", node: place.path }),
  },
};

/** @type {(problem: Problem, op: string) => string[]} */
const editsFor = (problem, op) => {
  if (hasPivots(problem))
    return op === "delete" ? ["replace", "unlink", "move", "change"] : ["attach", "change"];
  const isScapegoat = problem.structure === "sg";
  if (op === "build") return ["split", "change", "merge"];
  if (op === "insert") return ["attach", "split", ...(isScapegoat ? ["rebuild"] : []), "change"];
  return ["unlink", "move", ...(isScapegoat ? ["rebuild", "split"] : ["merge"]), "change"];
};

/** @param {Operation} operation */
function resultTool(operation) {
  if (findsOne(operation))
    return pointTool("report", "Result", "R", "Click the point that is your result.");
  if (operation.op === "stab")
    return pointTool("report", "Report", "R", "Click each node of your result.");
  const order = ["kNearest", "incremental"].includes(operation.op) ? ", closest first" : "";
  return pointTool("report", "Report", "R", `Click each point of your result${order}.`);
}

/**
 * The tools depend on the kind of tree and on what is asked, never on the answer.
 *
 * @param {Problem} problem
 * @param {Operation} operation
 * @returns {Tool[]}
 */
export function toolsFor(problem, operation) {
  const { op, asked } = operation;
  /** @param {string} aspect */
  const asks = (aspect) => asked.includes(aspect);
  const hasQueue = op === "incremental" && asks("heap");
  const resultFollows = hasQueue || op === "rangeCount" || (op === "stab" && asks("visits"));
  const tools = [
    asks("visits") &&
      !hasQueue &&
      nodeTool("visit", "Visit", "Click the nodes in the order that you visit them."),
    asks("prunes") &&
      nodeTool("prune", "Prune", "Click the top of a subtree that the search skips."),
    asks("prunes") &&
      op.startsWith("range") &&
      nodeTool("take", "Take whole", "Click the top of a subtree whose points all count."),
    asks("best") &&
      pointTool("best", "New best", "B", "Click the point that becomes the best so far."),
    asks("heap") && !hasQueue && HEAP_TOOL,
    hasQueue && pushTool("subtree", "Push subtree", "S", ({ place }) => place.path),
    hasQueue && pushTool("point", "Push point", "P", ({ label }) => label),
    asks("result") && !resultFollows && resultTool(operation),
    ...(isUpdate(operation) ? editsFor(problem, op).map((id) => EDIT_TOOLS[id]) : []),
  ];
  return tools.filter((tool) => tool !== false);
}

/** @import { Desk } from "./desk.js" */
import { endingView, stepRows } from "./answer-view.js";
import { Board } from "./board.js";
import { button, fill, focusKey, html } from "./dom.js";
import { heapView } from "./heap-view.js";
import { pointsTable } from "./points-view.js";
import { coordinates, hasPivots, isPlanar } from "./problem.js";
import { waitingPoints } from "./replay.js";
import { ATTACH_TOOL } from "./tools.js";

/** @param {Desk} desk */
const toolButtons = (desk) =>
  desk.tools.map((tool) =>
    html(
      "button",
      {
        type: "button",
        "aria-pressed": String(tool === desk.tool),
        "data-tool": tool.id,
        "data-key": `tool ${tool.id}`,
        click: () => desk.choose(tool),
      },
      `${tool.label} `,
      html("kbd", {}, tool.key),
    ),
  );

/** @param {Desk} desk */
function promptFor(desk) {
  const { refusal, pending, form, cursor, steps, isRedoing, tool } = desk;
  const cancel = button("Cancel", () => desk.cancel(), { class: "small", "data-key": "cancel" });
  if (form)
    return ["Fill in the form.", form.flip && " A click on a point in the plane changes its side."];
  if (refusal || pending)
    return [html("b", {}, `${refusal || pending?.prompt} `), pending && cancel];
  if (isRedoing) return [html("b", {}, `What you do next replaces step ${cursor + 1}. `), cancel];
  if (cursor < steps.length) {
    const where = cursor ? `after step ${cursor}` : "at the start";
    return [
      html("b", {}, `New steps go ${where}. `),
      button("Back to the end", () => desk.goTo(Infinity), { class: "small", "data-key": "end" }),
    ];
  }
  const point = desk.tools.includes(ATTACH_TOOL) && desk.pointInHand();
  if (point && tool === ATTACH_TOOL)
    return [
      `Click the ${hasPivots(desk.work.problem) ? "+" : "leaf or the +"} where ${point} goes.`,
    ];
  if (desk.operation.op === "build" && !steps.length && tool?.id === "split") {
    return [
      "All the points start in one leaf. Click it to split it, then go on with the new leaves.",
    ];
  }
  const then =
    point &&
    tool?.id === "visit" &&
    ` Then attach ${point}${hasPivots(desk.work.problem) ? " at a +" : " to a leaf or at a +"}.`;
  const edits =
    desk.operation.op === "delete" &&
    tool?.id === "visit" &&
    " Then change the tree with the other tools.";
  return [tool?.prompt ?? "There is nothing to click here.", then || edits];
}

/** @param {Desk} desk */
function trayFor(desk) {
  const waiting = desk.tools.includes(ATTACH_TOOL) ? waitingPoints(desk.state) : [];
  const choices = waiting.map(({ label, at }) => {
    const choose = () => {
      desk.chosenPoint = label;
      desk.choose(ATTACH_TOOL);
    };
    return button(`${label} ${coordinates(at)}`, choose, {
      class: "small",
      "aria-pressed": String(label === desk.pointInHand()),
      "data-key": `tray ${label}`,
    });
  });
  return choices.length ? [html("span", { class: "muted" }, "To place:"), ...choices] : [];
}

/** @type {(desk: Desk, list: HTMLElement, event: KeyboardEvent) => void} */
const walkSteps = (desk, list, event) => {
  const goal = { ArrowUp: desk.cursor - 1, ArrowDown: desk.cursor + 1, Home: 0, End: Infinity }[
    event.key
  ];
  if (goal === undefined) return;
  event.preventDefault();
  desk.goTo(Math.max(0, goal));
  focusKey(list, `step ${desk.cursor}`);
};

/**
 * Where one operation is worked: the plane, the tree with its tools, and the answer so far.
 *
 * @param {Desk} desk
 */
export function workspace(desk) {
  const { work, operation } = desk;
  const area = html("div", { class: "workspace" });
  const board = new Board(desk, area);
  const tools = html("div", {
    class: "tools",
    role: "group",
    "aria-label": "What a click on a node does",
  });
  const prompt = html("p", { class: "prompt" });
  const tray = html("div", { class: "tray" });
  const editor = html("div", { input: () => board.drawPlane() });
  const history = html("span", { class: "buttons" });
  const list = html("ol", { class: "steps" });
  list.addEventListener("keydown", (event) => walkSteps(desk, list, event));
  const ending = html("div", { class: "ending" });
  const table = pointsTable(desk.state);
  const hasData = [...desk.state.points.values()].some(({ data }) => data.length > 0);
  const treeHint = hasPivots(work.problem)
    ? "The small letter in a node is the axis that it splits on."
    : "A leaf lists its points from the top down.";
  fill(
    area,
    html(
      "div",
      { class: "space" },
      board.plane,
      isPlanar(work.problem)
        ? html("details", { open: hasData }, html("summary", {}, "Table of points"), table)
        : table,
    ),
    html(
      "div",
      { class: "bench" },
      tools,
      prompt,
      tray,
      board.tree,
      board.caption,
      html(
        "p",
        { class: "hint muted" },
        `${treeHint} `,
        html(
          "span",
          { class: "keys" },
          "Point at a node for its other tools. With the keyboard, the arrows move, Enter clicks, and a tool’s letter uses it.",
        ),
      ),
    ),
    html(
      "div",
      { class: "answer" },
      editor,
      html("div", { class: "heading" }, html("h4", {}, "Your steps"), history),
      list,
      ending,
    ),
  );

  desk.redraw = () => {
    const focused = area.contains(document.activeElement) ? document.activeElement : null;
    const key = focused?.getAttribute("data-key");
    fill(tools, ...toolButtons(desk));
    fill(prompt, ...promptFor(desk));
    fill(tray, ...trayFor(desk));
    board.draw();
    if (!desk.form?.element.isConnected)
      fill(editor, desk.form?.element ?? (operation.asked.includes("heap") && heapView(desk)));
    fill(
      history,
      button("Undo", () => work.undo(), {
        class: "small",
        "aria-disabled": String(!work.past.length),
        "data-key": "undo",
      }),
      button("Redo", () => work.redo(), {
        class: "small",
        "aria-disabled": String(!work.future.length),
        "data-key": "redo",
      }),
    );
    fill(list, ...stepRows(desk));
    const chosen = /** @type {HTMLElement} */ (list.querySelector(".chosen"));
    list.scrollTop = Math.max(
      Math.min(list.scrollTop, chosen.offsetTop),
      chosen.offsetTop + chosen.offsetHeight - list.clientHeight,
    );
    // A field that is being typed in is left alone.
    if (key !== "count") fill(ending, ...endingView(desk));
    const still = { preventScroll: true };
    if (focused && !focused.isConnected) {
      const fallback = key?.startsWith("step") ? `step ${desk.cursor}` : null;
      if (!focusKey(area, key, still) && !focusKey(area, fallback, still) && !board.focus(still))
        focusKey(area, "undo", still);
    }
  };
  area.addEventListener("keydown", (event) => {
    const letter =
      (event.ctrlKey || event.metaKey) &&
      !(event.target instanceof HTMLInputElement) &&
      event.key.toLowerCase();
    if (event.key === "Escape") {
      desk.cancel();
      board.light(undefined);
    } else if (letter === "z" || letter === "y") {
      event.preventDefault();
      if (letter === "y" || event.shiftKey) work.redo();
      else work.undo();
    }
  });
  desk.redraw();
  area.classList.toggle("wide", board.isWide());
  return area;
}

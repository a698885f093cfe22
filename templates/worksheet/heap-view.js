/** @import { Desk } from "./desk.js" */
/** @import { Step } from "./types.js" */
import { button, html, iconButton } from "./dom.js";

/**
 * A copy of a list with one item at another index.
 *
 * @type {<T>(items: T[], from: number, to: number) => T[]}
 */
export const moved = (items, from, to) => {
  const rest = items.filter((_, index) => index !== from);
  return [...rest.slice(0, to), items[from], ...rest.slice(to)];
};

/**
 * A round starts when the student takes an item off the queue, whichever it is.
 *
 * @type {(desk: Desk, items: string[], item: string) => void}
 */
const startRound = (desk, items, item) => {
  /** @type {Step[]} */
  const steps = [{ step: "heap", items: items.filter((other) => other !== item) }];
  if (!item.startsWith("/")) steps.unshift({ step: "report", point: item });
  else if (desk.operation.asked.includes("visits"))
    steps.unshift({ step: "visit", node: desk.nodeName(item) });
  desk.record(...steps);
};

/**
 * A student may make room in a k-nearest heap before adding to it. That starts the next step, and
 * must not rewrite the finished one.
 *
 * @type {(desk: Desk, items: string[], item: string) => void}
 */
const dropItem = (desk, items, item) => {
  const rest = items.filter((other) => other !== item);
  const isFinished = items.length <= (desk.operation.k ?? 0) && desk.pushed().length > 0;
  if (isFinished) desk.record({ step: "heap", items: rest });
  else desk.arrange(rest);
};

/**
 * The heap at the cursor, to be arranged in place.
 *
 * @param {Desk} desk
 */
export function heapView(desk) {
  const { heap, root } = desk.state;
  const isQueue = desk.operation.op === "incremental";
  const items = heap ?? (isQueue && root ? ["/"] : []);
  const pushed = desk.pushed();
  let dragged = -1;
  const rows = items.map((item, index) => {
    /** @type {(symbol: string, verb: string, click: false | (() => void)) => HTMLElement} */
    const control = (symbol, verb, click) =>
      iconButton(symbol, verb, item, `heap ${verb} ${item}`, click);
    /** @param {number} to */
    const moveTo = (to) => to in items && (() => desk.arrange(moved(items, index, to)));
    const mayDrop = !isQueue || pushed.includes(item);
    const verb = item.startsWith("/") ? "Open" : "Output";
    return html(
      "li",
      {
        "data-item": item,
        draggable: String(items.length > 1),
        dragstart: (event) => {
          dragged = index;
          event.dataTransfer.setData("text/plain", item);
        },
        dragend: () => (dragged = -1),
        dragover: (event) => dragged >= 0 && event.preventDefault(),
        drop: (event) => {
          event.preventDefault();
          desk.arrange(moved(items, dragged, index));
        },
      },
      html("b", {}, item),
      isQueue &&
        button(verb, () => startRound(desk, items, item), {
          class: "small",
          "aria-label": `${verb} ${item}`,
          "data-key": `heap start ${item}`,
        }),
      heap && control("↑", "Move up", moveTo(index - 1)),
      heap && control("↓", "Move down", moveTo(index + 1)),
      heap && control("×", "Drop", mayDrop && (() => dropItem(desk, items, item))),
    );
  });
  const when = heap ? `at step ${desk.heapStep() + 1}` : "at the start";
  return html(
    "div",
    { class: "heap" },
    html(
      "h4",
      {},
      isQueue ? "Your queue " : "Your heap ",
      html("span", { class: "about" }, `${when}, ${isQueue ? "front" : "farthest"} first`),
    ),
    rows.length ? html("ol", {}, ...rows) : html("p", { class: "muted" }, "Empty."),
  );
}

/** @import { Desk } from "./desk.js" */
/** @import { Step } from "./types.js" */
import { button, html } from "./dom.js";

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
 * The heap at the cursor, to be arranged in place.
 *
 * @param {Desk} desk
 */
export function heapView(desk) {
  const { heap, root } = desk.state;
  const isQueue = desk.operation.op === "incremental";
  const items = heap ?? (isQueue && root ? ["/"] : []);
  let dragged = -1;
  const rows = items.map((item, index) => {
    /** @type {(symbol: string, verb: string, isPossible: boolean, others: string[]) => HTMLElement} */
    const control = (symbol, verb, isPossible, others) =>
      button(symbol, () => isPossible && desk.arrange(others), {
        class: "icon",
        title: verb,
        "aria-label": `${verb}: ${item}`,
        "aria-disabled": String(!isPossible),
        "data-key": `heap ${verb} ${item}`,
      });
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
      heap && control("↑", "Move up", index > 0, moved(items, index, index - 1)),
      heap && control("↓", "Move down", index < items.length - 1, moved(items, index, index + 1)),
      heap &&
        control(
          "×",
          "Drop",
          true,
          items.filter((other) => other !== item),
        ),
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

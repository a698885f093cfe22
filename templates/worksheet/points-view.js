/** @import { State } from "./types.js" */
import { html } from "./dom.js";

/**
 * The points that an operation can meet, as a table.
 *
 * @param {State} state
 */
export function pointsTable({ problem, operation, points, before }) {
  const present = new Set([...before, ...operation.points.map(({ label }) => label)]);
  const shown = [...points.values()].filter(({ label }) => present.has(label));
  const hasData = shown.some(({ data }) => data.length > 0);
  const headings = ["Point", ...problem.axes, ...(hasData ? ["Data"] : [])];
  const body = html("tbody");
  for (const { label, at, data } of shown) {
    const cells = [...at, ...(hasData ? [data.join(", ")] : [])].map((text) =>
      html("td", {}, text),
    );
    body.append(html("tr", { "data-label": label }, html("th", { scope: "row" }, label), ...cells));
  }
  const head = html(
    "thead",
    {},
    html("tr", {}, ...headings.map((text) => html("th", { scope: "col" }, text))),
  );
  return html(
    "div",
    { class: "scroll points", tabindex: 0, role: "group", "aria-label": "Points" },
    html("table", {}, head, body),
  );
}

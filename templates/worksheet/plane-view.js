/** @import { Cell, Place, Problem, State } from "./types.js" */
import { svg } from "./dom.js";
import { rounded } from "./places.js";
import { allPoints, coordinates } from "./problem.js";
import { listedResult } from "./replay.js";
import { labelsUnder } from "./tree.js";

const PLOT_SIZE = 340;

/**
 * The part of the plane that is shown. It is the same for every operation of a problem.
 *
 * @param {Problem} problem
 */
function frameOf(problem) {
  const bounds = problem.low && problem.high ? [problem.low, problem.high] : [];
  const queries = problem.operations.flatMap(({ query, low, high }) =>
    bounds.length ? [query] : [query, low, high],
  );
  const shown = [...bounds, ...allPoints(problem).map(({ at }) => at), ...queries].filter(
    (at) => at !== undefined,
  );
  const [low, high] = [Math.min, Math.max].map((end) =>
    [0, 1].map((axis) => (shown.length ? end(...shown.map((at) => Number(at[axis]))) : 0)),
  );
  const extents = [0, 1].map((axis) => high[axis] - low[axis]);
  const longest = Math.max(...extents) || 1;
  const padding = bounds.length ? 0 : 0.08;
  const spans = extents.map((extent) => (extent || longest) * (1 + 2 * padding));
  const from = [0, 1].map((axis) => (low[axis] + high[axis] - spans[axis]) / 2);
  // One scale keeps circles round, unless it would squash the drawing flat.
  const sizes = spans.map((span) => PLOT_SIZE * Math.max(0.3, span / Math.max(...spans)));
  /** @type {(axis: number, value: number) => number} */
  const pixel = (axis, value) => {
    const share = Math.min(3, Math.max(-2, (value - from[axis]) / spans[axis]));
    return Math.round(10 * sizes[axis] * (axis ? 1 - share : share)) / 10;
  };
  return { from, spans, sizes, pixel };
}

/** @typedef {ReturnType<typeof frameOf>} Frame */

/** @type {(frame: Frame, cell: Cell, looks: string) => SVGElement} */
const cellShape = ({ pixel }, { low, high }, looks) => {
  const [x, y] = [pixel(0, low[0]), pixel(1, high[1])];
  return svg("rect", {
    class: looks,
    x,
    y,
    width: pixel(0, high[0]) - x,
    height: pixel(1, low[1]) - y,
  });
};

/** @type {(frame: Frame, axis: number, at: number, across: Cell, looks: string) => SVGElement} */
const cutShape = ({ pixel }, axis, at, { low, high }, looks) => {
  const [from, to] = [low, high].map((end) =>
    end.map((value, each) => pixel(each, each === axis ? at : value)),
  );
  return svg("line", { class: looks, x1: from[0], y1: from[1], x2: to[0], y2: to[1] });
};

/** @type {(frame: Frame, axes: string[]) => SVGElement[]} */
const rulers = ({ from, spans, sizes, pixel }, axes) =>
  [0, 1].flatMap((axis) => {
    const rough = (spans[axis] * 45) / sizes[axis];
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
    const first = Math.ceil(from[axis] / step - 1e-9);
    const ticks = Array.from({ length: 9 }, (_, index) => (first + index) * step)
      .filter((value) => value <= from[axis] + spans[axis] * (1 + 1e-9))
      .map((value) =>
        svg(
          "text",
          axis
            ? { class: "tick up", x: -6, y: pixel(1, value) + 4 }
            : { class: "tick", x: pixel(0, value), y: sizes[1] + 15 },
          rounded(value),
        ),
      );
    const name = svg(
      "text",
      axis
        ? { class: "tick name", x: 0, y: -8 }
        : { class: "tick name", x: sizes[0] / 2, y: sizes[1] + 29 },
      axes[axis],
    );
    return [...ticks, name];
  });

/**
 * The range, circle or line that is asked about, and the circle through the student's best.
 *
 * @type {(frame: Frame, state: State) => (SVGElement | false | undefined)[]}
 */
const queryShapes = (frame, { operation, points, best, heap }) => {
  const { op, query, low, high, radius, axis, value } = operation;
  const [x, y] = (query ?? []).map(Number);
  const edge = points.get((op === "kNearest" ? heap?.[0] : best) ?? "")?.at.map(Number);
  const reach = radius ?? (edge && Math.hypot(edge[0] - x, edge[1] - y));
  const [rx, ry] = [0, 1].map((each) => ((reach ?? 0) * frame.sizes[each]) / frame.spans[each]);
  const everywhere = { low: [-Infinity, -Infinity], high: [Infinity, Infinity] };
  return [
    low && high && cellShape(frame, { low: low.map(Number), high: high.map(Number) }, "window"),
    axis !== undefined && cutShape(frame, axis, Number(value), everywhere, "window"),
    reach !== undefined &&
      svg("ellipse", {
        class: radius === undefined ? "reach" : "window",
        cx: frame.pixel(0, x),
        cy: frame.pixel(1, y),
        rx,
        ry,
      }),
  ];
};

/** @type {(frame: Frame, state: State, places: Place[], sideOf: (label: string) => string) => SVGElement[]} */
const pointShapes = ({ pixel, sizes }, state, places, sideOf) => {
  const homes = new Map(
    places.flatMap((place) => (place.node?.labels ?? []).map((label) => [label, place])),
  );
  const labels = new Set([
    ...state.before,
    ...state.operation.points.map(({ label }) => label),
    ...labelsUnder(state.root),
  ]);
  return [...labels].flatMap((label) => {
    const [point, home] = [state.points.get(label), homes.get(label)];
    if (!point) return [];
    const [x, y] = point.at.map((value, axis) => pixel(axis, Number(value)));
    const looks = [
      "dot",
      home ? home.skipped : "loose",
      state.visits.has(home?.node?.name ?? "") && "visited",
      (label === state.best || listedResult(state).includes(label)) && "found",
    ];
    const side = sideOf(label);
    const flips = x + 8 * (label.length + (side ? 3 : 0)) > sizes[0] + 4;
    return svg(
      "g",
      {
        class: looks.filter(Boolean).join(" "),
        transform: `translate(${x} ${y})`,
        "data-label": label,
        "data-path": home?.path,
      },
      svg("circle", { class: "halo", r: 11 }),
      svg("circle", { r: 4.5 }),
      svg(
        "text",
        { x: flips ? -7 : 7, y: -6, "text-anchor": flips ? "end" : "start" },
        label,
        side && svg("tspan", { class: `side-${side.at(-1)}` }, ` →${side}`),
      ),
    );
  });
};

/**
 * Draws the plane as the student's tree divides it.
 *
 * @param {State} state
 * @param {Place[]} places
 * @param {(label: string) => string} sideOf where an open form sends a point
 */
export function drawPlane(state, places, sideOf = () => "") {
  const frame = frameOf(state.problem);
  const [width, height] = frame.sizes;
  const lit = svg("g");
  const cells = places
    .filter((place) => state.skipped.has(place.node?.name ?? ""))
    .map((place) => cellShape(frame, place.cell, `cell ${place.skipped}`));
  const cuts = places.flatMap((place) =>
    place.cuts.map(({ axis, at, across, isSkipped }) =>
      svg(
        "g",
        { "data-path": place.path },
        cutShape(frame, axis, at, across, "halo"),
        cutShape(frame, axis, at, across, isSkipped ? "cut skipped" : "cut"),
      ),
    ),
  );
  const [x, y] = (state.operation.query ?? []).map((value, axis) =>
    frame.pixel(axis, Number(value)),
  );
  const drawing = svg(
    "svg",
    {
      class: "plane",
      role: "img",
      "aria-label": "The plane, divided as in the tree",
      viewBox: `-42 -22 ${width + 58} ${height + 56}`,
    },
    ...rulers(frame, state.problem.axes),
    svg("svg", { width, height }, ...cells, lit, ...cuts, ...queryShapes(frame, state)),
    svg("rect", { class: "frame", width, height }),
    ...pointShapes(frame, state, places, sideOf),
    x !== undefined &&
      svg(
        "text",
        {
          class: "asked",
          x,
          y: y + 18,
          "text-anchor": x < 45 ? "start" : x > width - 45 ? "end" : "middle",
        },
        coordinates(state.operation.query ?? []),
      ),
    x !== undefined && svg("path", { class: "query", d: `M${x - 5} ${y - 5}l10 10m0 -10l-10 10` }),
  );
  /** @param {Place} [place] */
  const light = (place) =>
    lit.replaceChildren(...(place ? [cellShape(frame, place.cell, "cell outlined")] : []));
  return { drawing, light };
}

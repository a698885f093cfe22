/** @import { Place, State, Target } from "./types.js" */
import { svg } from "./dom.js";
import { layOut } from "./layout.js";
import { hasPivots } from "./problem.js";
import { listedResult } from "./replay.js";
import { nodeFace, targetWords } from "./words.js";

/** @typedef {Target & { key: string, x: number, y: number, width: number, height: number, depth: number, element: SVGElement }} Spot a target as drawn; x is its middle */

const BOX_HEIGHT = 36;
const SLOT_SIZE = 26;
const LEVEL_GAP = 32;
const TREE_MARGIN = 14;
const NARROWEST_TREE = 300;

/** @type {(place: Place) => Target[]} */
const targetsAt = (place) =>
  place.node?.labels.length ? place.node.labels.map((label) => ({ place, label })) : [{ place }];

/** @type {(state: State, target: Target) => number} */
const boxWidth = (state, target) => {
  const { title, axis, detail } = nodeFace(state, target);
  return Math.ceil(
    Math.max(
      44,
      14 + 8.6 * title.length + (axis ? 6 + 7 * axis.length : 0),
      10 + 6.4 * detail.length,
    ),
  );
};

/** @type {(state: State, spot: Spot) => string} */
const looksOf = (state, { place, label = "" }) =>
  [
    "spot",
    !place.node ? "slot" : place.node.divider ? "inner" : "leaf",
    state.visits.has(place.node?.name ?? "") && "visited",
    place.skipped,
    (label === state.best || listedResult(state).includes(label)) && "found",
  ]
    .filter(Boolean)
    .join(" ");

/** @type {(state: State, spot: Spot) => void} */
const drawBox = (state, spot) => {
  const { place, label, width, height, element } = spot;
  const { title, axis, detail } = nodeFace(state, spot);
  const round = !place.node ? SLOT_SIZE / 2 : place.node.divider ? 12 : 2;
  element.setAttribute("class", looksOf(state, spot));
  element.append(
    svg("rect", { x: -width / 2, width, height, rx: round }),
    svg(
      "text",
      { class: "title", y: detail ? 16 : height / 2 + 5 },
      `${title} `,
      axis && svg("tspan", { class: "axis" }, `${axis} `),
    ),
    svg("text", { class: "detail", y: 29 }, detail),
  );
  const turns = state.visits.get(place.node?.name ?? "") ?? [];
  /** @type {(kind: string, x: number, text: string) => void} */
  const badge = (kind, x, text) => {
    const across = Math.max(17, 7 * text.length + 4);
    element.append(
      svg(
        "g",
        { class: `badge ${kind}`, "aria-hidden": "true" },
        svg("rect", { x: x - across / 2, y: -7, width: across, height: 17, rx: 8.5 }),
        svg("text", { x, y: 5.5 }, text),
      ),
    );
  };
  if (turns.length && label === place.node?.labels[0])
    badge("turn", 1 - width / 2, turns.join(","));
  if (label !== undefined && label === state.best) badge("star", width / 2 - 1, "★");
  else if (label !== undefined && listedResult(state).includes(label))
    badge("star", width / 2 - 1, "●");
};

/**
 * Draws the student's tree. Each point and each inner node is a button.
 *
 * @param {State} state
 * @param {Place[]} places
 * @param {boolean} showsSlots whether empty children are drawn, as places to click
 */
export function drawTree(state, places, showsSlots) {
  const showsPaths = !hasPivots(state.problem) || state.operation.op === "incremental";
  /** @param {Place} place */
  const ownWidth = (place) =>
    place.node ? Math.max(...targetsAt(place).map((target) => boxWidth(state, target))) : SLOT_SIZE;
  const { xs, width } = layOut(places[0], (place) =>
    place.node || showsSlots
      ? Math.max(ownWidth(place), showsPaths ? 6.7 * place.path.length : 0)
      : 0,
  );
  const across = Math.max(NARROWEST_TREE, width + 2 * TREE_MARGIN);
  const [edges, notes, boxes] = [svg("g"), svg("g", { "aria-hidden": "true" }), svg("g")];
  /** @type {Spot[]} */
  const spots = [];
  /** @type {Map<Place | null, Spot>} */
  const firstSpots = new Map();
  let y = 20;
  let level = [places[0]].filter((place) => place.node || showsSlots);
  for (let depth = 0; level.length; depth++) {
    for (const place of level) {
      const x = (xs.get(place) ?? 0) + (across - width) / 2;
      const height = place.node ? BOX_HEIGHT : SLOT_SIZE;
      targetsAt(place).forEach((target, row) => {
        const key = `node ${place.path} ${row}`;
        const element = svg("g", {
          role: "button",
          tabindex: -1,
          transform: `translate(${x} ${y + row * height})`,
          "aria-description": targetWords(state, target),
          "data-key": key,
          "data-path": place.path,
          "data-label": target.label,
        });
        const spot = {
          ...target,
          key,
          x,
          y: y + row * height,
          width: ownWidth(place),
          height,
          depth,
          element,
        };
        drawBox(state, spot);
        spots.push(spot);
        if (row === 0) firstSpots.set(place, spot);
      });
      const above = firstSpots.get(place.parent);
      const skipped = state.skipped.get(place.node?.name ?? "");
      if (above)
        edges.append(
          svg("line", {
            class: `edge ${place.node ? (place.skipped ?? "") : "empty"}`,
            x1: above.x,
            y1: above.y + above.height,
            x2: x,
            y2: y,
          }),
        );
      const note = [showsPaths && place.path, skipped && (skipped === "prune" ? "pruned" : "taken")]
        .filter(Boolean)
        .join(" ");
      if (note) notes.append(svg("text", { class: "note", x, y: y - 8 }, note));
    }
    y +=
      Math.max(...level.map((place) => targetsAt(place).length)) * BOX_HEIGHT +
      LEVEL_GAP +
      (showsPaths ? 6 : 0);
    level = level.flatMap((place) => place.children).filter((place) => place.node || showsSlots);
  }
  // Preorder is the order in which a screen reader should meet the nodes.
  spots.sort((a, b) => (a.place.path < b.place.path ? -1 : a.place.path > b.place.path ? 1 : 0));
  for (const spot of spots) boxes.append(spot.element);
  if (spots.length === 0)
    boxes.append(svg("text", { class: "note", x: across / 2, y: 30 }, "The tree is empty."));
  const height = Math.max(y, 50);
  const drawing = svg(
    "svg",
    {
      class: "tree",
      role: "group",
      "aria-label": "Tree",
      width: across,
      height,
      viewBox: `0 0 ${across} ${height}`,
    },
    edges,
    notes,
    boxes,
  );
  return { drawing, spots, across };
}

/**
 * Where an arrow key leads: up and down along the edges, left and right along a level.
 *
 * @type {(spots: Spot[], from: Spot, key: string) => Spot | undefined}
 */
export const neighbour = (spots, from, key) => {
  const index = spots.indexOf(from);
  const level = spots.filter(
    (spot, at) => spot.depth === from.depth && spots[at - 1]?.place !== spot.place,
  );
  const column = level.findIndex((spot) => spot.place === from.place);
  const next = spots[index + 1];
  switch (key) {
    case "ArrowUp":
      return spots[index - 1]?.place === from.place
        ? spots[index - 1]
        : spots.find((spot) => spot.place === from.place.parent);
    case "ArrowDown":
      return next?.place === from.place || next?.place.parent === from.place ? next : from;
    case "ArrowLeft":
      return level[column - 1];
    case "ArrowRight":
      return level[column + 1];
    default:
      return key === "Home" ? spots[0] : undefined;
  }
};

/**
 * The corner of a box that touches a node and covers no other, if there is such a place.
 *
 * @type {(spots: Spot[], spot: Spot, width: number, height: number, across: number) => { x: number, y: number } | undefined}
 */
export const roomBeside = (spots, spot, width, height, across) => {
  const centred = Math.max(1, Math.min(spot.x - width / 2, across - width - 1));
  const level = spot.y + (spot.height - height) / 2;
  return [
    { x: centred, y: spot.y + spot.height },
    { x: spot.x + spot.width / 2, y: level },
    { x: spot.x - spot.width / 2 - width, y: level },
    { x: centred, y: spot.y - height },
  ].find(
    ({ x, y }) =>
      x >= 0 &&
      y >= 0 &&
      x + width <= across &&
      spots.every(
        (other) =>
          Math.abs(other.x - x - width / 2) >= (other.width + width) / 2 - 0.5 ||
          other.y >= y + height ||
          other.y + other.height <= y,
      ),
  );
};

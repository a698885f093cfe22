/** @import { Place } from "./types.js" */

const SIBLING_GAP = 12;

/**
 * Sets subtrees as close together as their outlines allow, with each parent over the middle.
 *
 * @param {Place} top
 * @param {(place: Place) => number} widthOf
 * @returns {{ xs: Map<Place, number>, width: number }} the middle of each place, from the left edge
 */
export function layOut(top, widthOf) {
  /** @type {Map<Place, number>} how far each place is to the right of its parent */
  const offsets = new Map();
  /** @type {(place: Place) => { left: number[], right: number[] }} */
  const outline = (place) => {
    const [left, right, shifts] = /** @type {number[][]} */ ([[], [], []]);
    const children = place.children.some((child) => widthOf(child) > 0) ? place.children : [];
    for (const child of children) {
      const own = outline(child);
      const shift = Math.max(
        0,
        ...own.left.map((edge, level) => (right[level] ?? -Infinity) + SIBLING_GAP - edge),
      );
      own.left.forEach((edge, level) => (left[level] ??= edge + shift));
      own.right.forEach((edge, level) => (right[level] = edge + shift));
      shifts.push(shift);
    }
    const centre = (shifts.at(-1) ?? 0) / 2;
    children.forEach((child, index) => offsets.set(child, shifts[index] - centre));
    // An empty child that is not drawn still takes room, so that an only child leans to its side.
    const half = (widthOf(place) || (place.parent?.children.length === 2 ? 24 : 0)) / 2;
    return {
      left: [-half, ...left.map((edge) => edge - centre)],
      right: [half, ...right.map((edge) => edge - centre)],
    };
  };
  const whole = outline(top);
  const leftmost = Math.min(...whole.left);
  /** @type {Map<Place, number>} */
  const xs = new Map();
  /** @type {(place: Place, x: number) => void} */
  const put = (place, x) => {
    xs.set(place, x);
    for (const child of place.children) put(child, x + (offsets.get(child) ?? 0));
  };
  put(top, -leftmost);
  return { xs, width: Math.max(...whole.right) - leftmost };
}

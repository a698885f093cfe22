/** @import { Desk } from "./desk.js" */
/** @import { Child } from "./dom.js" */
/** @import { Divider, Place, Step } from "./types.js" */
import { button, fill, html, messageOf, notice } from "./dom.js";
import { branchLetters, coordinates, isPlanar } from "./problem.js";
import { labelsUnder } from "./tree.js";

/**
 * The questions that one step needs answered.
 *
 * @typedef {object} Form
 * @property {HTMLElement} element
 * @property {() => void} focus
 * @property {string} [path] the node that it is about
 * @property {() => Step | null} [preview] the step as far as it is filled in
 * @property {(label: string) => string} [sideOf] the letters chosen for a point, or ""
 * @property {(label: string) => void} [flip] sends a point to the other side
 */

/** @type {(desk: Desk, label: string, step: (axis: number) => Step) => Form} */
export const axisForm = (desk, label, step) => {
  const choices = desk.state.problem.axes.map((name, axis) =>
    button(name, () => desk.record(step(axis)), { "data-axis": axis }),
  );
  const element = html(
    "fieldset",
    { class: "form" },
    html("legend", {}, `Which axis does ${label} split on?`),
    html(
      "p",
      { class: "buttons" },
      ...choices,
      button("Cancel", () => desk.cancel()),
    ),
  );
  return { element, focus: () => choices[0].focus() };
};

/**
 * A typed number as exact decimal text. A decimal comma is read unless it could mark thousands.
 *
 * @param {string} typed
 */
function decimal(typed) {
  const text = typed.normalize("NFKC").trim().replace(/^[−–]/, "-");
  const [, sign, whole, fraction = ""] = /^([+-]?)(\d*)(?:[.,](\d*))?$/.exec(text) ?? [];
  if (!(whole || fraction) || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(
      `${text ? `“${text}” is not a number that can be used. ` : ""}Type a number such as 37.5.`,
    );
  }
  const digits = `${BigInt(whole || 0)}.${fraction}`.replace(/\.?0*$/, "");
  return sign === "-" && digits !== "0" ? `-${digits}` : digits;
}

/** @type {(name: string, value: string | number, text: string, checked: boolean) => HTMLElement} */
const radio = (name, value, text, checked) =>
  html("label", { class: "choice" }, html("input", { type: "radio", name, value, checked }), text);

/** @type {(label: string, name: string, value: string | undefined, placeholder: string) => HTMLElement} */
const textField = (label, name, value, placeholder) =>
  html(
    "label",
    { class: "field" },
    html("span", {}, label),
    html("input", {
      name,
      value,
      placeholder,
      maxlength: 200,
      autocomplete: "off",
      spellcheck: "false",
    }),
  );

/** @type {(desk: Desk, place: Place, old: Divider) => Child[]} */
const dividerFields = ({ state }, place, old) => {
  const { structure, axes, impliesCuts } = state.problem;
  const ifBlank = impliesCuts ? "middle of the cell" : "";
  if (structure === "quadtree") {
    return axes.map((name, axis) =>
      textField(`Cut ${name} at`, `center-${axis}`, old.center?.[axis], ifBlank),
    );
  }
  const axisChoice = html(
    "div",
    { class: "field", role: "radiogroup", "aria-label": "Axis" },
    html("span", {}, "Axis"),
    html("div", {}, ...axes.map((name, axis) => radio("axis", axis, name, axis === old.axis))),
  );
  if (structure !== "sg") {
    const skip =
      structure === "compressed-pr" && textField("Skip string", "skip", old.skip, "none");
    return [skip, axisChoice, textField("Cut at", "cut", old.cut, ifBlank)];
  }
  const options = new Map(old.splitter ? [[old.splitter.join(), coordinates(old.splitter)]] : []);
  for (const label of labelsUnder(place.node)) {
    const at = state.points.get(label)?.at ?? [];
    options.set(at.join(), `${label} ${coordinates(at)}`);
  }
  const select = html(
    "select",
    { name: "splitter" },
    html("option", { value: "" }, "choose a point"),
    ...[...options].map(([value, text]) =>
      html("option", { value, selected: value === old.splitter?.join() }, text),
    ),
  );
  return [axisChoice, html("label", { class: "field" }, html("span", {}, "Splitter"), select)];
};

/** @type {(desk: Desk, read: (name: string) => string) => Divider} */
const readDivider = ({ state }, read) => {
  const { structure, axes, impliesCuts } = state.problem;
  if (structure === "quadtree") {
    const cuts = axes.map((_, axis) => read(`center-${axis}`));
    if (!cuts.some(Boolean)) return {};
    if (!cuts.every(Boolean)) throw new Error("Give the cut on every axis, or on none.");
    return { center: cuts.map(decimal) };
  }
  if (!read("axis")) throw new Error("Choose the axis.");
  const axis = Number(read("axis"));
  if (structure === "sg") {
    if (!read("splitter")) throw new Error("Choose the splitter.");
    return { axis, splitter: read("splitter").split(",") };
  }
  const skip = read("skip").toUpperCase().replace(/[\s,]/g, "");
  if (/[^LR]/.test(skip)) throw new Error("Write the skip string with L and R only, such as LR.");
  return {
    axis,
    cut: impliesCuts && !read("cut") ? undefined : decimal(read("cut")),
    skip: structure === "compressed-pr" ? skip : undefined,
  };
};

/** @type {(desk: Desk, items: string[], old: string[][]) => HTMLElement} */
const sideFields = ({ state }, items, old) => {
  const letters = branchLetters(state.problem);
  const rows = items.map((item, row) => {
    const point = state.points.get(item);
    const name = point ? `${item} ${coordinates(point.at)}` : "The subtree now here";
    const side =
      letters[
        Math.max(
          0,
          old.findIndex((labels) => labels.includes(item)),
        )
      ];
    const groups = [...side].map((chosen, level) => {
      const axis = side.length > 1 ? state.problem.axes[level] : "";
      return html(
        "div",
        { role: "radiogroup", "aria-label": `${name} ${axis}` },
        axis && html("span", { class: "muted" }, `${axis} `),
        ...["L", "R"].map((letter) =>
          radio(`side-${row}-${level}`, letter, letter, letter === chosen),
        ),
      );
    });
    return html("div", { class: "side", "data-item": item }, html("span", {}, name), ...groups);
  });
  return html("fieldset", {}, html("legend", {}, "Which side does each go to?"), ...rows);
};

/**
 * Asks how a node splits and, for a new split, which side each point goes to.
 *
 * @param {Desk} desk
 * @param {Place} place
 * @param {"split" | "change"} kind
 * @param {{ divider: Divider, sides?: string[][] }} [old] the step that is being edited
 * @returns {Form}
 */
export function splitForm(desk, place, kind, old) {
  const { path, node } = place;
  const letters = branchLetters(desk.state.problem);
  const items = node?.divider ? [path] : (node?.labels ?? []);
  const trouble = html("div", { role: "alert" });
  const element = html(
    "form",
    { class: "form" },
    html("h4", {}, kind === "split" ? `Split ${path}` : `Change the split at ${path}`),
    ...dividerFields(desk, place, old?.divider ?? (kind === "change" ? node?.divider : null) ?? {}),
    kind === "split" && sideFields(desk, items, old?.sides ?? []),
    trouble,
    html(
      "p",
      { class: "buttons" },
      html("button", { class: "primary" }, kind === "split" ? "Split" : "Change"),
      button("Cancel", () => desk.cancel()),
    ),
  );
  /** @param {string} item */
  const sideOf = (item) =>
    Array.from(
      element.querySelectorAll(`[name^="side-${items.indexOf(item)}-"]:checked`),
      (input) => input.getAttribute("value"),
    ).join("");
  /** @returns {Step} */
  const read = () => {
    const data = new FormData(element);
    const divider = readDivider(desk, (name) => String(data.get(name) ?? "").trim());
    if (kind === "change") return { step: "change", path, divider };
    return {
      step: "split",
      path,
      divider,
      sides: letters.map((side) => items.filter((item) => sideOf(item) === side)),
    };
  };
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    try {
      desk.record(read());
    } catch (error) {
      fill(trouble, notice(messageOf(error), "warn"));
    }
  });
  /** @param {string} label */
  const flip = (label) => {
    const other = element.querySelector(`[name="side-${items.indexOf(label)}-0"]:not(:checked)`);
    if (other instanceof HTMLElement) other.click();
  };
  return {
    element,
    path,
    sideOf,
    focus: () => /** @type {HTMLElement} */ (element.querySelector("input")).focus(),
    preview: () => {
      try {
        return read();
      } catch {
        return null;
      }
    },
    flip:
      kind === "split" && !node?.divider && letters.length === 2 && isPlanar(desk.state.problem)
        ? flip
        : undefined,
  };
}

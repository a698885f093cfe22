import { button, byId, fill, messageOf, notice } from "./dom.js";
import { plainId } from "./submission.js";

/** @typedef {{ student: string, problems: unknown[] }} Found */

/** @param {Element} script */
const paperIn = (script) => JSON.parse(script.textContent ?? "");

/**
 * Finds an id's problems by the same sums as Variants.java.
 *
 * @type {(assignment: string, typed: string) => Promise<Found>}
 */
const lookUp = async (assignment, typed) => {
  const id = typed.trim();
  if (!id) throw new Error("Type your student id.");
  if (!crypto.subtle)
    throw new Error(
      "This page cannot look up an id here. Save the file and open it from your computer.",
    );
  const digest = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(`${assignment}\n${plainId(id)}`),
  );
  if (document.body.dataset.mode === "variants") {
    const pool = document.querySelectorAll("[data-paper]");
    return { student: id, ...paperIn(pool[new DataView(digest).getUint32(0) % pool.length]) };
  }
  const tag = Array.from(new Uint8Array(digest, 0, 12), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
  const found = Array.from(document.querySelectorAll(`[data-paper="${tag}"]`), paperIn).map(
    ({ capitals, problems }) => ({
      problems,
      student: id.replace(/./gs, (letter, at) =>
        capitals.includes(at) ? letter.toUpperCase() : letter.toLowerCase(),
      ),
    }),
  );
  // Capitals count only where two ids differ in nothing else.
  const match = found.length === 1 ? found[0] : found.find(({ student }) => student === id);
  if (match) return match;
  throw new Error(
    `No student has the id “${id}”. Check it for a typing mistake or a missing 0 at the start. If it is right, ask your instructor.`,
  );
};

/**
 * The id lasts only as long as the tab, because computers are shared.
 *
 * @type {(key: string, id?: string) => string}
 */
const tabsId = (key, id) => {
  try {
    if (id !== undefined) sessionStorage.setItem(key, id);
    return sessionStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
};

/**
 * The student and their problems, once they are known.
 *
 * @param {string} assignment
 * @returns {Promise<Found>}
 */
export async function signIn(assignment) {
  const { mode, student = "" } = document.body.dataset;
  if (mode === "student")
    return { student, ...paperIn(document.querySelectorAll("[data-paper]")[0]) };
  const key = `kdtrace:id:${assignment}`;
  const input = /** @type {HTMLInputElement} */ (byId("student-id"));
  /** @type {() => Promise<Found>} */
  const ask = () =>
    new Promise((resolve) => {
      byId("sign-in").hidden = false;
      input.focus();
      byId("sign-in").addEventListener("submit", (event) => {
        event.preventDefault();
        lookUp(assignment, input.value).then(resolve, (error) => {
          input.setAttribute("aria-invalid", "true");
          fill(byId("id-trouble"), notice(messageOf(error), "bad"));
        });
      });
    });
  const found = await lookUp(assignment, tabsId(key)).catch(ask);
  const signOut = () => {
    tabsId(key, "");
    location.reload();
  };
  tabsId(key, found.student);
  byId("sign-in").hidden = true;
  fill(
    byId("who"),
    `These are the problems for id ${found.student}. `,
    button("Not your id?", signOut, { class: "no-print" }),
  );
  return found;
}

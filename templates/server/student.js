// Hosts a graded worksheet: drafts and the submission go to the server.

/** @typedef {{tab: string, edition: number, savedAt: number, answer: string}} Version */
/** @typedef {{submitted: boolean, versions: Version[]}} Reply */

const PATIENCE_MS = 45000;

/** @type {{session: string, attempt: number, tab: string, about: string}} */
const data = JSON.parse(document.getElementById("host-data")?.textContent ?? "");
const versionsPanel = Object.assign(document.createElement("div"), { id: "versions" });

/** @type {import("../worksheet/types.js").Sheet | undefined} */
let sheet;
/** The version that this tab started from, which the server may then drop. */
let base = {};
let edition = 0;

/**
 * @param {string} path
 * @param {string} [answer]
 * @returns {Promise<Reply>}
 */
async function call(path, answer = "") {
  const { session, tab } = data;
  edition += 1;
  const fields = { session, tab, answer, attempt: `${data.attempt}`, edition: `${edition}` };
  const response = await fetch(path, {
    method: "POST",
    headers: { Accept: "application/json" },
    body: new URLSearchParams({ ...fields, ...base }),
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => null);
  const reply = await response?.json().catch(() => null);
  if (!response?.ok || !reply) {
    throw new Error(
      reply?.message ?? "The server did not answer. Keep this page open and try again.",
    );
  }
  return reply;
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function button(label, action) {
  const element = Object.assign(document.createElement("button"), { type: "button" });
  element.append(label);
  element.addEventListener("click", action);
  return element;
}

/**
 * Offers the work of other tabs and devices. Loading one can be undone.
 *
 * @param {Version[]} versions
 */
function offer(versions) {
  versionsPanel.className = versions.length > 0 ? "notice warn" : "";
  versionsPanel.replaceChildren(
    ...versions.map((version) => {
      const time = new Date(version.savedAt).toLocaleString();
      const line = document.createElement("p");
      line.append(
        `Another tab or device saved a different version (${time}). `,
        button("Load that version", () => switchTo(version)),
      );
      return line;
    }),
  );
}

/**
 * Goes on from another version as a new tab would, so that this tab's work stays on offer.
 *
 * @param {Version} version
 */
async function switchTo(version) {
  await sheet?.save();
  data.tab = `${data.tab.split("-")[0]}-${edition}`;
  startFrom(version);
  sheet?.restore(withoutEmptyProblems(version.answer));
}

/**
 * Two tabs often work on different problems. Then loading one into the other joins them.
 *
 * @param {string} text a draft, or a submission that the server kept
 */
function withoutEmptyProblems(text) {
  /** @type {{answers: {steps?: unknown[], operations?: unknown[]}[]}} */
  const work = JSON.parse(text);
  const answers = work.answers.filter(
    ({ steps, operations }) => (steps ?? operations)?.flat().length,
  );
  return JSON.stringify({ ...work, answers });
}

/** @param {Version} version */
function startFrom(version) {
  base = { baseTab: version.tab, baseEdition: `${version.edition}` };
}

/** @param {number} attempt */
function showFeedback(attempt) {
  const form = document.createElement("form");
  for (const [name, value] of Object.entries({ session: data.session, attempt })) {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  document.body.append(Object.assign(form, { method: "post", action: "/student/feedback" }));
  form.submit();
}

/** @type {import("../worksheet/types.js").Host} */
const host = {
  start(started) {
    sheet = started;
    const about = document.createElement("p");
    about.append(`${data.about} `);
    if (data.attempt > 1) {
      about.append(
        button(`See attempt ${data.attempt - 1}`, async () => {
          await started.save();
          showFeedback(data.attempt - 1);
        }),
      );
    }
    document.getElementById("host-panel")?.append(about, versionsPanel);
  },
  async load() {
    const [latest, ...others] = (await call("/student/load")).versions;
    offer(others);
    if (!latest) {
      return null;
    }
    startFrom(latest);
    return latest.answer;
  },
  async saveDraft(draft) {
    const reply = await call("/student/draft", draft);
    offer(reply.versions);
    if (reply.submitted) {
      sheet?.status(
        "This attempt was submitted in another tab. Reload to see your result.",
        "warn",
      );
    }
  },
  async submit(submission) {
    await call("/student/submit", submission);
    showFeedback(data.attempt);
  },
};
Object.assign(window, { kdtraceHost: host });

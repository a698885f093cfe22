/** @import { HostLink } from "./hosting.js" */
/** @import { Paper } from "./submission.js" */
import { button, byId, counted, fill, html, messageOf, notice } from "./dom.js";
import { readAnswers, writeSubmission } from "./submission.js";

/** @type {(text: string, tone?: string) => void} */
const tell = (text, tone) => {
  fill(byId("hand-in-news"), notice(text, tone));
  byId("hand-in-news").scrollIntoView({ block: "nearest" });
};

/**
 * Points out what is not filled in, then goes on if the student wants to.
 *
 * @type {(paper: Paper, verb: string, proceed: () => void) => void}
 */
const confirmGaps = (paper, verb, proceed) => {
  const gaps = paper.works.flatMap((work, index) =>
    work.gaps().map((gap) => `Problem ${index + 1} (${work.problem.id})${gap}.`),
  );
  if (gaps.length === 0) return proceed();
  const dialog = /** @type {HTMLDialogElement} */ (byId("confirm"));
  const anyway = () => {
    dialog.close();
    proceed();
  };
  fill(
    dialog,
    html("h2", { id: "confirm-title" }, "Not everything is filled in"),
    html("ul", {}, ...gaps.map((gap) => html("li", {}, gap))),
    html("p", { class: "muted" }, "This says nothing about whether an answer is right."),
    html(
      "p",
      { class: "buttons" },
      button("Keep working", () => dialog.close()),
      button(`${verb} anyway`, anyway, { class: "primary" }),
    ),
  );
  dialog.showModal();
};

/** @param {Paper} paper */
function download(paper) {
  const stem = [paper.assignment, paper.student, "answers"].filter(Boolean).join("-");
  const name = `${stem.replace(/[^\p{L}\p{N}_-]+/gu, "_")}.json`;
  const href = URL.createObjectURL(
    new Blob([writeSubmission(paper)], { type: "application/json" }),
  );
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

/**
 * An editor may have saved the file again as UTF-16 or in a Windows code page.
 *
 * @param {Uint8Array} bytes
 */
function decode(bytes) {
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = isLittle
    ? "utf-16le"
    : bytes[0] === 0xfe || bytes[0] === 0
      ? "utf-16be"
      : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @type {(paper: Paper, file: File) => Promise<void>} */
const loadFile = async (paper, file) => {
  try {
    const answers = readAnswers(paper, decode(new Uint8Array(await file.arrayBuffer())));
    for (const [work, steps] of answers) work.change(steps);
    tell(
      `Loaded ${counted(answers.length, "answer")} from ${file.name}. Undo in a problem brings back what it had before.`,
    );
  } catch (error) {
    tell(`${file.name}: ${messageOf(error)} Nothing was changed.`, "bad");
  }
};

/** @type {(paper: Paper, link: HostLink) => void} */
const offerSubmit = (paper, link) => {
  let isBusy = false;
  const submit = async () => {
    if (isBusy) return;
    isBusy = true;
    tell("Submitting…");
    try {
      await link.save();
      await link.host.submit?.(writeSubmission(paper));
      tell("Submitted.");
    } catch (error) {
      tell(`Not submitted: ${messageOf(error)}`, "bad");
    }
    isBusy = false;
  };
  byId("submit").hidden = false;
  byId("submit").addEventListener("click", () => confirmGaps(paper, "Submit", submit));
  byId("finish").textContent = "Submit answers";
};

/**
 * @param {Paper} paper
 * @param {HostLink | null} link
 * @param {() => void} downloaded
 */
export function setUpHandIn(paper, link, downloaded) {
  const input = /** @type {HTMLInputElement} */ (byId("file"));
  const save = () => {
    tell(`Downloaded ${download(paper)}.${link ? "" : " Now upload that file to your course."}`);
    downloaded();
  };
  byId("download").addEventListener("click", () =>
    link ? save() : confirmGaps(paper, "Download", save),
  );
  byId("load").addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    if (input.files?.length) await loadFile(paper, input.files[0]);
    input.value = "";
  });
  if (link)
    byId("how-to-hand-in").textContent =
      "You can download a copy of your answers, and load it again later.";
  else byId("download").classList.add("primary");
  if (link?.host.submit) offerSubmit(paper, link);
  byId("finish").addEventListener("click", () =>
    byId(link?.host.submit ? "submit" : "download").click(),
  );
  byId("hand-in").hidden = false;
}

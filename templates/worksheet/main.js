/** @import { Host } from "./types.js" */
import { byId, fill, html, warn } from "./dom.js";
import { setUpHandIn } from "./hand-in.js";
import { HostLink } from "./hosting.js";
import { problemView } from "./problem-view.js";
import { unpackProblem } from "./problem.js";
import { signIn } from "./sign-in.js";
import { openShelves, storageSettled } from "./storage.js";
import { Work } from "./work.js";

/** @type {(work: Work, index: number) => HTMLElement} */
const contentsLink = (work, index) => {
  const link = html("a", { href: `#problem-${index + 1}` }, String(index + 1));
  const update = () => {
    const progress = work.isEmpty() ? "empty" : work.gaps().length ? "started" : "filled in";
    link.title = `Problem ${index + 1}, ${work.problem.id}: ${progress}`;
    link.setAttribute("aria-label", link.title);
    link.dataset.progress = progress;
  };
  work.listeners.push(update);
  update();
  return link;
};

async function main() {
  byId("no-script").hidden = true;
  await storageSettled();
  const assignment = document.body.dataset.assignment ?? "";
  const { student, problems } = await signIn(assignment);
  const forms = JSON.parse(byId("forms").textContent ?? "");
  const works = problems.map((wire) => new Work(unpackProblem(wire, forms)));
  const paper = { assignment, student, works };
  const host = /** @type {{ kdtraceHost?: Host }} */ (window).kdtraceHost;
  const shelves = openShelves(paper, Boolean(host));
  const link = host ? new HostLink(host, paper, shelves) : null;
  const cannotStore = () => shelves.some((shelf) => shelf.isFailing);
  let isDownloaded = true;

  const showSaved = () => {
    if (host?.saveDraft) return;
    byId("saved").textContent = cannotStore() ? "Not saved" : "Saved in this browser";
    warn(
      "storage",
      cannotStore()
        ? "This browser will not save your work. Download your answers before you close or reload this page."
        : "",
    );
  };
  for (const work of works) {
    work.listeners.push(() => {
      isDownloaded = false;
      showSaved();
    });
  }
  addEventListener("beforeunload", (event) => {
    if (cannotStore() && !isDownloaded && (!host?.saveDraft || link?.isUnsaved))
      event.preventDefault();
  });

  await link?.save();
  fill(byId("problems"), ...works.map(problemView));
  fill(byId("contents"), ...works.map(contentsLink));
  setUpHandIn(paper, link, () => (isDownloaded = true));
  showSaved();
  byId("bar").hidden = false;
  link?.start();
}

main();

// Hosts a practice worksheet: the answer goes to the address that the problem came from.

/** @type {{address: string}} */
const data = JSON.parse(document.getElementById("host-data")?.textContent ?? "");

/** @type {import("../worksheet/types.js").Host} */
const host = {
  start() {
    const note = document.createElement("p");
    const topics = Object.assign(document.createElement("a"), { href: "/" });
    topics.append("Other topics");
    note.append("This is practice, and is not graded. ", topics);
    document.getElementById("host-panel")?.append(note);
  },
  submit(submission) {
    const form = document.createElement("form");
    const answer = { type: "hidden", name: "answer", value: submission };
    form.append(Object.assign(document.createElement("input"), answer));
    document.body.append(Object.assign(form, { method: "post", action: data.address }));
    form.submit();
  },
};
Object.assign(window, { kdtraceHost: host });

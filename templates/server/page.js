// The little that the server's own pages do. Each part runs only where its element is.

/** Some mobile apps announce the platform's storage and then never answer. */
const PATIENCE_MS = 10000;

/**
 * The frame in which the platform keeps data for tools.
 *
 * @param {string} name
 * @returns {Window | undefined}
 */
function storageFrame(name) {
  const platform = window.parent === window ? window.opener : window.parent;
  try {
    return name === "_parent" ? platform : platform.frames[name];
  } catch {
    return undefined;
  }
}

/**
 * Asks the platform to keep or return a value.
 *
 * @param {DOMStringMap} data the form's target, origins, key and value
 * @returns {Promise<{value?: string} | null>} the reply, or null if there is no good one
 */
function askPlatform({ target = "", origins = "", key, value }) {
  const frame = storageFrame(target);
  const subject = value ? "lti.put_data" : "lti.get_data";
  const id = `${subject}-${key}`;
  const trusted = origins.split(" ");
  return new Promise((resolve) => {
    window.addEventListener("message", ({ origin, source, data }) => {
      const isReply = data?.subject === `${subject}.response` && data.message_id === id;
      if (isReply && source === frame && trusted.includes(origin)) {
        resolve(data.error ? null : data);
      }
    });
    // The browser delivers only the copy that names the frame's own origin.
    for (const origin of trusted) {
      frame?.postMessage({ subject, message_id: id, key, ...(value && { value }) }, origin);
    }
    setTimeout(() => resolve(null), frame ? PATIENCE_MS : 0);
  });
}

/**
 * Ties a login to this browser, or proves that a launch belongs to it.
 *
 * @param {HTMLFormElement} form
 */
async function useStorage(form) {
  const { value, next = "", otherwise = "" } = form.dataset;
  const asked = askPlatform(form.dataset);
  if (value) {
    // Where the cookie works, there is no need to wait for a platform that may never answer.
    const byCookie = fetch(otherwise, { redirect: "manual" }).then(
      (response) => (response.type === "opaqueredirect" ? {} : asked),
      () => asked,
    );
    location.replace((await Promise.race([asked, byCookie])) ? next : otherwise);
    return;
  }
  const reply = await asked;
  const proof = /** @type {HTMLInputElement} */ (form.elements.namedItem("proof"));
  proof.value = reply?.value || proof.value;
  form.submit();
}

const storage = document.getElementById("storage");
if (storage instanceof HTMLFormElement) {
  useStorage(storage);
}

const onward = document.getElementById("onward");
if (onward instanceof HTMLFormElement) {
  onward.submit();
}

const registered = document.getElementById("registered");
if (registered) {
  const close = () =>
    (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
  registered.addEventListener("click", close);
  close();
}

document.getElementById("own-file")?.addEventListener("change", () => {
  /** @type {HTMLInputElement} */ (document.querySelector("[name=set][value=own]")).checked = true;
});

/**
 * What a server puts in `window.kdtraceHost`. Every hook is optional, and may return a promise.
 *
 * @typedef {object} Host
 * @property {(sheet: Sheet) => void} [start] called once the problems are on the page
 * @property {() => string | null | Promise<string | null>} [load] a stored draft or submission
 * @property {(draft: string, submission: string) => unknown} [saveDraft] called after changes, one
 *   call at a time. If it fails, the error's message is shown and it is called again later.
 * @property {(submission: string) => unknown} [submit] if it fails, the error's message is shown
 */

/**
 * What a host can do with the worksheet.
 *
 * @typedef {object} Sheet
 * @property {(text: string, tone?: "good" | "warn" | "bad") => void} status "" clears it
 * @property {() => string} draft
 * @property {() => string} submission
 * @property {(text: string) => void} restore takes over a draft or submission, as an undoable change
 * @property {() => Promise<void>} save sends any unsaved change now
 */

export {};

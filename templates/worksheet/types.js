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

/**
 * Coordinates are text throughout, so that they stay exact.
 *
 * @typedef {{ label: string, at: string[], data: string[] }} Point
 * @typedef {{ axis?: number, cut?: string, skip?: string, splitter?: string[], center?: string[] }} Divider
 */

/**
 * @typedef {object} TreeNode
 * @property {string[]} labels
 * @property {Divider | null} divider null in a leaf
 * @property {(TreeNode | null)[]} children
 * @property {string} [name] its name in the trace, if it was there when the operation began
 */

/**
 * @typedef {object} Operation
 * @property {string} op
 * @property {string} task
 * @property {string[]} asked
 * @property {string} give what is asked, in words
 * @property {string[]} rules
 * @property {Point[]} points those that it adds
 * @property {string[]} [query]
 * @property {string[]} [low]
 * @property {string[]} [high]
 * @property {number} [k]
 * @property {number} [radius]
 * @property {number} [axis]
 * @property {string} [value]
 */

/**
 * @typedef {object} Problem
 * @property {string} id
 * @property {string} version differs between problems of one id
 * @property {string} text
 * @property {string} worth
 * @property {string} structure
 * @property {string} title
 * @property {boolean} impliesCuts
 * @property {string} axisRule
 * @property {number} firstAxis
 * @property {string[]} axes
 * @property {string[]} [low]
 * @property {string[]} [high]
 * @property {Point[]} points
 * @property {TreeNode | null} tree
 * @property {Operation[]} operations
 */

/**
 * What a student does. Drafts store these, so a shape must stay readable once it is released.
 * `node` is a name in the trace, and `path` a place in the tree as it stands at that step.
 *
 * @typedef {{ step: "visit" | "prune" | "take" | "rebuild", node: string }
 *   | { step: "best" | "report", point: string }
 *   | { step: "heap" | "result", items: string[] }
 *   | { step: "count", count: number }
 *   | { step: "duplicate" | "absent" | "keep" | "none" }
 *   | { step: "replace", node: string, with: string }
 *   | { step: "attach", point: string, path: string, axis?: number }
 *   | { step: "unlink", point: string, path: string }
 *   | { step: "move", path: string, to: string }
 *   | { step: "merge", path: string }
 *   | { step: "change", path: string, divider: Divider }
 *   | { step: "split", path: string, divider: Divider, sides: string[][] }
 *   | { step: "tree", tree: unknown }} Step
 */

/**
 * Where some steps of an operation have led.
 *
 * @typedef {object} State
 * @property {Problem} problem
 * @property {Operation} operation
 * @property {Map<string, Point>} points
 * @property {TreeNode | null} root
 * @property {string[]} before the labels in the tree when the operation began
 * @property {number} m a scapegoat tree's m when the operation began
 * @property {Map<string, number[]>} visits the numbers of the steps that visit each node
 * @property {Map<string, string>} skipped "prune" or "take", by node
 * @property {string | null} best
 * @property {string[] | null} heap
 * @property {string[] | number | null} result
 * @property {boolean} isResultStated rather than following from the other steps
 * @property {string | null} outcome
 * @property {boolean} isRedrawn
 * @property {boolean} isRebuilt
 * @property {Set<number>} misfits the steps that name something that is not in the tree
 */

/**
 * A node or an empty child, where it stands. The numbers serve only for drawing.
 *
 * @typedef {{ low: number[], high: number[] }} Cell
 * @typedef {object} Place
 * @property {TreeNode | null} node
 * @property {string} path
 * @property {Place | null} parent
 * @property {Place[]} children
 * @property {Cell} cell
 * @property {{ axis: number, at: number, across: Cell, isSkipped?: boolean }[]} cuts
 * @property {string | undefined} skipped whether it lies in a pruned or a taken subtree
 */

/** @typedef {{ place: Place, label?: string }} Target what is clicked: a place, and a point in it */

export {};

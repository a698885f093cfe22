/** A whole paper, marked and diagnosed: what pages, gradebooks and autograders report. */
@NullMarked
package org.kdtrace.grader.marked;

import org.jspecify.annotations.NullMarked;

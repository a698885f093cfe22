/** A student's pages: the worksheet with its drafts, submitting, and feedback. */
@NullMarked
package org.kdtrace.grader.server.student;

import org.jspecify.annotations.NullMarked;

/** Explains marks to a student, as a page or as plain text, and shows worked solutions. */
@NullMarked
package org.kdtrace.grader.feedback;

import org.jspecify.annotations.NullMarked;

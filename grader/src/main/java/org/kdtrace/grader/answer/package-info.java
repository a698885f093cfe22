/** Answers as students really save and type them. */
@NullMarked
package org.kdtrace.grader.answer;

import org.jspecify.annotations.NullMarked;

/** An exam on paper, and its key. */
@NullMarked
package org.kdtrace.grader.exam;

import org.jspecify.annotations.NullMarked;

/** Marks one submission inside an LMS's own grading container, and writes what it expects. */
@NullMarked
package org.kdtrace.grader.autograder;

import org.jspecify.annotations.NullMarked;

/** Grades a class: whose each file is, its marks, overrides, and the output folder. */
@NullMarked
package org.kdtrace.grader.grading;

import org.jspecify.annotations.NullMarked;

/** The page on which a student records answers. It holds the problems and never an answer. */
@NullMarked
package org.kdtrace.grader.worksheet;

import org.jspecify.annotations.NullMarked;

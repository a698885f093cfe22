/**
 * Marks an answer by finding the explanation of it with the fewest mistakes. Pure functions, with
 * no input or output.
 */
@NullMarked
package org.kdtrace.grader.marking;

import org.jspecify.annotations.NullMarked;

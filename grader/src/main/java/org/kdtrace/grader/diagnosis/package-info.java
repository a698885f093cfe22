/** Misconceptions, each a swapped rule, and the search for the one behind an answer. */
@NullMarked
package org.kdtrace.grader.diagnosis;

import org.jspecify.annotations.NullMarked;

/** Writes what a platform needs to run the autograder: scripts, a small jar and the assignment. */
@NullMarked
package org.kdtrace.grader.autograder.pack;

import org.jspecify.annotations.NullMarked;

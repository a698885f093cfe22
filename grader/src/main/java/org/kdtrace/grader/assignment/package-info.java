/** The assignment folder: each student's concrete problems, and the staff's part. */
@NullMarked
package org.kdtrace.grader.assignment;

import org.jspecify.annotations.NullMarked;

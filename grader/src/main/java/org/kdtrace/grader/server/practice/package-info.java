/** Practice for anyone, without an LMS. */
@NullMarked
package org.kdtrace.grader.server.practice;

import org.jspecify.annotations.NullMarked;

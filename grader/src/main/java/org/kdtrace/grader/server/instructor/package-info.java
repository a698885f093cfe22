/** An instructor's pages: choosing an exercise, the class's results, and regrading. */
@NullMarked
package org.kdtrace.grader.server.instructor;

import org.jspecify.annotations.NullMarked;

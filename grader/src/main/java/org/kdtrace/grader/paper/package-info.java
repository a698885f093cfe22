/** The concrete problems that one student is given. */
@NullMarked
package org.kdtrace.grader.paper;

import org.jspecify.annotations.NullMarked;

/** What a student is asked: points, operations, conventions and aspects. */
@NullMarked
package org.kdtrace.problem;

import org.jspecify.annotations.NullMarked;

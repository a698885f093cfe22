/** Problem sets as instructors write them: fixed problems, and recipes for random ones. */
@NullMarked
package org.kdtrace.grader.set;

import org.jspecify.annotations.NullMarked;

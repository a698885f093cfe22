/** The instructor's report on a class. */
@NullMarked
package org.kdtrace.grader.report;

import org.jspecify.annotations.NullMarked;

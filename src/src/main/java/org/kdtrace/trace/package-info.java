/** What was done, step by step. The reference and a student's answer have this one shape. */
@NullMarked
package org.kdtrace.trace;

import org.jspecify.annotations.NullMarked;

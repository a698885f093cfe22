/** The sliding-midpoint kd-tree. */
@NullMarked
package org.kdtrace.structure.sliding;

import org.jspecify.annotations.NullMarked;

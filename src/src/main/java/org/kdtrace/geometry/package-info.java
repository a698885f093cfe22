/** Exact points and boxes in k dimensions. */
@NullMarked
package org.kdtrace.geometry;

import org.jspecify.annotations.NullMarked;

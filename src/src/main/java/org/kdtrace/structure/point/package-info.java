/** The point kd-tree: every node holds a point and splits through it. */
@NullMarked
package org.kdtrace.structure.point;

import org.jspecify.annotations.NullMarked;

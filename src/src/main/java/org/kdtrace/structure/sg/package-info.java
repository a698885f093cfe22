/** The SG kd-tree: an extended kd-tree kept in balance by rebuilding, like a scapegoat tree. */
@NullMarked
package org.kdtrace.structure.sg;

import org.jspecify.annotations.NullMarked;

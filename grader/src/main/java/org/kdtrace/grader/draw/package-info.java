/**
 * Drawings of the plane and the tree. Each is laid out once as a {@code Scene} of plain shapes,
 * which is then written as SVG or painted as PNG.
 */
@NullMarked
package org.kdtrace.grader.draw;

import org.jspecify.annotations.NullMarked;

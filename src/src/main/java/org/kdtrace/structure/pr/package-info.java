/** PR trees: the cell is halved, whatever the points. */
@NullMarked
package org.kdtrace.structure.pr;

import org.jspecify.annotations.NullMarked;

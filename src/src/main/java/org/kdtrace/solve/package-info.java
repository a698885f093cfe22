/** Runs a problem's operations, for the reference or for any other driver. */
@NullMarked
package org.kdtrace.solve;

import org.jspecify.annotations.NullMarked;

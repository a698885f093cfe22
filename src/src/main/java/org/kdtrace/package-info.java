/** The public API. Every other package is internal and may change in any release. */
@NullMarked
package org.kdtrace;

import org.jspecify.annotations.NullMarked;

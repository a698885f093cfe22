/** Work on short lists without streams. */
@NullMarked
package org.kdtrace.collect;

import org.jspecify.annotations.NullMarked;

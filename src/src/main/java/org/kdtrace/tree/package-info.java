/** The one immutable hierarchy that every structure is made of. */
@NullMarked
package org.kdtrace.tree;

import org.jspecify.annotations.NullMarked;

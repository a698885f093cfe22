/** What every kind of tree shares: the top-down build and the updates at the leaves. */
@NullMarked
package org.kdtrace.structure;

import org.jspecify.annotations.NullMarked;

/** The queries, written once for every structure, and the decisions that they face. */
@NullMarked
package org.kdtrace.search;

import org.jspecify.annotations.NullMarked;

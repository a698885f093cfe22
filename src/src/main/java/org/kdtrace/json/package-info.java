/** Problems, traces and submissions as JSON. */
@NullMarked
package org.kdtrace.json;

import org.jspecify.annotations.NullMarked;

/** Files as users save them, and files written so that a failure loses nothing. */
@NullMarked
package org.kdtrace.grader.io;

import org.jspecify.annotations.NullMarked;

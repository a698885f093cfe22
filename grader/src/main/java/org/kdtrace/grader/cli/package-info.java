/** The command line: thin callers of the other packages. */
@NullMarked
package org.kdtrace.grader.cli;

import org.jspecify.annotations.NullMarked;

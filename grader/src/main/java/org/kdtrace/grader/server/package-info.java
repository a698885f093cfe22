/** The web server: practice, and the LTI tool. This package only puts the parts together. */
@NullMarked
package org.kdtrace.grader.server;

import org.jspecify.annotations.NullMarked;

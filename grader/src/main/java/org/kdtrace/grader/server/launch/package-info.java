/** From a platform's login request to a session. */
@NullMarked
package org.kdtrace.grader.server.launch;

import org.jspecify.annotations.NullMarked;

/** What stands between a request and its handler: limits, origins and the content policy. */
@NullMarked
package org.kdtrace.grader.server.guards;

import org.jspecify.annotations.NullMarked;

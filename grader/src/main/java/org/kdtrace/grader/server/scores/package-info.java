/** The durable queue that takes scores to the platforms' gradebooks. */
@NullMarked
package org.kdtrace.grader.server.scores;

import org.jspecify.annotations.NullMarked;

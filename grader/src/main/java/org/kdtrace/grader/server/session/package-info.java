/** What a launch lets a browser do. */
@NullMarked
package org.kdtrace.grader.server.session;

import org.jspecify.annotations.NullMarked;

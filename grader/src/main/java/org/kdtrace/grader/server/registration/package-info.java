/** Dynamic registration, by invitation. */
@NullMarked
package org.kdtrace.grader.server.registration;

import org.jspecify.annotations.NullMarked;

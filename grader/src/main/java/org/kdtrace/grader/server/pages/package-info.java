/** Sends pages, each with the content policy of its kind. */
@NullMarked
package org.kdtrace.grader.server.pages;

import org.jspecify.annotations.NullMarked;

/** FreeMarker, set up once for every page. */
@NullMarked
package org.kdtrace.grader.template;

import org.jspecify.annotations.NullMarked;

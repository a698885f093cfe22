/** The tool's side of LTI 1.3: login, launch, deep linking, scores and registration. No storage. */
@NullMarked
package org.kdtrace.grader.lti;

import org.jspecify.annotations.NullMarked;

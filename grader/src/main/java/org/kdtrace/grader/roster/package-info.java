/** Who is in a class: rosters and gradebook exports, as spreadsheets save them. */
@NullMarked
package org.kdtrace.grader.roster;

import org.jspecify.annotations.NullMarked;

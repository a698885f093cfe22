/** The database, SQLite or PostgreSQL. All of the server's state is here, none in a process. */
@NullMarked
package org.kdtrace.grader.server.store;

import org.jspecify.annotations.NullMarked;

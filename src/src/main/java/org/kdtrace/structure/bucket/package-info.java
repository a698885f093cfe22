/** The bucket kd-tree: median cuts, with several points in a leaf. */
@NullMarked
package org.kdtrace.structure.bucket;

import org.jspecify.annotations.NullMarked;

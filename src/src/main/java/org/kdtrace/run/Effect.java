package org.kdtrace.run;

import org.jspecify.annotations.Nullable;
import org.kdtrace.trace.Outcome;
import org.kdtrace.trace.Result;
import org.kdtrace.tree.Tree;

/** How an operation ended: the tree that it leaves, and what it returns. */
public record Effect(Tree tree, @Nullable Result result, @Nullable Outcome outcome) {}

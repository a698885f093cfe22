# A problem set. It works as it is:
#
#   kdtrace generate THIS-FILE --roster roster.csv --out assignment
#
# "kdtrace list" names the structures, operations, misconceptions and cases that you can use, and
# "kdtrace list problems THIS-FILE" says what each problem below will expose.
format: kdtrace/1
title: My kd-tree exercises

# What students see afterwards: full, hints (where a mistake is, not the answer) or score.
feedback: full

# The rules of your course. The presets are mount, kingsford, opendsa, cs223 and algs4.
conventions:
  preset: mount
  # ties: left        # the side of a coordinate that equals the cut
  # pruneBy: line     # cell, line or box

# Mark only some parts of each trace, or let some count for more:
# ask: [visits, prunes, result]
# weights: {result: 2}

problems:
  # A random problem: each student gets their own, of the same length. It is chosen so that the
  # common misconceptions about this operation lose marks.
  - id: nearest
    points: 10
    random: nearest

  # Several operations, each on the tree that the last one left, with the cases that you want.
  - id: update
    points: 10
    random:
      structure: point
      size: 10
      operations: [insert, delete]
      contains: [replacement-chain]
      exposes: [wrong-axis, stops-after-replacing]
      # from: places.csv    # take the points from your own file, with the columns label,x,y

  # A fixed problem: the same for everyone.
  - id: from-lecture
    points: 5
    text: Which shops lie in the delivery area?
    problem:
      bounds: {low: [0, 0], high: [40, 40]}
      points:
        - {label: A, at: [22, 18]}
        - {label: B, at: [9, 27]}
        - {label: C, at: [31, 8]}
        - {label: D, at: [14, 6]}
        - {label: E, at: [4, 35]}
        - {label: F, at: [35, 30]}
        - {label: G, at: [27, 23]}
      operations:
        - {op: range, low: [12, 11], high: [29, 25]}

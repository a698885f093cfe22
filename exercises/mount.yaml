# What Mount's lecture on deletion and nearest neighbours covers.
format: kdtrace/1
id: mount
title: "Mount: deletion and nearest neighbours"
conventions: mount

problems:
  - id: find-min
    points: 10
    random: findMin

  - id: delete-chain
    points: 15
    random:
      op: delete
      size: 14
      contains: [long-chain]
      exposes: [replacement-axis, stops-after-replacing, leftmost-as-min]

  - id: delete-move
    points: 15
    random:
      op: delete
      size: 11
      contains: [subtree-moves]
      exposes: [left-max, promotes-child, no-subtree-move]

  - id: delete-ties
    points: 10
    text: Some of these points share a coordinate.
    random:
      operations: [delete, delete]
      size: 10
      contains: [equal-minima, absent]
      exposes: [replacement-axis]

  - id: nearest
    points: 20
    random: {op: nearest, contains: far-side}

  - id: nearest-by-line
    points: 15
    text: This search keeps no cells. It tests the far side against the splitting line.
    conventions: {pruneBy: line}
    random: nearest

  - id: nearest-3d
    points: 15
    random: {op: nearest, dimensions: 3}

# A week's homework on the point kd-tree. Every student gets their own numbers.
format: kdtrace/1
id: homework
title: "Homework: kd-trees"
feedback: full
conventions: mount

problems:
  - id: build
    points: 10
    conventions: {split: median}
    random: build

  - id: insert
    points: 10
    random:
      operations: [{op: insert, times: 3}]
      size: 9

  - id: min-max
    points: 10
    random:
      operations: [findMin, findMax]

  - id: delete
    points: 15
    random:
      operations: [{op: delete, times: 3}]
      size: 14
      contains: [replacement-chain, subtree-moves]

  - id: nearest
    points: 15
    random:
      operations: [nearest]
      size: 14

  - id: k-nearest
    points: 10
    random:
      operations: [{op: kNearest, k: 3}]

  - id: range
    points: 15
    random:
      operations: [range]
      size: 16
      contains: [whole-subtree]

  - id: incremental
    points: 15
    random:
      operations: [{op: incremental, count: 3}]
      size: 10

# An hour on paper. Students see their score alone, so the versions can be used again.
format: kdtrace/1
id: exam
title: "Exam: kd-trees"
feedback: score

problems:
  - id: build
    points: 15
    conventions: {split: median}
    random:
      operations: [build]
      size: 8

  - id: delete
    points: 20
    random:
      operations: [delete]
      size: 11
      contains: [replacement-chain, subtree-moves]

  - id: nearest
    points: 25
    random:
      operations: [nearest]
      contains: [far-side]

  - id: range
    points: 20
    random:
      operations: [range]
      size: 13
      contains: [whole-subtree]

  - id: incremental
    points: 20
    random:
      operations: [{op: incremental, count: 2}]
      size: 9

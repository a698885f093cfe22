# Fifteen minutes: one small problem on each of three main ideas.
format: kdtrace/1
id: quiz
title: "Quiz: kd-trees"
feedback: full

problems:
  - id: insert
    points: 3
    random:
      operations: [{op: insert, times: 2}]
      size: 7

  - id: nearest
    points: 4
    random:
      operations: [nearest]
      size: 10
      exposes: [left-first, no-backtracking, never-prunes]

  - id: delete
    points: 3
    random:
      operations: [delete]
      size: 9
      contains: [replacement-chain]

# What the CS223 slides on kd-trees cover. Ties go right, as in the slides' code.
format: kdtrace/1
id: cs223
title: "CS223: building, searching and deleting"
conventions: cs223

problems:
  - id: by-insertion
    points: 10
    random: {op: build, size: 8}

  - id: by-median
    points: 10
    conventions: {split: median, median: upper}
    random: {op: build, size: 10}

  - id: widest-spread
    points: 10
    conventions: {split: median, axisRule: widestSpread}
    random: {op: build, size: 9, contains: same-axis-twice}

  - id: relation
    points: 10
    text: Each point is a record of a made-up student. Names are compared alphabetically.
    conventions: {split: median}
    random:
      op: build
      size: 11
      axes:
        - {name: name, values: names}
        - {name: age, from: 18, to: 50}
        - {name: GPA, from: 2.0, to: 4.0, step: 0.05}

  - id: insert
    points: 10
    random:
      operations: [insert, insert, insert]
      size: 8
      contains: duplicate

  - id: exact-search
    points: 10
    random:
      operations: [find, find]
      contains: absent
      axes:
        - {name: age, from: 18, to: 70}
        - {name: name, values: names}

  - id: find-min
    points: 10
    conventions: {firstAxis: 1}
    random: {op: {op: findMin, axis: x}}

  - id: delete
    points: 20
    random:
      operations: [delete, delete, delete]
      contains: [replacement-chain, subtree-moves, deletes-leaf]

  - id: range
    points: 10
    random: {op: range, size: 14}

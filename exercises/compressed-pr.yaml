# Path-compressed PR kd-trees: a run of one-sided splits becomes a string of L and R.
format: kdtrace/1
id: compressed-pr
title: Path-compressed PR kd-trees

problems:
  - {id: build, points: 20, random: {structure: compressed-pr, op: build, contains: skip}}
  - {id: insert, points: 20, random: {structure: compressed-pr, op: [insert, insert], size: 6, contains: skip}}
  - {id: find-delete, points: 20, random: {structure: compressed-pr, op: [find, delete, delete], contains: [merge, skip]}}
  - {id: nearest, points: 20, random: {structure: compressed-pr, op: nearest}}
  - {id: range-count, points: 20, random: {structure: compressed-pr, op: rangeCount}}

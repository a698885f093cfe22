# Every operation of the point kd-tree.
format: kdtrace/1
id: point
title: Point kd-trees

problems:
  - {id: build, points: 10, conventions: {split: median}, random: {op: build, contains: tie}}
  - {id: insert-find, points: 10, random: {op: [insert, insert, find], size: 9}}
  - {id: extremes, points: 10, random: [findMin, findMax]}
  - {id: delete, points: 10, random: [delete, delete]}
  - {id: nearest, points: 10, random: nearest}
  - {id: k-nearest, points: 10, random: {op: {op: kNearest, k: 2}}}
  - {id: incremental, points: 10, random: {op: incremental, size: 10}}
  - {id: range, points: 10, random: {op: range, size: 15}}
  - {id: range-count, points: 5, conventions: {pruneBy: box}, random: {op: rangeCount, size: 15}}
  - {id: radius, points: 10, random: {op: radius, size: 14}}
  - {id: stab, points: 5, random: {op: stab, size: 15}}

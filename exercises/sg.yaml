# SG kd-trees: point splitters, and subtrees that are rebuilt when the tree loses its balance.
format: kdtrace/1
id: sg
title: SG kd-trees

problems:
  - {id: build, points: 20, random: {structure: sg, op: build, size: 7}}
  - {id: scapegoat, points: 25, random: {structure: sg, op: {op: insert, times: 3}, size: 6, contains: rebuild-below-root}}
  - {id: delete, points: 20, random: {structure: sg, op: {op: delete, times: 3, by: at}, size: 5, contains: rebuild-after-delete}}
  - {id: nearest, points: 20, random: {structure: sg, op: nearest}}
  - {id: range, points: 15, random: {structure: sg, op: range}}

# PR kd-trees: every cut halves its cell, wherever the points lie.
format: kdtrace/1
id: pr
title: PR kd-trees

problems:
  - {id: build, points: 20, random: {structure: pr, op: build, contains: empty-cell}}
  - {id: insert, points: 20, random: {structure: pr, op: [insert, insert], size: 6, contains: tie}}
  - {id: find-delete, points: 20, random: {structure: pr, op: [find, delete, delete], contains: merge}}
  - {id: nearest, points: 20, random: {structure: pr, op: nearest}}
  - {id: radius, points: 20, random: {structure: pr, op: radius}}

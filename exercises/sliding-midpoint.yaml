# Sliding-midpoint kd-trees, under both rules for a midpoint that leaves one side empty.
format: kdtrace/1
id: sliding-midpoint
title: Sliding-midpoint kd-trees

problems:
  - {id: build, points: 20, random: {structure: sliding-midpoint, op: build, contains: slide}}

  - id: build-clamped
    points: 20
    conventions: {slide: clamp, axisRule: longestCellSide}
    random: {structure: sliding-midpoint, op: build, size: 6, contains: slide}

  - {id: insert, points: 15, random: {structure: sliding-midpoint, op: [insert, insert], size: 6, contains: slide}}
  - {id: find-delete, points: 15, random: {structure: sliding-midpoint, op: [find, delete, delete], contains: merge}}
  - {id: nearest, points: 15, random: {structure: sliding-midpoint, op: nearest}}
  - {id: incremental, points: 15, random: {structure: sliding-midpoint, op: {op: incremental, count: 2}}}

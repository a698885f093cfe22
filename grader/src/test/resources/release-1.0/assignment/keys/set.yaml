format: kdtrace/1
id: fixture
title: One problem for each structure
problems:
  - {id: nearest, points: 10, random: nearest}
  - {id: delete, points: 10, random: delete}
  - {id: bucket, points: 10, random: {structure: bucket, operations: [kNearest]}}
  - {id: pr, points: 10, random: {structure: pr, operations: [range]}}
  - {id: compressed, points: 10, random: {structure: compressed-pr, operations: [build]}}
  - {id: sliding, points: 10, random: {structure: sliding-midpoint, operations: [incremental]}}
  - {id: quadtree, points: 10, random: {structure: quadtree, operations: [build]}}
  - {id: sg, points: 10, random: {structure: sg, operations: [insert]}}

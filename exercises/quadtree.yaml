# PR quadtrees and octrees: every node halves all the axes at once.
format: kdtrace/1
id: quadtree
title: PR quadtrees and octrees

problems:
  - {id: build, points: 20, random: {structure: quadtree, op: build, size: 8}}
  - {id: octree, points: 15, random: {structure: quadtree, op: build, dimensions: 3}}
  - {id: insert, points: 15, random: {structure: quadtree, op: [insert, insert], contains: leaf-splits}}
  - {id: find-delete, points: 15, random: {structure: quadtree, op: [find, delete, delete], size: 9, contains: merge}}
  - {id: nearest, points: 20, random: {structure: quadtree, op: nearest, size: 11}}
  - {id: range, points: 15, random: {structure: quadtree, op: range, size: 12}}

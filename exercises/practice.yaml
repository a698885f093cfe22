# One problem on each topic. The server's practice page offers these.
format: kdtrace/1
id: practice
title: Practice on every topic

problems:
  - {id: insert, title: Inserting points, random: {op: {op: insert, times: 2}, size: 8}}
  - {id: build, title: Building by the median, conventions: {split: median}, random: build}
  - {id: find, title: Finding a point, random: {op: {op: find, times: 2}, contains: absent}}
  - {id: find-min, title: Finding the minimum, random: findMin}
  - {id: delete, title: Deleting a point, random: delete}
  - {id: nearest, title: Nearest neighbour, random: nearest}
  - {id: k-nearest, title: k nearest neighbours, random: kNearest}
  - {id: incremental, title: Incremental nearest neighbours, random: {op: incremental, size: 10}}
  - {id: range, title: Range search, random: {op: range, size: 14}}
  - {id: radius, title: Radius search, random: radius}
  - {id: stab, title: Cells that a line crosses, conventions: {split: median}, random: {op: stab, size: 15}}
  - {id: bucket, title: Bucket kd-trees, conventions: {bucketSize: 2}, random: {structure: bucket, op: build}}
  - {id: pr, title: PR kd-trees, random: {structure: pr, operations: [insert, delete]}}
  - {id: compressed-pr, title: Path-compressed PR kd-trees, random: {structure: compressed-pr, op: build}}
  - {id: sliding-midpoint, title: Sliding-midpoint kd-trees, random: {structure: sliding-midpoint, op: build}}
  - {id: quadtree, title: PR quadtrees, random: {structure: quadtree, op: build}}
  - {id: sg, title: SG kd-trees, random: {structure: sg, op: {op: insert, times: 3}}}

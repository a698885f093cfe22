# What Kingsford's slides on variants, incremental search and range search cover.
format: kdtrace/1
id: kingsford
title: "Kingsford: variants, incremental search and ranges"
conventions: kingsford

problems:
  - id: optimal
    points: 8
    conventions: {split: median, axisRule: widestSpread}
    random: {op: build, size: 9, dimensions: 3}

  - id: bucket
    points: 8
    conventions: {bucketSize: 3}
    random: {structure: bucket, op: build, size: 14}

  - id: pr
    points: 8
    random: {structure: pr, op: build, size: 6, contains: empty-cell}

  - id: sliding-midpoint
    points: 8
    random: {structure: sliding-midpoint, op: build, contains: slide}

  - id: compressed
    points: 8
    random: {structure: compressed-pr, op: build, contains: skip}

  - id: octree
    points: 8
    random: {structure: quadtree, op: build, dimensions: 3, size: 6}

  - id: k-nearest
    points: 10
    random: {op: {op: kNearest, k: 3}}

  - id: incremental
    points: 10
    random: {structure: pr, op: {op: incremental, count: 3}, size: 7}

  - id: cheap-fuel
    points: 10
    text: The points are filling stations. Find the nearest one that is cheap enough.
    random:
      op: {op: incremental, until: price < 3.4}
      size: 10
      data: {price: {from: 3.05, to: 3.95, step: 0.05}}

  - id: range
    points: 8
    random: {op: range, size: 15, contains: whole-subtree}

  - id: range-count
    points: 8
    conventions: {split: median}
    random: {op: rangeCount, size: 15, contains: whole-subtree}

  - id: stab
    points: 6
    conventions: {split: median}
    random: {op: stab, size: 24}

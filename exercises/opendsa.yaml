# What the OpenDSA chapter on kd-trees covers.
format: kdtrace/1
id: opendsa
title: "OpenDSA: search, insert, delete and region search"
conventions: opendsa

problems:
  - id: build
    points: 10
    random: &region
      op: build
      size: 8
      bounds: {low: [0, 0], high: [128, 128]}

  - id: find
    points: 10
    random: {<<: *region, op: [find, find], size: 12, contains: absent}

  - id: insert
    points: 15
    random: {<<: *region, op: [insert, insert], contains: tie}

  - id: find-min
    points: 15
    random: {<<: *region, op: findMin, size: 12}

  - id: delete
    points: 25
    random:
      <<: *region
      op: [delete, delete]
      size: 12
      contains: [replacement-chain, subtree-moves]

  - id: region-search
    points: 25
    random: {op: radius, size: 14, contains: on-edge}

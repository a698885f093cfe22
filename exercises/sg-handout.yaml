# What Maryland's handout on the SG kd-tree covers.
format: kdtrace/1
id: sg-handout
title: "SG kd-tree handout: splitters, rebuilds and neighbours"

problems:
  - id: build
    points: 15
    random: {structure: sg, op: build, size: 7, contains: same-axis-twice}

  - id: equal-coordinates
    points: 15
    text: Some of these points share a coordinate, so the other one has to decide.
    random: {structure: sg, op: build, size: 6, contains: tie}

  - id: find
    points: 10
    random: {structure: sg, op: [find, find], contains: absent}

  - id: from-empty
    points: 20
    random: {structure: sg, op: {op: insert, times: 5}, size: 0, contains: rebuild}

  - id: delete-by-name
    points: 20
    random: {structure: sg, op: {op: delete, times: 4}, size: 7, contains: rebuild-after-delete}

  - id: nearest
    points: 20
    random: {structure: sg, op: [delete, nearest], size: 9}

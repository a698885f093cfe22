# Bucket kd-trees: the points lie in the leaves, two at most in each.
format: kdtrace/1
id: bucket
title: Bucket kd-trees
conventions: {bucketSize: 2}

problems:
  - {id: build, points: 20, random: {structure: bucket, op: build, size: 11}}
  - {id: insert, points: 20, random: {structure: bucket, op: [insert, insert], contains: leaf-splits}}
  - {id: find-delete, points: 20, random: {structure: bucket, op: [find, delete, delete], contains: merge}}
  - {id: k-nearest, points: 20, random: {structure: bucket, op: kNearest, size: 14}}
  - {id: range, points: 20, random: {structure: bucket, op: range, size: 16}}

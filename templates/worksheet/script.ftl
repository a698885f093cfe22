<#-- The worksheet's modules, each after those that it needs when it loads. -->
<#list [
  "dom", "problem", "tree", "edits", "replay", "work", "submission", "storage", "hosting",
  "hand-in", "sign-in", "places", "words", "forms", "tools", "desk", "heap-view", "answer-view",
  "layout", "tree-view", "plane-view", "points-view", "board", "workspace", "problem-view", "main"
] as module>
<#include module + ".js" parse=false>
</#list>

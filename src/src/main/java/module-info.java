/** Runs kd-tree operations and emits their step traces. */
module org.kdtrace {
  requires com.fasterxml.jackson.databind;
  requires static org.jspecify;

  exports org.kdtrace;
}

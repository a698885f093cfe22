# shellcheck shell=bash
# What the entry scripts share: finding Java, and running the grader in little memory.

# Prints the path of a Java 17 or later, or fails.
find_java() {
  local java
  for java in "${JAVA_HOME:+$JAVA_HOME/bin/java}" java /usr/lib/jvm/*/bin/java /opt/java/*/bin/java; do
    if [[ -n $java && $("$java" -Xmx32m -XX:+UseSerialGC -version 2>&1) =~ version\ \"([0-9]+) ]] &&
      ((BASH_REMATCH[1] >= 17)); then
      echo "$java"
      return
    fi
  done
  return 1
}

# Usage: autograde FOLDER_OF_THE_JAR SECONDS ARGUMENTS...
# It stops before the platform would, so that the result written beforehand is kept.
autograde() {
  local folder=$1 limit=() java
  if command -v timeout >/dev/null; then
    limit=(timeout -s KILL "$2")
  fi
  shift 2
  if ! java=$(find_java); then
    echo "kdtrace needs Java 17 or later, and found none." >&2
    return 1
  fi
  # Without a UTF-8 locale, Java cannot open a file with an accent in its name.
  LC_ALL=C.UTF-8 ${limit[@]+"${limit[@]}"} "$java" -Xmx384m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    -XX:-UsePerfData -XX:CompressedClassSpaceSize=64m -jar "$folder/kdtrace.jar" \
    autograde "$folder/kdtrace-assignment.zip" "$@"
}

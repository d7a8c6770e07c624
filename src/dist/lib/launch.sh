# The end of both Unix launchers. It needs $lib, the folder of the jar and its class list, and $cache, a folder for the
# class data archive, which may be empty for none. WARRANTOR_OPTS holds extra options for the JVM, such as -Xmx2g.

fail() {
  echo "warrantor: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] ||
  fail "needs Java 17 or later, on the PATH or in JAVA_HOME"
jar=$lib/warrantor.jar

# In the C locale the JVM cannot read an accent in an argument or a file name. A locale that is not installed is as bad.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  C.UTF-8) ;;
  *) [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
esac

# An archive suits one jar and one JVM. A stamp carries the time of each, and any other time means another one.
stamped() {
  [ -f "$cache/$2.stamp" ] && [ ! "$1" -nt "$cache/$2.stamp" ] && [ ! "$1" -ot "$cache/$2.stamp" ]
}

# A class data archive halves the time to start. If it cannot be made, the stamps keep every run from trying again.
archive() (
  new=$cache/$$.jsa
  trap 'rm -f "$new"' EXIT
  trap 'exit 130' INT TERM
  rm -f "$cache/classes.jsa"
  if "$java" -Xshare:dump -XX:SharedClassListFile="$lib/classes.list" -XX:SharedArchiveFile="$new" -cp "$jar"; then
    mv -f "$new" "$cache/classes.jsa"
  fi
  touch -r "$jar" "$cache/jar.stamp" && touch -r "$java" "$cache/java.stamp"
)

if ! { stamped "$jar" jar && stamped "$java" java; }; then
  case $("$java" -version 2>&1) in
    *'version "1.'* | *'version "9'* | *'version "1'[0-6][.\"-]*) fail "needs Java 17 or later, and $java is older" ;;
  esac
  if [ -n "$cache" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    archive >"$cache/archive.log" 2>&1 </dev/null || true
  else
    cache=
  fi
fi

terminal=false
if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminal=true; fi
sharing=-Xshare:auto
if [ -n "$cache" ] && [ -f "$cache/classes.jsa" ]; then sharing=-XX:SharedArchiveFile=$cache/classes.jsa; fi

# Huge pages save the faults of a new heap. Only Linux knows the option, and needs it only if it gives them on request.
pages=
offer=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $offer ] && read -r mode <$offer; then
  case $mode in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
fi

# The JVM's warnings would go to standard output, among the results. Code that gathers a profile runs at about half speed,
# so Tier3Delay keeps methods out of it while the optimising compiler has a queue.
# shellcheck disable=SC2086 # WARRANTOR_OPTS is a list of options
exec "$java" "$sharing" -Xlog:disable -XX:-PrintWarnings -XX:+UseSerialGC -XX:-UsePerfData $pages \
  -XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0 \
  -Dwarrantor.terminal=$terminal ${WARRANTOR_OPTS:-} -cp "$jar" org.warrantor.cli.Main "$@"

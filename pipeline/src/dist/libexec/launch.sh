# shellcheck shell=sh disable=SC2154
# Starts Java for the clone's launcher and for the archive's. The caller sets $root, which holds
# examples/, $jar, and $cache, the folder for class data.

fail() {
  echo "Error: $*" >&2
  exit 1
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at JDK 17 or later, or unset it."
else
  java=$(command -v java) || fail "Java was not found. Install JDK 17 or later, or set JAVA_HOME."
fi

check_release() {
  release=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${release:-17}" -ge 17 ] || fail "This Java is too old. Install JDK 17 or later, or set JAVA_HOME."
}

# A link and a date let the shell's own tests recognise a file, with no process to start.
remember() {
  ln -s "$1" "$data/$2" && touch -r "$1" "$data/$2.date"
}

# shellcheck disable=SC3013 # dash, bash and BusyBox all have these tests.
unchanged() {
  [ "$1" -ef "$data/$2" ] && [ ! "$1" -nt "$data/$2.date" ] && [ ! "$1" -ot "$data/$2.date" ]
}

# shellcheck disable=SC3013
is_current() {
  [ -f "$data/top.jsa" ] && unchanged "$java" java && unchanged "$jar" jar || return
  for library in "${jar%/*}"/lib/*.jar; do
    [ ! "$library" -nt "$data/top.jsa" ] || return
  done
}

# Writes the classes that a run loads into $data, in the form that the JVM maps without parsing.
# It takes two layers: only a static archive accepts picocli's old class files, and only a dynamic
# one accepts the vector module, which is loaded late.
train() (
  trap 'rm -rf "$data"; exit 1' HUP INT TERM
  example=$root/examples/simulated
  remember "$java" java && remember "$jar" jar && mkdir "$data/work" && cd "$data/work" &&
    "$java" -XX:DumpLoadedClassList=classes -jar "$jar" run --out . \
      --tree "$example/tree.nwk" --profiles "$example/profiles.tsv" &&
    "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile="$data/base.jsa" -cp "$jar" &&
    "$java" -XX:SharedArchiveFile="$data/base.jsa" -XX:ArchiveClassesAtExit=top.jsa -jar "$jar" \
      hyperlau observations.txt example --rate 1.01 &&
    mv top.jsa "$data/top.jsa" || :
  rm -rf "$data/work"
)

# Sets $archive to the class data for this Java and these jars, making it if nobody has tried.
# The key only saves wasted starts: the JVM checks an archive itself, and ignores a wrong one.
find_archive() {
  archive=
  cache=${ACCRUE_CACHE:-$cache}
  case $cache in
    none | *:*) return ;; # The JVM would split the path at a colon.
    /*) ;;
    *) cache=$PWD/$cache ;;
  esac
  for data in "$cache"/*; do
    if is_current; then
      archive=$data/top.jsa
      return
    fi
  done
  # shellcheck disable=SC2012 # Names, sizes and dates in one process; nothing parses them.
  key=$({ LC_ALL=C TZ=UTC0 ls -Ln "$java" "$jar" "${jar%/*}/lib" | cksum; } 2>/dev/null) || return 0
  data=$cache/${key%% *}
  if [ ! -f "$data/top.jsa" ]; then
    check_release
    # An attempt that failed or was killed is repeated after a day.
    [ -z "$(find "$data" -prune -mtime +0 2>/dev/null)" ] || rm -rf "$data" 2>/dev/null || :
    # Whoever makes the folder fills it. The others start without it rather than wait.
    if mkdir -p "$cache" 2>/dev/null && mkdir "$data" 2>/dev/null; then
      [ "$terminal" = false ] || echo "Preparing accrue to start faster, which is needed only once..." >&2
      train </dev/null >/dev/null 2>&1
    fi
  fi
  [ ! -f "$data/top.jsa" ] || archive=$data/top.jsa
}

launch() {
  terminal=false
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    terminal=true
  fi

  # In the C locale of cron and containers, Java cannot open a path that is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac

  # The JVM's own warnings would otherwise go to standard output, among the results.
  flags="-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:-UsePerfData"
  # Moving the class data to a random address would rewrite all of it at every start.
  flags="$flags -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  # The serial collector costs a batch job least, but the JVM refuses to be given two.
  case "${ACCRUE_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) flags="$flags -XX:+UseSerialGC" ;;
  esac
  # Fewer page faults. The flag exists only on Linux, and warns where the kernel has them off.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $pages ] && read -r pages <$pages && [ "${pages#*\[madvise\]}" != "$pages" ]; then
    flags="$flags -XX:+UseTransparentHugePages"
  fi
  # Vector code crawls until it is compiled, so the annealer's is compiled early, and only once.
  flags="$flags -XX:CompileCommand=quiet"
  for kernel in perturb normalise run; do
    kernel=org.accrue.fitter.kernel.VectorLanes::$kernel
    flags="$flags -XX:CompileCommand=CompileThresholdScaling,$kernel,0.02"
    flags="$flags -XX:CompileCommand=BackgroundCompilation,$kernel,false -XX:CompileCommand=dontinline,$kernel"
  done

  find_archive
  set -f
  # shellcheck disable=SC2086 # These are lists of words.
  exec "$java" -Daccrue.terminal=$terminal $flags ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${ACCRUE_JAVA_OPTS:-} -jar "$jar" "$@"
}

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

# The sizes of the class data in $data. A file that was cut short would crash the JVM.
sizes() (
  cd "$data" && wc -c base.jsa top.jsa
) 2>/dev/null

is_whole() {
  [ -f "$data/sizes" ] && [ "$(sizes)" = "$(cat "$data/sizes")" ]
}

# Writes the classes that a run loads into $data, in the form that the JVM maps without parsing.
# It takes two layers: only a static archive accepts picocli's old class files, and only a dynamic
# one accepts the vector module, which is loaded late.
# shellcheck disable=SC2086 # $space is a list of words.
train() (
  trap 'rm -rf "$data"; exit 1' HUP INT TERM
  example=$root/examples/simulated
  mkdir "$data/work" && cd "$data/work" &&
    "$java" $space -XX:DumpLoadedClassList=classes -jar "$jar" run --out . \
      --tree "$example/tree.nwk" --profiles "$example/profiles.tsv" &&
    "$java" $space -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile="$data/base.jsa" -cp "$jar" &&
    "$java" $space -XX:SharedArchiveFile="$data/base.jsa" -XX:ArchiveClassesAtExit=top.jsa -jar "$jar" \
      hyperlau observations.txt example --rate 1.01 &&
    mv top.jsa "$data/top.jsa" && sizes >sizes && mv sizes "$data/sizes" || :
  rm -rf "$data/work"
)

# Sets $archive to the class data for this Java and these jars, making it if nobody has tried.
# The JVM knows a jar only by its date and size, and every build has the same date. So the key
# covers the content of our own jars; the other libraries have their versions in their names.
find_archive() {
  archive=
  cache=${ACCRUE_CACHE:-$cache}
  case $cache in
    none | *:*) return ;; # The JVM would split the path at a colon.
    /*) ;;
    *) cache=$PWD/$cache ;;
  esac
  # shellcheck disable=SC2012 # Names, sizes and dates in one process; nothing parses them.
  key=$({ {
    LC_ALL=C TZ=UTC0 ls -Ln "$java" "$jar" "${jar%/*}/lib"
    cksum "$jar" "${jar%/*}"/lib/*fitter*.jar
  } | cksum; } 2>/dev/null) || return 0
  data=$cache/${key%% *}
  if ! is_whole; then
    check_release
    # Damaged class data is made again now, and an attempt that failed or was killed after a day.
    if [ -f "$data/sizes" ] || [ -n "$(find "$data" -prune -mtime +0 2>/dev/null)" ]; then
      is_whole || rm -rf "$data" 2>/dev/null || :
    fi
    # Whoever makes the folder fills it. The others start without it rather than wait.
    if mkdir -p "$cache" 2>/dev/null && mkdir "$data" 2>/dev/null; then
      [ "$terminal" = false ] || echo "Preparing accrue to start faster, which is needed only once..." >&2
      train </dev/null >/dev/null 2>&1
    fi
    is_whole || return 0
  fi
  archive=$data/top.jsa
}

launch() {
  terminal=false
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    terminal=true
  fi

  # In the C locale, or with any that is named but not installed, Java can read only ASCII.
  case $(LANGUAGE=C locale charmap 2>&1 || echo "none for ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}") in
    *ANSI_X3.4* | *ASCII* | locale:* | *"none for C" | *"none for POSIX") export LC_ALL=C.UTF-8 ;;
  esac

  # By default Java and malloc reserve over a gigabyte of addresses beside the heap.
  space=
  # shellcheck disable=SC3045 # dash, bash and BusyBox all have it.
  if [ "$(ulimit -v 2>/dev/null || echo unlimited)" != unlimited ]; then
    space="-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m"
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
  fi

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
  exec "$java" -Daccrue.terminal=$terminal $flags $space ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${ACCRUE_JAVA_OPTS:-} -jar "$jar" "$@"
}

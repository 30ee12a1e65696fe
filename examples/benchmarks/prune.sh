#!/usr/bin/env bash
# Times `accrue prune`, whole process in a 2 GB heap, on trees of three shapes and on the Casali
# data. Usage: prune.sh [TIPS [FOLDER with casali-tree.txt and casali-phenotypes.csv]]
set -euo pipefail
export LC_ALL=C.UTF-8

root=$(cd "$(dirname "$0")/../.." && pwd)
tips=${1:-1000000}
casali=${2:-$root/../shared/data/tb}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export ACCRUE_JAVA_OPTS="-Xmx2g ${ACCRUE_JAVA_OPTS:-}"

tree() {
  awk -v shape="$1" -v tips="$2" '
    function edge() { return sprintf(":%.6f", rand()) }
    function balanced(from, to,    middle) {
      if (from == to) { printf "tip%d", from; return }
      middle = int((from + to) / 2)
      printf "("; balanced(from, middle); printf "%s,", edge()
      balanced(middle + 1, to); printf "%s)", edge()
    }
    BEGIN {
      srand(1)
      if (shape == "balanced") balanced(1, tips)
      else {
        for (i = 1; i < (shape == "ladder" ? tips : 2); i++) printf "("
        printf "tip1%s", edge()
        for (i = 2; i <= tips; i++) {
          printf ",tip%d%s", i, edge()
          if (shape == "ladder" && i < tips) printf ")%s", edge()
        }
        printf ")"
      }
      print ";"
    }'
}

# 20 features, a tenth of the cells unknown, and rows in another order than the tips.
table() {
  awk -v tips="$1" 'BEGIN {
    srand(2)
    printf "id"; for (f = 1; f <= 20; f++) printf ",f%d", f; print ""
    for (i = tips; i >= 1; i--) {
      row = "tip" i
      for (f = 1; f <= 20; f++) row = row "," (rand() < 0.1 ? "?" : rand() < 0.15 ? 1 : 0)
      print row
    }
  }'
}

seconds() {
  local TIMEFORMAT=%R
  rm -rf "$work/out"
  { time "$root/accrue" prune --quiet --tree "$1" --profiles "$2" --out "$work/out" \
    >/dev/null 2>"$work/log"; } 2>&1 || { cat "$work/log" >&2; return 1; }
}

"$root/accrue" --version >&2
small=$((tips / 10))
table "$small" >"$work/small.csv"
table "$tips" >"$work/large.csv"
echo "| Tree | $small tips | $tips tips | Ratio |"
echo "|---|---|---|---|"
for shape in balanced ladder star; do
  tree "$shape" "$small" >"$work/small.nwk"
  tree "$shape" "$tips" >"$work/large.nwk"
  first=$(seconds "$work/small.nwk" "$work/small.csv")
  second=$(seconds "$work/large.nwk" "$work/large.csv")
  awk -v shape="$shape" -v first="$first" -v second="$second" \
    'BEGIN { printf "| %s | %.1f s | %.1f s | %.1f |\n", shape, first, second, second / first }'
done

if [ -f "$casali/casali-tree.txt" ]; then
  for _ in 1 2 3 4 5; do
    seconds "$casali/casali-tree.txt" "$casali/casali-phenotypes.csv"
  done | sort -n | awk 'NR == 3 { printf "\nCasali, median of 5: %.2f s\n", $1 }'
else
  echo "Casali was skipped: $casali has no casali-tree.txt." >&2
fi

#!/usr/bin/env bash
# Times `accrue prune`, whole process in a 2 GB heap, on large outputs of tools and on a tenth of each.
set -euo pipefail
export LC_ALL=C.UTF-8

root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export ACCRUE_JAVA_OPTS="-Xmx2g ${ACCRUE_JAVA_OPTS:-}"

# AMRFinderPlus's 23 columns, with 25 hits a sample among 500 genes.
hits() {
  awk -v rows="$1" 'BEGIN {
    srand(1); OFS = "\t"
    print "Name\tProtein id\tContig id\tStart\tStop\tStrand\tElement symbol\tElement name\tScope\tType\tSubtype\tClass\tSubclass\tMethod\tTarget length\tReference sequence length\t% Coverage of reference\t% Identity to reference\tAlignment length\tClosest reference accession\tClosest reference name\tHMM accession\tHMM description"
    for (row = 0; row < rows; row++) {
      gene = int(500 * rand() ^ 2)
      print "S" int(row / 25), "NA", "contig" row % 97, row % 9000, row % 9000 + 860, "+", "gene" gene, "enzyme " gene, "core\tAMR\tAMR", "CLASS" gene % 12, "NA\tEXACTX\t286\t286\t100.00\t100.00\t286", "WP_" gene, "enzyme " gene, "NA\tNA"
    }
  }'
}

# Roary's quoted locus tags for 2,000 samples, each gene in a random share of them.
genes() {
  awk -v genes="$1" 'BEGIN {
    srand(2)
    printf "\"Gene\",\"Non-unique Gene name\",\"Annotation\",\"No. isolates\",\"No. sequences\",\"Avg sequences per isolate\",\"Genome Fragment\",\"Order within Fragment\",\"Accessory Fragment\",\"Accessory Order with Fragment\",\"QC\",\"Min group size nuc\",\"Max group size nuc\",\"Avg group size nuc\""
    for (s = 1; s <= 2000; s++) printf ",\"S%d\"", s
    for (g = 1; g <= genes; g++) {
      printf "\n\"group_%d\",\"\",\"protein, putative\",\"1\",\"1\",\"1\",\"1\",\"%d\",\"\",\"\",\"\",\"900\",\"900\",\"900\"", g, g
      share = rand() ^ 3
      for (s = 1; s <= 2000; s++) if (rand() < share) printf ",\"S%d_%05d\"", s, g; else printf ",\"\""
    }
    print ""
  }'
}

seconds() {
  local TIMEFORMAT=%R
  { time "$root/accrue" prune --quiet --overwrite --profiles "$work/table" --out "$work/out" "$@" \
    >/dev/null 2>"$work/log"; } 2>&1 || { cat "$work/log" >&2; return 1; }
}

row() {
  local name=$1 writer=$2 size=$3 small large
  shift 3
  "$writer" $((size / 10)) >"$work/table"
  small=$(seconds "$@")
  "$writer" "$size" >"$work/table"
  large=$(seconds "$@")
  printf '| %s | %d MB | %.1f s | %.1f s |\n' "$name" $(($(wc -c <"$work/table") / 1000000)) "$large" "$small"
}

"$root/accrue" --version >&2
echo "| Table | Size | Time | A tenth of it |"
echo "|---|---|---|---|"
row "AMRFinderPlus, 5 million hits in 200,000 samples" hits 5000000
row "Roary, 50,000 genes in 2,000 samples, \`--top 50\`" genes 50000 --top 50

# shellcheck shell=bash disable=SC2154
# The whole-process tables of `run`, which sets $root, $work, $data and $hyperlau.

# Prints the median wall time of so many runs of a command.
median() {
  local runs=$1 TIMEFORMAT=%R
  shift
  for _ in $(seq "$runs"); do
    { time (cd "$work" && "$@" >/dev/null 2>"$work/log"); } 2>&1 || { cat "$work/log" >&2 && return 1; }
  done | sort -n | sed -n "$(((runs + 1) / 2))p"
}

# HyperLAU takes hours, so it is timed on 10 and 20 steps. The difference gives the cost of a step
# without its start-up, and that is scaled to 13,823 steps, and to 11 fits for the bootstrap.
hyperlau_table() {
  "$root/accrue" --version >&2
  echo "| Pairs | accrue | With \`--bootstrap 10\` | HyperLAU, a step | HyperLAU, scaled | Ratio | Ratio with the bootstrap |"
  echo "|---|---|---|---|---|---|---|"
  local name pairs one eleven ten twenty
  for name in tb_data_10 independent-transitions tb_data_10_qm50; do
    pairs=$data/tb/$name.txt
    [ -f "$pairs" ] || { echo "Left out: $pairs is absent." >&2 && continue; }
    one=$(ACCRUE_JAVA_OPTS=-Xmx256m median 9 "$root/accrue" hyperlau "$pairs" x)
    eleven=$(ACCRUE_JAVA_OPTS=-Xmx256m median 5 "$root/accrue" hyperlau "$pairs" x --bootstrap 10)
    ten=0 twenty=0
    if [ -n "$hyperlau" ]; then
      ten=$(median 1 "$hyperlau" "$pairs" peer --rate 4)
      twenty=$(median 1 "$hyperlau" "$pairs" peer --rate 2)
    fi
    awk -v name="$name" -v one="$one" -v eleven="$eleven" -v ten="$ten" -v twenty="$twenty" 'BEGIN {
      step = (twenty - ten) / 10; whole = 13823 * step
      printf "| `%s.txt` | %.2f s | %.2f s |", name, one, eleven
      if (step > 0) printf " %.2f s | %.1f h | %.0f | %.0f |\n", step, whole / 3600, whole / one, 11 * whole / eleven
      else print " | | | |"
    }'
  done
}

# Prints a row for: a name, a heap, and the arguments of a command that writes a result folder.
job() {
  local name=$1 heap=$2 argument
  shift 2
  for argument in "$@"; do
    case $argument in "$data"/*) [ -e "$argument" ] || { echo "Left out: $name." >&2 && return; } ;; esac
  done
  (cd "$work" && ACCRUE_JAVA_OPTS=-Xmx$heap /usr/bin/time -o usage -f '%e %M' \
    "$root/accrue" "$@" --overwrite --out out >/dev/null 2>log) || { cat "$work/log" >&2 && return 1; }
  awk -v name="$name" -v heap="$heap" '{ printf "| %s | %s | %.1f s | %.0f MB |\n", name, heap, $1, $2 / 1024 }' "$work/usage"
}

simulate() {
  "$root/accrue" simulate --overwrite --out "$work/$1" "${@:2}" >/dev/null
}

# The peak is the whole process's resident memory, which needs GNU time.
jobs_table() {
  "$root/accrue" --version >&2
  local casali=(run --tree "$data/tb/casali-tree.txt" --profiles "$data/tb/casali-phenotypes.csv")
  local klebsiella=(run --tree "$data/klebsiella/Tanzania.nwk" --profiles "$data/klebsiella/tanzania-resistance-profiles.csv")
  local method size synergy
  echo "| Job | Heap | Time | Peak memory |"
  echo "|---|---|---|---|"
  job "Casali, default" 512m "${casali[@]}"
  local report=
  [ ! -f "$work/out/report.html" ] || report=$(wc -c <"$work/out/report.html")
  job "Casali, default, \`--no-report\`" 512m "${casali[@]}" --no-report
  job "Casali, default, \`--bootstrap 100\`" 512m "${casali[@]}" --bootstrap 100
  job "Casali, \`tree\`, with call errors" 1g "${casali[@]}" --method tree
  job "C4, 16 traits, default" 2g run --profiles "$data/c4/c4-curated.csv" --missing 2
  job "Klebsiella, 22 features, default" 2g "${klebsiella[@]}"
  job "Klebsiella, \`tree\`" 2g "${klebsiella[@]}" --method tree

  # More synergy sends more lineages to the cap of 15 features, and those set the cost.
  for synergy in 0.55 0.45; do
    simulate panel --tips 4000 --features 100 --gains 0.7 --max-gains 15 --synergy $synergy --effect-size 0.5
    size=$(awk 'NR > 1 { sum = 0; for (i = 2; i <= NF; i++) sum += $i; none += sum == 0; most += sum == 15 }
      END { print none " with none and " most " with 15" }' "$work/panel/profiles.tsv")
    for method in refined tree; do
      job "100 features, 4000 tips ($size), model 2, \`$method\`" 4g \
        run --tree panel/tree.nwk --profiles panel/profiles.tsv --model 2 --method $method
    done
  done
  for size in 1000 10000; do
    simulate pairs --pairs $size --features 10 --unknown 0.2
    job "$size pairs × 10 features, default" 1g fit pairs/observations.txt
  done
  for size in 500 5000; do
    simulate tips --tips $size --features 8 --unknown 0.2 --tip-error 0.03
    job "$size tips × 8 features, \`tree\`, with call errors" 1g \
      run --tree tips/tree.nwk --profiles tips/profiles.tsv --method tree
  done
  [ -z "$report" ] || printf '\nThe Casali report has %d bytes.\n' "$report"
}

# Prints the row of `job` for infer, with how its chains ended. It keeps the orderings of each seed.
sampled() {
  local name=$1 heap=$2 seed=$3 row
  shift 3
  row=$(job "$name" "$heap" infer --seed "$seed" "$@")
  [ -n "$row" ] || return 0
  cp "$work/out/precedence.tsv" "$work/precedence-$seed.tsv"
  tr -d ' \n' <"$work/out/summary.json" | awk -v row="$row" '
    function number(key) { match($0, "\"" key "\":[0-9.]+"); return substr($0, RSTART + length(key) + 3, RLENGTH - length(key) - 3) }
    { printf "%s %d | %.0f | %d, %d, %d |\n", row, number("sweeps"), number("minEss"),
        number("unsettledOrderings"), number("unsettledLinks"), number("unsettledRates") }'
}

two_seeds() {
  local name=$1 heap=$2 seed
  shift 2
  rm -f "$work"/precedence-?.tsv
  for seed in 1 2; do sampled "$name, seed $seed" "$heap" $seed "$@"; done
  [ -f "$work/precedence-2.tsv" ] || return 0
  paste <(cut -f 3 "$work/precedence-1.tsv") <(cut -f 3 "$work/precedence-2.tsv") | awk -v name="$name" '
    NR > 1 { gap = $1 > $2 ? $1 - $2 : $2 - $1; sum += gap; if (gap > most) most = gap }
    END { printf "%s: the precedences of two seeds differ by %.3f on average, and %.2f at most.\n", name, sum / (NR - 1), most }' >>"$work/seeds"
}

sampled_header() {
  "$root/accrue" --version >&2
  echo "| Job | Heap | Time | Peak memory | Sweeps | Least effective size | Orderings, links and rates not settled |"
  echo "|---|---|---|---|---|---|---|"
}

infer_table() {
  local casali=(--tree "$data/tb/casali-tree.txt" --profiles "$data/tb/casali-isolates.xls") seed
  sampled_header
  sampled "The clinic example" 1g 1 --tree "$root/examples/clinic/tree.nwk" --profiles "$root/examples/clinic/profiles.tsv" \
    --reversible Bexamycin --time-unit year --group group
  simulate four --tips 200 --features 4 --gains 2 --reversible all
  sampled "200 tips × 4 reversible features" 1g 1 --tree four/tree.nwk --profiles four/profiles.tsv --reversible all
  for seed in 1 2 3 4 5; do sampled "Casali, seed $seed" 1g $seed "${casali[@]}"; done
  job "Casali, by \`run --method tree --bootstrap 100\`" 1g run "${casali[@]}" --method tree --bootstrap 100 | sed 's/$/ | | |/'
}

large_table() {
  sampled_header
  sampled "Gonococcus, 4,464 tips × 8 reversible features" 1g 1 \
    --tree "$data/gonococcus/tree.nwk" --profiles "$data/gonococcus/profiles.csv" --reversible all
  simulate rare --tips 4000 --features 100 --gains 0.7 --max-gains 15 --synergy 0.45 --effect-size 0.5
  two_seeds "4,000 tips × 100 rare features" 1700m --tree rare/tree.nwk --profiles rare/profiles.tsv
  simulate common --tips 10000 --features 60 --effect-size 0.3 --unknown 0.1
  two_seeds "10,000 tips × 60 common features" 1700m --tree common/tree.nwk --profiles common/profiles.tsv
  two_seeds "Malaria, 2,915 samples × 39 features" 1700m --profiles "$data/malaria/symptoms.csv"
  echo
  cat "$work/seeds"
}

#!/usr/bin/env bash
# Usage: unshare -n bash with-slurm.sh COMMAND...
# Runs a command beside a one-node Slurm on loopback, and leaves its record of jobs in ./jobs.log.
set -euo pipefail

ip link set lo up
# Without a second address both daemons fail in getaddrinfo.
ip address add 127.0.0.2/8 dev lo

# In /tmp, since the path of a socket must be short.
state=$(mktemp -d /tmp/slurm.XXXXXX)
daemons=()
stop() {
  kill "${daemons[@]}" 2>/dev/null || :
  wait
  rm -rf "$state"
}
trap stop EXIT
trap 'exit 1' HUP INT TERM

host=$(hostname -s)
chmod 755 "$state"
mkdir "$state/controller" "$state/spool"
export SLURM_CONF=$state/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
JobCompType=jobcomp/filetxt
JobCompLoc=$PWD/jobs.log
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=test Nodes=ALL Default=YES State=UP
CONF

await() {
  for _ in $(seq 300); do
    ! eval "$1" 2>/dev/null || return 0
    sleep 0.2
  done
  cat "$state"/*.log >&2
  exit 1
}

(umask 077 && head -c 128 /dev/urandom >"$state/munge.key")
munged -F --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munge.pid" --seed-file="$state/munge.seed" >"$state/munged.log" 2>&1 &
daemons+=($!)
await "[ -S '$state/munge.socket' ]"
for daemon in slurmctld slurmd; do
  $daemon -D >"$state/$daemon.log" 2>&1 &
  daemons+=($!)
done
await 'sinfo -h -o %t | grep -qx idle'

"$@"
# shellcheck disable=SC2016 # Expanded at each try.
await '[ -z "$(squeue -h)" ]'

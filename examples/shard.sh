#!/bin/sh
# One run as a Slurm job array, and then its merge:
#
#   job=$(sbatch --parsable examples/shard.sh paper-hot --events 20000)
#   sbatch --dependency=afterok:$job --wrap 'hadronbox merge shards/* --out results'
#
# The arguments go to `hadronbox run`. The array may count from 0 or from 1. A task that is
# requeued, or submitted again alone, goes on from its checkpoints:
#
#   sbatch --array=2 examples/shard.sh paper-hot --events 20000
#
# The number of shards is $SHARDS if that is set, or else that of the shards which are already
# in the folder, or else the size of the array.
#SBATCH --job-name=hadronbox
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --requeue
set -eu

fail() {
    echo "error: $*" >&2
    exit 2
}

# Prints the N of `--shard I/N` for a shard that has been started, if there is one.
started_count() {
    for manifest in shards/*/checkpoints/manifest.json; do
        if [ -f "$manifest" ]; then
            sed -n 's/^ *"count": *\([0-9]*\).*/\1/p' "$manifest"
            return
        fi
    done
}

task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch, as a job array}
tasks=${SLURM_ARRAY_TASK_COUNT:-1}
count=${SHARDS:-$(started_count)}

if [ -z "$count" ]; then
    # The size of the array is the number of shards only if the array is the whole run.
    first=${SLURM_ARRAY_TASK_MIN:-0}
    last=${SLURM_ARRAY_TASK_MAX:-$((first + tasks - 1))}
    if [ "$tasks" -lt 2 ] || [ "$first" -gt 1 ] || [ $((last - first + 1)) -ne "$tasks" ]; then
        fail "this array is only a part of a run. Give the number of shards, as in" \
            "SHARDS=4 sbatch --array=$task ..."
    fi
    count=$tasks
fi

case $count in
    0* | *[!0-9]*) fail "SHARDS is $count, and must be a whole number from 1 up." ;;
esac

if [ "$task" -gt "$count" ] || [ "$tasks" -gt "$count" ]; then
    fail "task $task in an array of $tasks does not fit a run of $count shards." \
        "Use --array=0-$((count - 1)), or start another run in a new folder."
fi

# In an array that counts from 1, the last task takes shard 0.
shard=$((task % count))

exec hadronbox run "$@" \
    --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$shard/$count" \
    --out "shards/$shard"

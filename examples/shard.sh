#!/bin/sh
# One run as a Slurm job array, and then its merge:
#
#   job=$(sbatch --parsable examples/shard.sh paper-hot --events 20000)
#   sbatch --dependency=afterok:$job --wrap 'hadronbox merge shards/* --out results'
#
# The arguments go to `hadronbox run`. A task that is requeued goes on from its checkpoints.
#SBATCH --job-name=hadronbox
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --requeue
set -eu

exec hadronbox run "$@" --resume \
    --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    --out "shards/$SLURM_ARRAY_TASK_ID"

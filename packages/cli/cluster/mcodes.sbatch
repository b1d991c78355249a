#!/bin/bash
# Runs one mcodes job as a Slurm job array, with one shard for each task:
#
#   sbatch --array=1-8 mcodes.sbatch parts search --q 2 --rho 9,9
#   mcodes merge parts/*.json
#
# A task that is stopped or requeued resumes from its checkpoint. To run only some shards again,
# say how many there are in all: SHARDS=8 sbatch --array=3,5 mcodes.sbatch parts …
#
# It runs the `mcodes` on the PATH, or the executable that MCODES names:
#
#   MCODES=$HOME/mc/packages/cli/dist/mcodes.js sbatch --array=1-8 mcodes.sbatch parts …
#SBATCH --job-name=mcodes
#SBATCH --requeue
set -euo pipefail

folder=$1
shift
shard=$SLURM_ARRAY_TASK_ID
mkdir -p "$folder"
exec "${MCODES:-mcodes}" "$@" --shard "$shard/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --checkpoint "$folder/part-$shard.json"

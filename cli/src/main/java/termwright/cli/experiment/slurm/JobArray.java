package termwright.cli.experiment.slurm;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import termwright.cli.experiment.results.Shard;

/**
 * Shards that are submitted together. A cluster bounds the indices of an array, so the task with
 * index i runs shard {@code offset + i}.
 */
record JobArray(int offset, List<Shard> shards) {
  /** Arrays for these shards, with indices from 1 to the greatest that is allowed. */
  static List<JobArray> cover(List<Shard> shards, int greatestIndex) {
    Map<Integer, List<Shard>> blocks =
        shards.stream()
            .collect(
                groupingBy(shard -> (shard.index() - 1) / greatestIndex, TreeMap::new, toList()));
    return blocks.entrySet().stream()
        .map(block -> new JobArray(block.getKey() * greatestIndex, block.getValue()))
        .toList();
  }

  /** The value of {@code --array}. */
  String indices() {
    return shards.stream()
        .map(shard -> String.valueOf(shard.index() - offset))
        .collect(joining(","));
  }

  /** The name of a task's log, in which Slurm puts the index for {@code %a}. */
  String log() {
    return offset == 0 ? "shard-%a.log" : "shard-" + offset + "+%a.log";
  }
}

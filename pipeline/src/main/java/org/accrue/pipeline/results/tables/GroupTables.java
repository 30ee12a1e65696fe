package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.accrue.fitter.posterior.GroupOrder;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/** How groups differ from the commonest, as listed in docs/outputs.md. */
public final class GroupTables {
  private GroupTables() {}

  /** Stages the tables, given each group's name and order. */
  public static void write(
      List<String> features,
      List<String> groups,
      IntFunction<GroupOrder> orders,
      StagedFolder folder)
      throws IOException {
    try (TsvWriter effects =
            folder.table(
                "groups.tsv",
                "group",
                "feature",
                "effect",
                "low",
                "high",
                "probability",
                "against",
                "mc_error",
                "rhat",
                "ess");
        TsvWriter pairs =
            folder.table(
                "group_precedence.tsv",
                "group",
                "first",
                "second",
                "probability",
                "low",
                "high",
                "difference",
                "difference_low",
                "difference_high")) {
      for (int group = 0; group < groups.size(); group++) {
        GroupOrder order = orders.apply(group);
        for (int first = 0; first < features.size(); first++) {
          if (group > 0) {
            GroupOrder.Effect effect = order.effect(first);
            effects.row(
                new Cells(groups.get(group), features.get(first))
                    .add(effect.spread())
                    .add(effect.probability())
                    .add(groups.get(0))
                    .add(effect.mixing())
                    .list());
          }
          for (int second = 0; second < features.size(); second++) {
            if (first != second) {
              pairs.row(
                  new Cells(groups.get(group), features.get(first), features.get(second))
                      .add(order.precedence(first, second))
                      .add(order.difference(first, second))
                      .list());
            }
          }
        }
      }
    }
  }
}

package org.accrue.pipeline.input.table.calls;

import java.util.List;
import java.util.Optional;

/**
 * The tables of one data set, not yet matched to tips or merged.
 *
 * @param features the features of all the tables
 * @param selection which samples and features are to be kept, once they are matched
 * @param tables each table's rows, over all the features
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take @hidden on a record.
public record Profiles(List<String> features, List<Rows> tables, Selection selection) {
  /**
   * The rows of one table, in file order.
   *
   * @param source the file, and the sheet if there is one
   * @param ids the id of each row, or an empty list if the table has none
   * @param profiles the calls of each row
   * @param withoutHits for a list of hits, the calls of a sample in which nothing was found
   * @hidden
   */
  public record Rows(
      String source, List<String> ids, List<Profile> profiles, Optional<Profile> withoutHits) {
    /** Returns whether the table gives groups and no call. */
    public boolean hasOnlyGroups() {
      return profiles.stream().allMatch(Profile::isBlank)
          && profiles.stream().anyMatch(row -> !row.group().isEmpty());
    }
  }
}

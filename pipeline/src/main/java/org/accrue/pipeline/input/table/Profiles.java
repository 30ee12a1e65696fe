package org.accrue.pipeline.input.table;

import java.util.List;

/**
 * The tables of one data set, not yet matched to tips or merged.
 *
 * @param features the features of all the tables
 * @param tables each table's rows, over all the features
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take @hidden on a record.
public record Profiles(List<String> features, List<Rows> tables) {
  /**
   * The rows of one table, in file order.
   *
   * @param source the file, and the sheet if there is one
   * @param ids the id of each row, or an empty list if the table has none
   * @param profiles the calls of each row
   * @hidden
   */
  public record Rows(String source, List<String> ids, List<Profile> profiles) {}
}

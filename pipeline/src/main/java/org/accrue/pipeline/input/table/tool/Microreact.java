package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Microreact table, in which a column such as {@code x__colour} styles the column x. */
final class Microreact implements Tool {
  private static final Dialect DIALECT =
      new Dialect(
          Map.of(
              "not_resistant", '0', "not resistant", '0', "not_present", '0', "not present", '0'),
          false);

  @Override
  public Optional<Shape> recognise(Header header) {
    return header.columns(0, name -> name.matches("(?i).+__(colou?r|shape|autocolou?r)")).isEmpty()
        ? Optional.empty()
        : Optional.of(Shape.wide("Microreact", header.find("id"), List.of(), DIALECT));
  }
}

package org.accrue.pipeline.input.table.tool;

import java.util.List;

/** The tools that accrue knows. The first that recognises a header reads the table. */
public final class Tools {
  public static final List<Tool> ALL =
      List.of(
          new AmrFinder(),
          new Abricate(),
          new Hamronization(),
          new ResFinder(),
          new Kleborate(),
          new TbProfiler(),
          new Mykrobe(),
          new NcbiAntibiogram(),
          new BvBrc(),
          new Pangenome(),
          new Ariba(),
          new Microreact());

  private Tools() {}
}

package org.accrue.fitter.likelihood.rates;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.StateIndex;
import org.accrue.fitter.model.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The rate parameters of a fit on some cubes: the effects of an order, then optionally a term for
 * each edge. They come first in a parameter vector. Threads can share a family.
 */
public final class RateFamily {
  /** Up to this many entries, a table of states is faster than factors. */
  private static final double SMALL_TABLE = 1 << 15;

  /** With a term an edge, the optimiser's history holds some forty numbers for each. */
  private static final double BYTES_PER_EDGE_TERM = 40 * Double.BYTES;

  private static final double BYTES_PER_RATE = 2 * Double.BYTES;

  private record Table(Lattice lattice, OrderTable order) {}

  private final Cubes cubes;
  private final Terms terms;
  private final boolean perEdge;
  private final @Nullable Table table;
  public final CubeKernels kernels;

  public RateFamily(
      Cubes cubes, int order, boolean perEdge, boolean tabulated, CubeKernels kernels) {
    this.cubes = cubes;
    this.perEdge = perEdge;
    this.kernels = kernels;
    terms = new Terms(cubes.features(), order);
    if (tabulated) {
      Lattice lattice = new Lattice(cubes, perEdge ? BYTES_PER_EDGE_TERM : BYTES_PER_RATE);
      table = new Table(lattice, new OrderTable(lattice.index, terms));
    } else {
      table = null;
    }
  }

  /** Returns the family of an order, with or without a term for each edge. */
  public static RateFamily of(Cubes cubes, int order, boolean perEdge, CubeKernels kernels) {
    double states = Math.min(cubes.states(), Math.scalb(1.0, cubes.features()));
    boolean tabulated = order > 2 || perEdge || states * cubes.features() <= SMALL_TABLE;
    return new RateFamily(cubes, order, perEdge, tabulated, kernels);
  }

  /** Returns the layout of the effects. */
  public Terms terms() {
    return terms;
  }

  /** Returns the layout of a vector that has these rates and then some extras. */
  public ParameterLayout layout(ParameterLayout.Extras extras) {
    int stateTerms = perEdge && table != null ? table.lattice.entries() : 0;
    return new ParameterLayout(terms.features(), terms.parameters(), stateTerms, extras);
  }

  /** Returns the number of parameters. */
  public int parameters() {
    return layout(ParameterLayout.Extras.NONE).length();
  }

  /** Returns the bytes that one thread needs for these rates and a search over them. */
  public double bytes() {
    double search = parameters() * BYTES_PER_EDGE_TERM;
    return table == null ? search : search + table.lattice.entries() * BYTES_PER_RATE;
  }

  /** Returns the model that a parameter vector stands for. */
  public Model model(double[] x) {
    Model model = Model.ofOrder(terms.features(), terms.order(), x);
    if (!perEdge || table == null) {
      return model;
    }
    TabulatedRates rates = new TabulatedRates(table.lattice, table.order, terms, true);
    rates.set(x);
    return model.withRates(table.lattice.index, rates.rates());
  }

  /**
   * Carries a parameter vector over from another family of the same order. Edge terms that the
   * other lacks are 0, and the extras are kept.
   */
  public double[] adopt(double[] x, RateFamily other, ParameterLayout.Extras extras) {
    ParameterLayout layout = layout(extras);
    double[] own = layout.withExtrasOf(Arrays.copyOf(x, layout.effects()), x);
    if (perEdge && other.perEdge && table != null && other.table != null) {
      StateIndex index = table.lattice.index;
      int features = terms.features();
      int first = layout.effects();
      for (int row = 0; row < index.size(); row++) {
        int theirs = other.table.lattice.index.find(index.state(row));
        if (theirs >= 0) {
          System.arraycopy(x, first + theirs * features, own, first + row * features, features);
        }
      }
    }
    return own;
  }

  public Rates newRates() {
    return table == null
        ? new FactoredRates(cubes, terms, kernels)
        : new TabulatedRates(table.lattice, table.order, terms, perEdge);
  }
}

package org.accrue.pipeline.phylogeny;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.pipeline.input.tree.Tree;

/**
 * A data set as the tree method takes it. Nodes are numbered by the names of their tips, so that
 * the fit does not depend on the order in which the file lists children.
 */
public final class WholeTree {
  private final Reconstruction states;
  private final int[] numbers;
  private final TreeData data;

  /** Takes a data set that has a tree. */
  public WholeTree(Dataset dataset) {
    states = dataset.pruning().orElseThrow().states();
    Tree tree = states.tree();
    String[] firstTip = new String[tree.size()];
    for (int node = tree.size() - 1; node > 0; node--) {
      firstTip[node] = tree.isTip(node) ? tree.name(node) : firstTip[node];
      String known = firstTip[tree.parent(node)];
      if (known == null || firstTip[node].compareTo(known) < 0) {
        firstTip[tree.parent(node)] = firstTip[node];
      }
    }
    // The sort is stable, so nodes with the same first tip stay in order from the root down.
    int[] nodes =
        IntStream.range(0, tree.size())
            .boxed()
            .sorted(Comparator.comparing(node -> firstTip[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    numbers = new int[nodes.length];
    Map<Integer, double[]> priors = new HashMap<>();
    for (int number = 0; number < nodes.length; number++) {
      numbers[nodes[number]] = number;
      Map<Integer, Double> cells = dataset.probabilities(nodes[number]);
      if (!cells.isEmpty()) {
        double[] row = new double[dataset.features().size()];
        Arrays.setAll(row, feature -> cells.getOrDefault(feature, Double.NaN));
        priors.put(number, row);
      }
    }
    data =
        TreeData.of(
                Arrays.stream(nodes)
                    .map(node -> node == 0 ? -1 : numbers[tree.parent(node)])
                    .toArray(),
                Arrays.stream(nodes).mapToDouble(tree::length).toArray(),
                number -> states.pattern(nodes[number]))
            .withPriors(priors);
  }

  /** Returns the tree to fit. */
  public TreeData data() {
    return data;
  }

  /** Returns the named tree with its calls. */
  public Reconstruction states() {
    return states;
  }

  /** Returns the number in {@link #data} of a node of the named tree. */
  public int number(int node) {
    return numbers[node];
  }
}

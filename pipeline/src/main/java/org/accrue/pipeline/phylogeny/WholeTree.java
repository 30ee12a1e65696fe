package org.accrue.pipeline.phylogeny;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.tree.Tree;

/**
 * A data set as the tree method and the sampler take it. Samples without a tree hang from one root.
 * Nodes are numbered by the names of their tips, so that the fit does not depend on the order in
 * which the file lists children.
 */
public final class WholeTree {
  private final Reconstruction states;
  private final int[] numbers;
  private final TreeData data;
  private final List<String> groups;
  private final List<String> groupsWithCalls;

  /** Takes a data set. */
  public WholeTree(Dataset dataset) {
    boolean hasTree = dataset.pruning().isPresent();
    states = hasTree ? dataset.pruning().orElseThrow().states() : star(dataset);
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
    groups =
        Arrays.stream(nodes)
            .mapToObj(node -> tree.isTip(node) ? dataset.profile(node).group() : "")
            .toList();
    groupsWithCalls =
        IntStream.range(0, tree.size())
            .filter(tree::isTip)
            .mapToObj(dataset::profile)
            .filter(tip -> !tip.isBlank())
            .map(Profile::group)
            .toList();
    numbers = new int[nodes.length];
    Map<Integer, double[]> priors = new HashMap<>();
    for (int number = 0; number < nodes.length; number++) {
      numbers[nodes[number]] = number;
      Map<Integer, Double> cells =
          hasTree || number == 0
              ? dataset.probabilities(nodes[number])
              : dataset.sample(nodes[number] - 1).probabilities();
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

  private static Reconstruction star(Dataset dataset) {
    String[] names =
        Stream.concat(Stream.of(""), dataset.sampleNames().stream()).toArray(String[]::new);
    int[] parents = new int[names.length];
    parents[0] = -1;
    double[] lengths = new double[names.length];
    Arrays.fill(lengths, Double.NaN);
    return Reconstruction.of(
        Tree.of(parents, names, lengths), tip -> dataset.sample(tip - 1).pattern());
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

  /** Returns the group of each node of {@link #data}, which is empty but for some tips. */
  public List<String> groups() {
    return groups;
  }

  /** Returns the group, or empty, of each tip that has a known cell. */
  List<String> groupsWithCalls() {
    return groupsWithCalls;
  }
}

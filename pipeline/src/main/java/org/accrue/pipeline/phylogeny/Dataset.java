package org.accrue.pipeline.phylogeny;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Provenance;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.ProfileReader;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.input.tree.TreeFile;
import org.accrue.pipeline.input.tree.TreeReader;
import org.jspecify.annotations.Nullable;

/**
 * A tree and its tables, matched and pruned; or, without a tree, cross-sectional samples.
 *
 * <pre>{@code
 * Dataset data = Dataset.read(
 *     InputFile.read(tree), List.of(InputFile.read(table)), new DatasetOptions(), notices);
 * }</pre>
 */
public final class Dataset {
  private final List<Provenance> inputs = new ArrayList<>();
  private final Map<String, Object> options;
  private List<String> features = List.of();
  private List<Observation> observations = List.of();
  private Map<String, Profile> profilesOfTips = Map.of();
  private List<Map.Entry<String, Profile>> samples = List.of();
  private @Nullable Pruning pruning;
  private @Nullable Tree treeOfFile;
  private int tips;
  private int rows;

  private Dataset(Map<String, Object> options) {
    this.options = Collections.unmodifiableMap(options);
  }

  /**
   * Reads a data set. It has at least one observation.
   *
   * @param tree the tree, or null if the rows are cross-sectional samples
   * @param tables the tables, which a phyloXML or Nexus file with binary characters can do without
   * @param notices hears what was understood, and every warning
   * @throws InputException if a file or an option is refused
   */
  public static Dataset read(
      @Nullable InputFile tree,
      List<InputFile> tables,
      DatasetOptions options,
      Consumer<Notice> notices) {
    Dataset dataset = new Dataset(options.describe(tree != null));
    ProfileReader reader =
        new ProfileReader(options.table, options.wholeTree || options.probabilities, notices);
    if (tree == null) {
      checkWithoutTree(tables, options);
      dataset.readSamples(reader.read(tables, List.of()), notices);
    } else {
      dataset.inputs.add(tree.provenance("tree"));
      dataset.readTree(tree, tables, reader, options, notices);
    }
    for (InputFile table : tables) {
      dataset.inputs.add(table.provenance("profiles"));
    }
    return dataset;
  }

  private static void checkWithoutTree(List<InputFile> tables, DatasetOptions options) {
    if (tables.isEmpty()) {
      throw new InputException(
          "There is no input.", "Give --profiles, and --tree if there is one.");
    }
    if (options.wholeTree) {
      throw new InputException("--method tree needs a tree.", "Give --tree.");
    }
    if (options.dropBlankTips) {
      throw new InputException("--drop-blank-tips needs a tree.", "Give --tree or leave it out.");
    }
    if (options.treeIndex > 0 || options.midpoint || !options.outgroup.isEmpty()) {
      throw new InputException(
          "--tree-index, --outgroup and --midpoint need a tree.", "Give --tree or leave them out.");
    }
  }

  private void count(Profiles profiles) {

    for (Profiles.Rows table : profiles.tables()) {
      rows += table.profiles().size();
    }
  }

  private void readSamples(Profiles profiles, Consumer<Notice> notices) {
    count(profiles);
    samples = Matching.toSamples(profiles, notices);
    Thinning thinning =
        new Thinning(profiles, samples.stream().map(Map.Entry::getValue).toList(), notices);
    features = thinning.features();
    samples =
        samples.stream()
            .map(sample -> Map.entry(sample.getKey(), thinning.apply(sample.getValue())))
            .toList();
    FeatureReport.send(features, samples.stream().map(Map.Entry::getValue).toList(), notices);
    Pattern nothing = Pattern.zeros(features.size());
    List<Observation> pairs = new ArrayList<>();
    for (Map.Entry<String, Profile> sample : samples) {
      pairs.add(new Observation(nothing, sample.getValue().pattern()));
    }
    observations = Collections.unmodifiableList(pairs);
  }

  private void readTree(
      InputFile file,
      List<InputFile> tables,
      ProfileReader reader,
      DatasetOptions options,
      Consumer<Notice> notices) {
    TreeFile read = TreeReader.read(file, options.treeIndex, notices);
    if (tables.isEmpty() && read.features().isEmpty()) {
      throw new InputException(
          file.name(), "The tree carries no binary characters.", "Give a table with --profiles.");
    }
    // Rooted first, since an outgroup often has no row.
    Tree whole = root(read, file.name(), options, notices);
    List<String> tipNames = whole.tipNames();
    tips = tipNames.size();
    treeOfFile = whole;
    Profiles profiles =
        tables.isEmpty()
            ? reader.read(file.name(), read.features(), read.characters())
            : reader.read(tables, tipNames);
    count(profiles);
    profilesOfTips = Matching.toTips(tipNames, file.name(), profiles, notices);
    Thinning thinning = new Thinning(profiles, profilesOfTips.values(), notices);
    features = thinning.features();
    profilesOfTips.replaceAll((tip, profile) -> thinning.apply(profile));
    if (options.dropBlankTips) {
      BlankTips.drop(profilesOfTips, notices);
    }
    FeatureReport.send(features, profilesOfTips.values(), notices);
    prune(whole, options);
    Pruning pruning = pruning().orElseThrow();
    observations = Collections.unmodifiableList(pruning.observations());
    if (!options.wholeTree) {
      PruningReport.send(pruning, observations.size(), matched(), features, notices);
      BlankTips.warn(pruning, notices);
    }
  }

  private void prune(Tree whole, DatasetOptions options) {
    Tree tree =
        Restriction.nameInnerNodes(
            Restriction.keep(whole, tip -> profilesOfTips.containsKey(whole.name(tip))));
    Reconstruction states =
        Reconstruction.of(
            tree, tip -> requireNonNull(profilesOfTips.get(tree.name(tip))).pattern());
    pruning = Pruning.of(states, options.wholeTree ? Independence.NONE : options.independence);
  }

  /** Returns the same calls on a later tree of a sample, with no {@link #observations}. */
  Dataset onTree(InputFile file, int number, DatasetOptions options) {
    Tree whole = root(TreeReader.read(file, 0, notice -> {}), file.name(), options, notice -> {});
    Set<String> differing = new TreeSet<>(Names::compare);
    differing.addAll(
        Sets.symmetricDifference(
            Set.copyOf(treeOfFile().tipNames()), Set.copyOf(whole.tipNames())));
    if (!differing.isEmpty()) {
      throw new InputException(
          file.name(),
          "Tree "
              + number
              + " has other tips than the first tree used. Only one of them has "
              + Wording.list(differing)
              + ".",
          "Give trees that all have the same tips.");
    }
    Dataset other = new Dataset(this.options);
    other.features = features;
    other.profilesOfTips = profilesOfTips;
    other.prune(whole, options);
    return other;
  }

  /** Returns what is known of a tip. Without a tree, sample n is node n + 1. */
  Profile profile(int tip) {
    return pruning == null
        ? sample(tip - 1)
        : requireNonNull(profilesOfTips.get(pruning.states().tree().name(tip)));
  }

  /** Returns the rooted tree with all its tips, matched or not. There must be one. */
  Tree treeOfFile() {
    return requireNonNull(treeOfFile);
  }

  private static Tree root(
      TreeFile read, String file, DatasetOptions options, Consumer<Notice> notices) {
    if (options.midpoint && !options.outgroup.isEmpty()) {
      throw new InputException("--outgroup and --midpoint are both given.", "Choose one.");
    } else if (options.midpoint) {
      return Rooting.atMidpoint(read.tree(), file);
    } else if (!options.outgroup.isEmpty()) {
      return Rooting.byOutgroup(read.tree(), options.outgroup, file);
    }
    int children = Rooting.childrenOfRoot(read.tree());
    if (read.root() == TreeFile.Root.UNROOTED
        || (read.root() == TreeFile.Root.UNSTATED && children > 2)) {
      String sign =
          read.root() == TreeFile.Root.UNROOTED
              ? "the file says so"
              : "its root has " + children + " children";
      notices.accept(
          new Notice(
              Notice.Kind.UNROOTED_TREE,
              file
                  + " looks unrooted ("
                  + sign
                  + "). The root decides the ancestors, so if it is"
                  + " arbitrary, set it with --outgroup or --midpoint."));
    }
    return read.tree();
  }

  /** Returns the names of the features, in the order of the patterns. */
  public List<String> features() {
    return features;
  }

  /** Returns the pairs to fit, ordered by tip name. For the tree method, every edge. */
  public List<Observation> observations() {
    return observations;
  }

  /**
   * Returns the matched tree, its patterns and the fate of each edge; nothing if there is no tree.
   * Every node has a name of its own, and every inner node two children or more.
   */
  public Optional<Pruning> pruning() {
    return Optional.ofNullable(pruning);
  }

  /**
   * Returns, by feature, the chance of a 1 in those cells of a node that held a probability. Such a
   * cell is unknown in the pattern. It is empty for an inner node.
   */
  public Map<Integer, Double> probabilities(int node) {
    Profile profile =
        pruning == null ? null : profilesOfTips.get(pruning.states().tree().name(node));
    return profile == null ? Map.of() : Collections.unmodifiableMap(profile.probabilities());
  }

  /**
   * Returns the id of each of the {@link #observations} of data without a tree, and otherwise none.
   * A row with no id is called by its place among the rows of its table, as in {@code row12}.
   */
  public List<String> sampleNames() {
    return samples.stream().map(Map.Entry::getKey).toList();
  }

  Profile sample(int number) {
    return samples.get(number).getValue();
  }

  /** Returns the number of tips in the file, or 0 without a tree. */
  public int tips() {
    return tips;
  }

  /** Returns the number of rows in all the tables. */
  public int rows() {
    return rows;
  }

  /** Returns the number of tips that have a row. */
  public int matched() {
    return profilesOfTips.size();
  }

  /** Returns the files that were read, with their hashes. */
  public List<Provenance> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns the options in force: strings, numbers, booleans and lists of strings, by name. */
  public Map<String, Object> options() {
    return options;
  }
}

package org.accrue.pipeline.results.shards;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.TreeData;

/** Hashes of what a fit saw and found, whatever the files were called, to match shares by. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns the hash of named features and of pairs in any order. */
  public static String of(List<String> features, List<Observation> pairs) {
    Hasher hasher = names(features);
    pairs.stream().sorted().forEach(pair -> hasher.putString(pair.toString(), UTF_8));
    return hasher.hash().toString();
  }

  /** Returns the hash of named features and of a tree with its calls and priors. */
  public static String of(List<String> features, TreeData tree) {
    Hasher hasher = names(features);
    for (int node = 0; node < tree.nodes(); node++) {
      hasher.putInt(tree.parent(node)).putDouble(tree.length(node));
      for (int feature = 0; tree.isTip(node) && feature < tree.features(); feature++) {
        hasher.putChar(tree.calls(node).at(feature)).putDouble(tree.prior(node, feature));
      }
    }
    return hasher.hash().toString();
  }

  public static String of(Model model) {
    Hasher hasher = Hashing.sha256().newHasher();
    Arrays.stream(model.parameters()).forEach(hasher::putDouble);
    model.listedRates().values().forEach(row -> Arrays.stream(row).forEach(hasher::putDouble));
    return hasher.hash().toString();
  }

  private static Hasher names(List<String> features) {
    Hasher hasher = Hashing.sha256().newHasher().putInt(features.size());
    features.forEach(name -> hasher.putInt(name.length()).putString(name, UTF_8));
    return hasher;
  }

  /** Returns the hash of other hashes and of some labels. */
  public static String of(String hashes, List<String> labels) {
    return names(labels).putString(hashes, UTF_8).hash().toString();
  }
}

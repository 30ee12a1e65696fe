package org.accrue.pipeline.results.summary;

import com.google.gson.JsonElement;
import com.google.gson.reflect.TypeToken;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.pipeline.input.Provenance;

/** Every key of {@code summary.json}, as listed in docs/outputs.md. */
public final class Keys {
  private static final TypeToken<List<String>> STRINGS = new TypeToken<>() {};

  public static final Key<Integer> FORMAT = Key.of("format", Integer.class);
  public static final Key<String> VERSION = Key.of("version", String.class);
  public static final Key<List<String>> COMMAND = new Key<>("command", STRINGS);
  public static final Key<List<String>> PRUNE_COMMAND = new Key<>("pruneCommand", STRINGS);
  public static final Key<List<String>> FILES = new Key<>("files", STRINGS);
  public static final Key<List<Provenance>> INPUTS = new Key<>("inputs", new TypeToken<>() {});
  public static final Key<Map<String, JsonElement>> OPTIONS =
      new Key<>("options", new TypeToken<>() {});
  public static final Key<List<String>> WARNINGS = new Key<>("warnings", STRINGS);
  public static final Key<List<String>> FEATURES = new Key<>("features", STRINGS);
  public static final Key<Integer> OBSERVATIONS = Key.of("observations", Integer.class);
  public static final Key<Counts> COUNTS = Key.of("counts", Counts.class);
  public static final Key<String> METHOD = Key.of("method", String.class);
  public static final Key<String> MODEL = Key.of("model", String.class);
  public static final Key<Double> LOG_LIKELIHOOD = Key.of("logLikelihood", Double.class);
  public static final Key<Double> OBJECTIVE = Key.of("objective", Double.class);
  public static final Key<ConvergenceRecord> CONVERGENCE =
      Key.of("convergence", ConvergenceRecord.class);
  public static final Key<ShrinkageRecord> SHRINKAGE = Key.of("shrinkage", ShrinkageRecord.class);
  public static final Key<SamplingRecord> SAMPLING = Key.of("sampling", SamplingRecord.class);
  public static final Key<TreeProcess> TREE = Key.of("tree", TreeProcess.class);
  public static final Key<Summaries> SUMMARIES = Key.of("summaries", Summaries.class);
  public static final Key<BootstrapRecord> BOOTSTRAP = Key.of("bootstrap", BootstrapRecord.class);
  public static final Key<ShareRecord> SHARE = Key.of("share", ShareRecord.class);

  public static final Key<Boolean> PRUNED = Key.of("pruned", Boolean.class);
  public static final Key<PosteriorRecord> POSTERIOR = Key.of("posterior", PosteriorRecord.class);
  public static final Key<ChainShareRecord> CHAIN_SHARE =
      Key.of("chainShare", ChainShareRecord.class);

  public static final Key<ChainShareRecord> TREE_SHARE =
      Key.of("treeShare", ChainShareRecord.class);
  public static final Key<List<GroupRecord>> GROUPS = new Key<>("groups", new TypeToken<>() {});
  public static final Key<TreesRecord> TREES = Key.of("trees", TreesRecord.class);
  public static final Key<Double> ROOT_AGE = Key.of("rootAge", Double.class);

  private Keys() {}
}

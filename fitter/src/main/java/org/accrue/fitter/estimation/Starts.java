package org.accrue.fitter.estimation;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.search.Annealer;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;
import org.accrue.fitter.search.Penalised;
import org.accrue.fitter.search.SmoothLandscape;
import org.accrue.fitter.summary.Pathways;

/**
 * Several searches of one problem: the first from a plain guess and the others from random points,
 * each a short anneal and then a climb. Where climbs are quick and do not all reach one optimum,
 * more are made.
 */
final class Starts {
  /** Up to this many states an evaluation is quick enough for more and longer starts. */
  private static final double SMALL = 100_000;

  /** Ends whose effects are all this close are one optimum. */
  private static final double SAME = 0.02;

  private record Start(List<Double> annealing, Solution solution) {}

  final Solution best;
  final SearchRecord record;

  private final Problem problem;
  private final Penalty penalty;
  private final SearchSettings settings;

  /** Without shrinkage, model F owes nothing to order 2, which then only scatters the starts. */
  private final boolean freeFull;

  Starts(Problem problem, Penalty penalty, SearchSettings settings) {
    this.problem = problem;
    this.penalty = penalty;
    this.settings = settings;
    boolean full = settings.model() == ModelKind.FULL;
    freeFull = full && penalty.full() == 0;
    Workers workers = settings.workers().within(problem.bytes());
    boolean small = problem.states() <= SMALL;
    List<Start> starts = new ArrayList<>(workers.map("Climbing", small ? 8 : 4, this::search));
    // The first of the starts that reached each optimum stands for the others.
    List<Solution> optima = new ArrayList<>();
    starts.forEach(start -> place(start.solution, optima));
    if (small && !freeFull && optima.size() > 1) {
      int done = starts.size();
      starts.addAll(workers.map("Climbing from more starts", 16, more -> search(done + more)));
    }
    int[] reached = starts.stream().mapToInt(start -> place(start.solution, optima)).toArray();
    List<Solution> ends =
        full
            ? workers.map("Climbing model F", optima.size(), at -> finish(optima.get(at)))
            : optima;
    int winner = 0;
    for (int at = 1; at < ends.size(); at++) {
      winner = rank(ends.get(at)) > rank(ends.get(winner)) ? at : winner;
    }
    best = ends.get(winner);
    Map<String, List<Double>> stages = new LinkedHashMap<>();
    stages.put("annealing", starts.get(Ints.indexOf(reached, winner)).annealing);
    if (!freeFull) {
      stages.put("climb", best.order().trace());
    }
    if (full) {
      stages.put("full", best.last().trace());
    }
    record = describe(stages, ends, reached, winner);
  }

  private Start search(int number) {
    KeyedRandom random = new KeyedRandom(settings.seed(), KeyedRandom.Purpose.STARTS, number);
    double[] start = number == 0 ? problem.guess() : scatteredGuess(problem, random);
    boolean[] used = problem.family().terms().used();
    boolean[] fixed = new boolean[start.length];
    for (int at = 0; at < used.length; at++) {
      fixed[at] = !used[at];
    }
    Penalised objective = problem.objective(penalty);
    SmoothLandscape landscape = new SmoothLandscape(objective, start, fixed);
    double rate = settings.rate().orElse(problem.states() <= SMALL ? 1.15 : 2);
    double[] annealing = Annealer.run(landscape, rate, random.nextLong(), Progress.NONE);
    double tolerance = freeFull ? Double.POSITIVE_INFINITY : Tolerance.FINAL;
    Climb climb = Lbfgs.maximise(objective, landscape.best(), tolerance);
    return new Start(Doubles.asList(annealing), new Solution(climb, null));
  }

  static double[] scatteredGuess(Problem problem, KeyedRandom random) {
    Terms terms = problem.family().terms();
    double[] start = problem.guess();
    boolean[] used = terms.used();
    // Many small effects add up, so each is drawn the smaller the more there are.
    double scatter = 1.5 / Math.sqrt(terms.count());
    for (int at = 0; at < used.length; at++) {
      if (used[at]) {
        start[at] += (at < terms.features() ? 1.5 : scatter) * random.nextGaussian();
      }
    }
    return start;
  }

  private int place(Solution solution, List<Solution> optima) {
    double[] point = solution.order().point();
    for (int at = 0; at < optima.size(); at++) {
      double[] other = optima.get(at).order().point();
      if (converged(optima.get(at)) == converged(solution)
          && IntStream.range(0, problem.family().parameters())
              .allMatch(effect -> Math.abs(point[effect] - other[effect]) < SAME)) {
        return at;
      }
    }
    optima.add(solution);
    return optima.size() - 1;
  }

  private Solution finish(Solution first) {
    Climb full = problem.climbFull(first.order().point(), null, penalty, Tolerance.FINAL);
    return new Solution(first.order(), full);
  }

  /** Second stages that are shrunk toward different optima cannot be compared; first stages can. */
  private double rank(Solution solution) {
    return (freeFull ? solution.last() : solution.order()).value();
  }

  private double gradient(Solution solution) {
    return Math.max(solution.last().gradient(), freeFull ? 0 : solution.order().gradient());
  }

  private boolean converged(Solution solution) {
    return gradient(solution) <= Tolerance.FINAL;
  }

  private SearchRecord describe(
      Map<String, List<Double>> stages, List<Solution> ends, int[] reached, int winner) {
    double[] distances = new double[ends.size()];
    if (ends.size() > 1) {
      Pathways reference = Pathways.roughly(problem.model(best));
      Arrays.setAll(
          distances,
          at ->
              at == winner ? 0 : reference.distance(Pathways.roughly(problem.model(ends.get(at)))));
    }
    List<SearchRecord.End> starts =
        Arrays.stream(reached)
            .mapToObj(
                at ->
                    new SearchRecord.End(
                        rank(ends.get(at)), converged(ends.get(at)), distances[at]))
            .toList();
    int iterations = best.order().trace().size() - 1;
    iterations += best.full() == null ? 0 : best.last().trace().size() - 1;
    return new SearchRecord(stages, Tolerance.FINAL, gradient(best), iterations, starts);
  }
}

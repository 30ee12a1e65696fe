package org.accrue.fitter.likelihood.pairs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.likelihood.cube.Cover;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;

/**
 * Which sweeps equation 1 needs for a data set. An <em>approach</em> finds p(s) below some
 * ancestors; an <em>interval</em> goes on from one ancestor pattern to its descendants. Threads can
 * share a plan.
 */
public final class PairPlan {
  /** A descendant, as masks in its interval's cube. */
  record End(int observation, int ones, int unknown) {}

  /**
   * One sweep from an ancestor pattern.
   *
   * @param depth the number of the ancestor's ones
   * @param unknown the ancestor's unknown positions, as a mask in this cube
   * @param approachOnes its ones as a mask in the approach's cube
   * @param approachUnknown its unknown positions as a mask in the approach's cube
   */
  record Interval(
      int cube, int depth, int unknown, int approachOnes, int approachUnknown, List<End> ends) {}

  record Approach(int cube, List<Interval> intervals) {}

  private record Group(Cube cube, BitSet ancestor, List<Integer> observations) {}

  final List<Approach> approaches = new ArrayList<>();
  final Cubes cubes;
  final int observations;
  int approachWidth;
  int intervalWidth;
  private double states;

  /** Plans the sweeps, refusing an observation that is too wide. */
  public PairPlan(Observations data) {
    List<Observation> distinct = data.distinct();
    observations = distinct.size();
    cubes = new Cubes(data.features());
    for (Cover.Part<Group> part : Cover.of(groups(distinct), Group::ancestor)) {
      Cube approach = Cube.below(part.features());
      List<Interval> intervals = new ArrayList<>();
      for (Group group : part.items()) {
        intervals.add(interval(group, approach, distinct));
        intervalWidth = Math.max(intervalWidth, group.cube.width());
        states += Math.scalb(1.0, group.cube.width());
      }
      intervals.sort(Comparator.comparingInt(Interval::cube));
      approaches.add(new Approach(cubes.add(approach), intervals));
      approachWidth = Math.max(approachWidth, approach.width());
      states += Math.scalb(1.0, approach.width());
    }
  }

  private static List<Group> groups(List<Observation> distinct) {
    Map<Pattern, List<Integer>> byAncestor = new LinkedHashMap<>();
    for (int index = 0; index < distinct.size(); index++) {
      Observation pair = distinct.get(index);
      Cube.checkWidth(pair.descendant());
      byAncestor.computeIfAbsent(pair.ancestor(), unused -> new ArrayList<>()).add(index);
    }
    List<Group> groups = new ArrayList<>();
    byAncestor.forEach(
        (ancestor, members) -> {
          BitSet ones = ancestor.ones();
          for (Cover.Part<Integer> part :
              Cover.of(
                  members, at -> Cube.without(distinct.get(at).descendant().support(), ones))) {
            // An unknown of the ancestor that is 0 in all these descendants was 0 already.
            BitSet reach = Cube.common(ancestor.support(), part.features());
            reach.or(ones);
            if (reach.cardinality() <= Cube.MAX_WIDTH) {
              groups.add(new Group(new Cube(ones, part.features()), reach, part.items()));
            } else {
              part.items().forEach(at -> groups.add(alone(distinct.get(at), at)));
            }
          }
        });
    return groups;
  }

  private static Group alone(Observation pair, int index) {
    BitSet ones = pair.ancestor().ones();
    BitSet support = pair.descendant().support();
    BitSet reach = Cube.common(pair.ancestor().support(), support);
    return new Group(new Cube(ones, Cube.without(support, ones)), reach, List.of(index));
  }

  private Interval interval(Group group, Cube approach, List<Observation> distinct) {
    Cube cube = group.cube;
    List<End> ends = new ArrayList<>();
    for (int index : group.observations) {
      Pattern descendant = distinct.get(index).descendant();
      int ones = cube.mask(descendant.ones());
      ends.add(new End(index, ones, cube.mask(descendant.support()) ^ ones));
    }
    int approachOnes = approach.mask(cube.base());
    return new Interval(
        cubes.add(cube),
        cube.base().cardinality(),
        cube.mask(group.ancestor),
        approachOnes,
        approach.mask(group.ancestor) ^ approachOnes,
        ends);
  }

  /** Returns the cubes on which rates are needed. */
  public Cubes cubes() {
    return cubes;
  }

  /** Returns the number of states that one evaluation visits. */
  public double states() {
    return states;
  }

  /** Returns the bytes that one thread's sweeps need. */
  public double bytes() {
    return 1.2 * (CubeTable.bytes(approachWidth) + CubeTable.bytes(intervalWidth));
  }
}

package org.accrue.pipeline.report.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArrowsTest {
  private static boolean reaches(
      Arrows arrows, Arrows.Box from, Arrows.Box to, Arrows.Arrow without) {
    return arrows.arrows.stream()
        .anyMatch(
            arrow ->
                !arrow.equals(without)
                    && arrow.from().equals(from)
                    && (arrow.to().equals(to) || reaches(arrows, arrow.to(), to, without)));
  }

  private static Arrows.Box boxOf(Arrows arrows, int feature) {
    return arrows.boxes.stream()
        .filter(box -> box.features().contains(feature))
        .findFirst()
        .orElseThrow();
  }

  @Property(tries = 200, seed = "1")
  void everyOrderingFollowsFromTheArrowsAndNoArrowFromTheOthers(@ForAll long seed) {
    Random random = new Random(seed);
    Set<List<Integer>> firm = new HashSet<>();
    random
        .ints(12, 0, 49)
        .filter(pair -> pair / 7 < pair % 7)
        .forEach(pair -> firm.add(List.of(pair / 7, pair % 7)));
    BiPredicate<Integer, Integer> stands = (first, second) -> firm.contains(List.of(first, second));
    List<Integer> features = IntStream.range(0, 7).boxed().toList();
    assertThat(Arrows.sorted(features, stands)).isEqualTo(features);
    List<Integer> shuffled = new ArrayList<>(features);
    Collections.shuffle(shuffled, random);
    Arrows arrows = new Arrows(Arrows.sorted(shuffled, stands), stands);
    List<Integer> drawn = arrows.boxes.stream().flatMap(box -> box.features().stream()).toList();
    assertThat(arrows.onlyImplied)
        .containsExactlyInAnyOrderElementsOf(
            Lists.cartesianProduct(drawn, drawn).stream()
                .filter(
                    pair ->
                        !firm.contains(pair)
                            && reaches(
                                arrows,
                                boxOf(arrows, pair.get(0)),
                                boxOf(arrows, pair.get(1)),
                                null))
                .toList());
    for (List<Integer> pair : firm) {
      assertThat(reaches(arrows, boxOf(arrows, pair.get(0)), boxOf(arrows, pair.get(1)), null))
          .isTrue();
    }
    for (Arrows.Arrow arrow : arrows.arrows) {
      assertThat(reaches(arrows, arrow.from(), arrow.to(), arrow)).isFalse();
      assertThat(arrow.to().depth()).isGreaterThan(arrow.from().depth());
      assertThat(firm)
          .containsAll(Lists.cartesianProduct(arrow.from().features(), arrow.to().features()));
    }
  }
}

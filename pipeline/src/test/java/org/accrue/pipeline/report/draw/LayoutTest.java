package org.accrue.pipeline.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.pipeline.report.Reports;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Property(tries = 50, seed = "1")
  void pathsThatShareOnlyTheirEndsNeverCross(@ForAll long seed) {
    List<List<String>> paths =
        List.of(
            List.of("0000", "1000", "1100", "1110", "1111"),
            List.of("0000", "0100", "0110", "0111", "1111"),
            List.of("0000", "0010", "0011", "1011", "1111"),
            List.of("0000", "0001", "1001", "1101", "1111"));
    List<List<String>> edges = new ArrayList<>();
    for (List<String> path : paths) {
      for (int step = 0; step < 4; step++) {
        edges.add(path.subList(step, step + 2));
      }
    }
    Collections.shuffle(edges, new Random(seed));
    Layers layers = new Layers(4);
    edges.forEach(edge -> layers.join(edge.get(0), edge.get(1), 1));
    layers.arrange(400);
    for (List<String> one : paths) {
      for (List<String> other : paths) {
        boolean left = layers.x(one.get(1)) < layers.x(other.get(1));
        for (int depth = 1; depth < 4; depth++) {
          assertThat(layers.x(one.get(depth))).isBetween(0.0, 400.0);
          assertThat(layers.x(other.get(depth)) - layers.x(one.get(depth)) > 99).isEqualTo(left);
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void edgeLabelsNeverOverlap(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int edges) {
    Random random = new Random(seed);
    double[] tops = random.doubles(edges, 50, 550).toArray();
    double[] bottoms = random.doubles(edges, 50, 550).toArray();
    double[] halves = random.doubles(edges, 5, 40).toArray();
    double[] places = EdgeLabels.place(tops, bottoms, halves, 600, 80);
    assertThat(places[0]).isBetween(0.0, 1.0);
    for (int one = 0; one < edges; one++) {
      for (int other = 0; other < one; other++) {
        double across =
            tops[one]
                + places[one] * (bottoms[one] - tops[one])
                - tops[other]
                - places[other] * (bottoms[other] - tops[other]);
        double down = 80 * (places[one] - places[other]);
        assertThat(
                Math.abs(across) < halves[one] + halves[other]
                    && Math.abs(down) < EdgeLabels.HEIGHT)
            .isFalse();
      }
    }
  }

  @Test
  void shortenedNamesFitStayDistinctAndKeepWholeCharacters() {
    assertThat(Labels.shorten(Reports.AWKWARD_NAMES)).doesNotHaveDuplicates();
    assertThat(Labels.shorten(List.of("INH", "RIF"))).containsExactly("INH", "RIF");
    String label = Labels.shorten("𝔸".repeat(50), 100, 10);
    assertThat(label).matches("𝔸+…𝔸+");
    assertThat(Labels.width(label, 10)).isBetween(80.0, 100.0);
  }

  @Test
  void anAxisEndsOnRoundNumbersEvenForASingleValue() {
    Axis axis = Axis.of(0.13, 0.87, 0, 400);
    assertThat(List.of(axis.at(0), axis.at(1))).containsExactly(0.0, 400.0);
    assertThat(Axis.of(-7, -7, 0, 400).at(-7)).isBetween(0.0, 400.0);
  }
}

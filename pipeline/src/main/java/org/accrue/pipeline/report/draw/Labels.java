package org.accrue.pipeline.report.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Measures and shortens names without a font, erring on the wide side of common sans-serifs. */
public final class Labels {
  /** The room for a name beside an axis. */
  static final double WIDEST = 220;

  private static final char ISOLATE = 0x2068;
  private static final char END_ISOLATE = 0x2069;

  private Labels() {}

  public static double width(String text, double size) {
    double ems = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      ems += ems(text.codePointAt(at));
    }
    return ems * size;
  }

  private static double ems(int point) {
    if (point < 128) {
      if ("iljI.,:;'| ".indexOf(point) >= 0) {
        return 0.31;
      } else if ("tfr()[]-/!".indexOf(point) >= 0) {
        return 0.41;
      } else if ("mwMW@%".indexOf(point) >= 0) {
        return 0.96;
      }
      return "<>=+&#~".indexOf(point) >= 0 ? 0.84 : point >= 'A' && point <= 'Z' ? 0.73 : 0.63;
    }
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    return point > 0xFFFF ? 1.3 : point >= 0x900 ? 1.02 : 0.74;
  }

  /** Cuts the middle out of a long name, since names that are alike differ at one end. */
  public static String shorten(String name, double room, double size) {
    if (width(name, size) <= room) {
      return name;
    }
    int[] points = name.codePoints().toArray();
    double spare = room / size - ems('…');
    int head = 0;
    int tail = points.length;
    while (head < tail) {
      boolean fromHead = head <= points.length - tail;
      spare -= ems(points[fromHead ? head : tail - 1]);
      if (spare < 0) {
        break;
      }
      head += fromHead ? 1 : 0;
      tail -= fromHead ? 0 : 1;
    }
    return new String(points, 0, head) + "…" + new String(points, tail, points.length - tail);
  }

  /** Shortens names, and numbers them all from 1 if two would look the same. */
  public static List<String> shorten(List<String> names) {
    List<String> labels = new ArrayList<>();
    for (String name : names) {
      labels.add(shorten(name, WIDEST, Svg.FONT));
    }
    if (new HashSet<>(labels).size() < labels.size()) {
      for (int at = 0; at < labels.size(); at++) {
        labels.set(at, "[" + (at + 1) + "] " + labels.get(at));
      }
    }
    return labels;
  }

  /** Fences off a right-to-left name, which would otherwise reverse the order of its neighbours. */
  public static String isolate(String name) {
    for (int at = 0; at < name.length(); at++) {
      switch (Character.getDirectionality(name.codePointAt(at))) {
        case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
            Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC,
            Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
            Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE -> {
          return ISOLATE + name + END_ISOLATE;
        }
        default -> {}
      }
    }
    return name;
  }
}

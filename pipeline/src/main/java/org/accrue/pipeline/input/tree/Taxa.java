package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.accrue.pipeline.input.Names;

/** Resolves the label of a Nexus tip: a key of TRANSLATE, else a name, else a taxon's number. */
final class Taxa implements NewickScanner.Translation {
  private final Cursor cursor;
  private final List<String> taxa;
  private final Map<String, String> translations;
  private final Set<String> names;

  /** Nexus ignores letter case. This holds "" for a key that several taxa share. */
  private final Map<String, String> byKey = new HashMap<>();

  private boolean numberAsName;
  private boolean numberAsPosition;
  private final Set<String> translated = new HashSet<>();

  Taxa(Cursor cursor, List<String> taxa, Map<String, String> translations) {
    this.cursor = cursor;
    this.taxa = taxa;
    this.translations = translations;
    this.names = new HashSet<>(taxa);
    names.addAll(translations.values());
    names.forEach(
        name ->
            byKey.merge(
                key(name),
                name,
                (one, other) ->
                    Names.looseKey(one).equals(Names.looseKey(other))
                        ? Collections.min(List.of(one, other))
                        : ""));
  }

  private static String key(String name) {
    return Names.looseKey(name).toLowerCase(Locale.ROOT);
  }

  /**
   * A TRANSLATE that leaves a number out may mean the taxon at that place, if it names it nowhere.
   */
  private boolean isOnlyByPosition(String number) {
    if (translated.isEmpty()) {
      translations.values().forEach(name -> translated.add(key(name)));
    }
    return !translated.contains(key(taxa.get(Integer.parseInt(number) - 1)));
  }

  @Override
  public String name(String label, int position) {
    String name = translations.get(label);
    Integer number = Ints.tryParse(label);
    boolean inRange = number != null && number >= 1 && number <= taxa.size();
    if (name != null) {
      return name;
    } else if (names.contains(label)) {
      numberAsName |= inRange && !taxa.get(Integer.parseInt(label) - 1).equals(label);
      name = label;
    } else if (!byKey.getOrDefault(key(label), "").isEmpty()) {
      String known = byKey.getOrDefault(key(label), "");
      name = Names.looseKey(known).equals(Names.looseKey(label)) ? label : known;
    } else if (!translations.isEmpty() && !(inRange && isOnlyByPosition(label))) {
      throw cursor.refusalAt(position, quote(label) + " is not in TRANSLATE.", "Add it there.");
    } else if (number == null || taxa.isEmpty()) {
      name = label;
    } else if (inRange) {
      numberAsPosition = true;
      name = taxa.get(number - 1);
    } else {
      throw cursor.refusalAt(position, quote(label) + " is not in TAXLABELS.", "Add it there.");
    }
    if (numberAsName && numberAsPosition) {
      throw cursor.refusalAt(
          position,
          "Some numbers in the tree are names in TAXLABELS, and others can only be positions there.",
          "Add a TRANSLATE command, or export the tree with names.");
    }
    return name;
  }
}

package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves the label of a Nexus tip: a key of TRANSLATE, else a name, else a taxon's number. */
final class Taxa implements NewickScanner.Translation {
  private final Cursor cursor;
  private final List<String> taxa;
  private final Map<String, String> translations;
  private final Set<String> names;
  private boolean numberAsName;
  private boolean numberAsPosition;

  Taxa(Cursor cursor, List<String> taxa, Map<String, String> translations) {
    this.cursor = cursor;
    this.taxa = taxa;
    this.translations = translations;
    this.names = new HashSet<>(taxa);
    names.addAll(translations.values());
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
    } else if (!translations.isEmpty()) {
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

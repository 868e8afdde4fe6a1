package org.refscope.codec.study.experiments.sandbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.StructureScript;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.Script;

/**
 * A valid structure with hierarchies, open and closed GOPs, every kind of picture and every
 * command.
 */
record RandomStructure(String text, int references) {
  private static final int TRIES = 6;
  private static final List<String> STARTS =
      List.of("R0", "R0[long=0]", "R1 b0", "R0[limit=1]", "R3[long=0] B1 b0 p2");

  static RandomStructure of(int seed) {
    Random random = new Random(seed * 7919L + 1);
    int references = 1 + random.nextInt(random.nextInt(4) == 0 ? 16 : 6);
    RandomStructure grown =
        new RandomStructure(
            STARTS.get(random.nextInt(references > 1 ? STARTS.size() : 3)), references);
    for (int groups = 2 + random.nextInt(10); groups > 0; groups--) {
      for (int attempt = 0; attempt < TRIES; attempt++) {
        RandomStructure longer = grown.withGroup(random);
        if (longer.isValid()) {
          grown = longer;
          break;
        }
      }
    }
    return grown;
  }

  Script script() {
    return new StructureScript(
            Switches.USUAL.with(Switch.REFERENCES, references).withStructure(text))
        .script();
  }

  private boolean isValid() {
    try {
      return !script().steps().isEmpty();
    } catch (Refusal refusal) {
      return false;
    }
  }

  /** The next few display numbers, as a hierarchy or in any order. */
  private RandomStructure withGroup(Random random) {
    List<Script.Step> steps = script().steps();
    int first = steps.size();
    int last = first + (random.nextInt(3) == 0 ? 0 : random.nextInt(8));
    List<Integer> order = new ArrayList<>(List.of(last));
    addHierarchy(order, first, last - 1);
    if (random.nextInt(4) == 0) {
      Collections.shuffle(order, random);
    }
    List<Integer> known = new ArrayList<>();
    steps.get(first - 1).after().forEach(stored -> known.add(stored.display()));
    StringBuilder longer = new StringBuilder(text);
    for (int display : order) {
      String[] letters =
          (display == last ? "P P P P B I R R S" : "B B B b b b P p BI s s>").split(" ");
      String letter = letters[random.nextInt(letters.length)];
      longer.append(letter.equals("s>") ? " s" + display + ">" : " " + letter + display);
      if (letter.matches("[RIPBS]")) {
        if (random.nextInt(display == last ? 2 : 6) == 0) {
          longer.append(commands(random, known));
        }
        known.add(display);
      }
    }
    return new RandomStructure(longer.toString(), references);
  }

  private String commands(Random random, List<Integer> known) {
    StringJoiner commands = new StringJoiner(" ", "[", "]");
    for (int left = 1 + random.nextInt(5) / 2; left > 0; left--) {
      int picture = known.get(random.nextInt(known.size()));
      int index = random.nextInt(references);
      commands.add(
          switch (random.nextInt(9)) {
            case 0, 1 -> "drop=" + picture;
            case 2, 3 -> "promote=" + picture + ":" + index;
            case 4 -> "limit=" + random.nextInt(references + 2);
            case 5 -> "clear";
            default -> "long=" + index;
          });
    }
    return commands.toString();
  }

  private static void addHierarchy(List<Integer> order, int first, int last) {
    if (first <= last) {
      int middle = (first + last) / 2;
      order.add(middle);
      addHierarchy(order, first, middle - 1);
      addHierarchy(order, middle + 1, last);
    }
  }
}

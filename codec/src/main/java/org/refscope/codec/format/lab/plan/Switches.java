package org.refscope.codec.format.lab.plan;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Tools;

/** A value for every {@link Switch}, and perhaps a structure written by hand. Never changed. */
public final class Switches {
  public static final Switches USUAL = new Switches(Map.of(), List.of());

  private static final int WRITTEN_REFERENCES = 4;
  private static final int BI_PATTERN_B_FRAMES = 3;

  /** The most references in a hierarchy of up to so many B pictures. */
  private static final int[] REFERENCES_BY_B_FRAMES = {0, 0, 1, 1, 2, 3, 3, 3};

  private final Map<Switch, String> values;
  private final List<Planned> structure;

  private Switches(Map<Switch, String> values, List<Planned> structure) {
    this.values = values;
    this.structure = structure;
  }

  public Switches with(Switch name, Object value) {
    Map<Switch, String> changed = new EnumMap<>(Switch.class);
    changed.putAll(values);
    changed.put(name, name.checked(value.toString()));
    return new Switches(changed, structure);
  }

  /** The structure decides types, order and marking, in place of the switches that do. */
  public Switches withStructure(String text) {
    return new Switches(values, StructureText.parse(text));
  }

  public String get(Switch name) {
    return values.getOrDefault(name, name.usual());
  }

  public boolean is(Switch name, String value) {
    return get(name).equals(name.checked(value));
  }

  public int number(Switch name) {
    return Integer.parseInt(get(name));
  }

  /** How many frames are encoded, of a clip that has {@code available}. */
  public int framesOf(int available) {
    if (structure.size() > available) {
      throw new Refusal(
          "the structure has "
              + structure.size()
              + " pictures, but the source has only "
              + available
              + " frames");
    }
    return structure.isEmpty() ? available : structure.size();
  }

  /**
   * The stream's header. Throws {@link Refusal} if the switches or the structure are impossible.
   */
  public SequenceHeader sequenceFor(SequenceHeader.Video video) {
    Optional<String> badSize = video.refusal();
    if (badSize.isPresent()) {
      throw new Refusal(badSize.get());
    }
    Tools tools =
        new Tools(
            choice(Switch.ORDER_CODING, Tools.OrderCoding.class),
            number(Switch.LAYERS),
            // Base representations are stored if any key picture is predicted from them.
            structure.stream()
                    .anyMatch(picture -> picture.hints().from() == Tools.KeyReference.BASE)
                ? Tools.KeyReference.BASE
                : keyReference(),
            choice(Switch.NUMBERING, Tools.Numbering.class),
            choice(Switch.DIRECT, Tools.DirectRule.class),
            is(Switch.RECONSTRUCTION_VECTORS, "on"));
    int asked = number(Switch.REFERENCES);
    if (!structure.isEmpty()) {
      int references = asked == 0 ? WRITTEN_REFERENCES : asked;
      SequenceHeader roomy =
          new SequenceHeader(video, references, SequenceHeader.MAX_REORDER_DEPTH, tools);
      return new SequenceHeader(
          video, references, StructureCheck.reorderDepth(structure, roomy, this), tools);
    }
    int needed = longTermCap() + leastShortTermRoom();
    if (asked != 0 && asked < needed) {
      throw new Refusal(
          "--references "
              + asked
              + " is too few: "
              + bFrames()
              + " B pictures in a row and "
              + longTermCap()
              + " long-term pictures need "
              + needed);
    }
    int hierarchyDepth = Integer.SIZE - Integer.numberOfLeadingZeros(bFrames());
    return new SequenceHeader(video, longTermCap() + shortTermRoom(), hierarchyDepth, tools);
  }

  /** The pictures in decode order. {@code lastUse} says when a long-term picture was last used. */
  public Iterator<Planned> schedule(Lookahead frames, IntUnaryOperator lastUse) {
    return structure.isEmpty() ? new Scheduler(this, frames, lastUse) : structure.iterator();
  }

  Tools.KeyReference keyReference() {
    return choice(Switch.KEY_REFERENCE, Tools.KeyReference.class);
  }

  /** How many of the pictures displayed before a refresh picture are to be BI pictures. */
  int leadingBi() {
    return is(Switch.BI, "leading") && is(Switch.REFRESH, "deferred")
        ? Math.min(bFrames(), number(Switch.LEADING_BI))
        : 0;
  }

  /** The room in the buffer that long-term pictures never take. */
  int shortTermRoom() {
    int asked = number(Switch.REFERENCES);
    return asked > 0
        ? asked - longTermCap()
        : Math.max(leastShortTermRoom(), longTermCap() > 0 ? 2 * groupReferences() : 0);
  }

  /** The most references in an anchor and the B pictures before it. */
  int groupReferences() {
    return 1 + (is(Switch.BI, "on") ? 0 : REFERENCES_BY_B_FRAMES[bFrames()]);
  }

  /** A group's first reference must outlast the references of that group and the next. */
  private int leastShortTermRoom() {
    return 2 * Math.max(1, (bFrames() + 2) / 2);
  }

  List<Planned> structure() {
    return structure;
  }

  boolean isWritten() {
    return !structure.isEmpty();
  }

  int bFrames() {
    return is(Switch.BI, "on")
        ? Math.min(BI_PATTERN_B_FRAMES, number(Switch.B_FRAMES))
        : number(Switch.B_FRAMES);
  }

  int longTermCap() {
    return is(Switch.SCENE_MEMORY, "on") ? number(Switch.LONG_TERM_CAP) : 0;
  }

  private <T extends Enum<T>> T choice(Switch name, Class<T> type) {
    return Enum.valueOf(type, get(name).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}

package org.refscope.codec.model;

import java.util.List;

/**
 * What one frame header did to a buffer of numbered slots.
 *
 * @param shown whether the header asks for a picture to be shown
 * @param showsPicture the earlier picture that it shows, or {@link Slots#NO_PICTURE}
 * @param orderHint its picture's order hint as coded, or {@link #NO_ORDER_HINT}
 * @param before the slots that it is decoded with
 * @param after the slots once it is done
 * @param bindings the slot behind each reference name; none for an intra picture
 * @param inherited what it takes from earlier pictures besides samples
 * @param events each change, in order
 */
public record SlotStep(
    boolean shown,
    int showsPicture,
    int orderHint,
    Slots before,
    Slots after,
    List<Binding> bindings,
    List<Inheritance> inherited,
    List<SlotEvent> events)
    implements BufferStep {
  public static final int NO_ORDER_HINT = -1;

  /**
   * A reference name, and where it points.
   *
   * @param name the reference name, such as "GOLDEN"
   * @param slot the slot that it points to
   * @param signBias whether the reference counts as lying in the future
   */
  public record Binding(String name, int slot, boolean signBias) {}

  public SlotStep {
    bindings = List.copyOf(bindings);
    inherited = List.copyOf(inherited);
    events = List.copyOf(events);
  }

  /** The picture behind a reference name, or {@link Slots#NO_PICTURE}. */
  public int pictureOf(Binding binding) {
    return before.pictureIn(binding.slot());
  }

  /** The reference names that point to a slot. */
  public List<String> namesOf(int slot) {
    return bindings.stream().filter(binding -> binding.slot() == slot).map(Binding::name).toList();
  }

  /** Whether the header puts a picture into a slot, its own or an earlier one. */
  public boolean refreshes(int slot) {
    return events.stream()
        .anyMatch(
            event ->
                (event.change() == SlotEvent.Change.STORED
                        || event.change() == SlotEvent.Change.COPIED)
                    && (event.slotMask() >> slot & 1) != 0);
  }

  @Override
  public List<Held> heldBefore() {
    return before.held();
  }

  @Override
  public List<Held> heldAfter() {
    return after.held();
  }

  @Override
  public List<Link> links() {
    return bindings.stream()
        .filter(binding -> pictureOf(binding) != Slots.NO_PICTURE)
        .map(binding -> new Link(binding.name(), pictureOf(binding), Structure.FRAME))
        .toList();
  }

  @Override
  public boolean showsInDecodeOrder() {
    return true;
  }

  @Override
  public Fullness fullness() {
    List<Held> held = heldAfter();
    return new Fullness(
        (int) held.stream().map(Held::picture).distinct().count(), after.count(),
        (int) held.stream().filter(Held::isReference).map(Held::picture).distinct().count(),
            after.count());
  }
}

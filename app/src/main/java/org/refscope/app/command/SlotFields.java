package org.refscope.app.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;

/** The fields of {@code pictures} for a codec with slots. For any other they are null. */
final class SlotFields {

  private SlotFields() {}

  static void addTo(Map<String, @Nullable Object> fields, Picture picture, PictureNames names) {
    Optional<SlotStep> step =
        picture.buffer() instanceof SlotStep slots ? Optional.of(slots) : Optional.empty();
    Optional<List<SlotStep.Binding>> bindings = step.map(SlotStep::bindings);
    fields.put("shown", step.map(SlotStep::shown).orElse(null));
    fields.put("showsPicture", step.map(known -> pictureOrNull(known.showsPicture())).orElse(null));
    fields.put(
        "orderHint",
        step.map(SlotStep::orderHint).filter(hint -> hint != SlotStep.NO_ORDER_HINT).orElse(null));
    fields.put(
        "references",
        each(bindings, binding -> pictureOrNull(step.orElseThrow().pictureOf(binding))));
    fields.put("referenceSlots", each(bindings, SlotStep.Binding::slot));
    fields.put("signBias", each(bindings, SlotStep.Binding::signBias));
    fields.put(
        "slots",
        each(
            step.map(known -> known.after().contents()),
            content -> pictureOrNull(content.picture())));
    fields.put("inherits", step.map(SlotFields::inherited).orElse(null));
    fields.put("slotEvents", each(step.map(SlotStep::events), event -> ofEvent(event, names)));
  }

  private static Map<String, Set<Integer>> inherited(SlotStep step) {
    Map<String, Set<Integer>> pictures = new LinkedHashMap<>();
    for (Inheritance inheritance : step.inherited()) {
      pictures
          .computeIfAbsent(Words.hyphenated(inheritance.state()), state -> new LinkedHashSet<>())
          .add(inheritance.picture());
    }
    return pictures;
  }

  private static Map<String, @Nullable Object> ofEvent(SlotEvent event, PictureNames names) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("change", Words.hyphenated(event.change()));
    fields.put("picture", event.picture());
    fields.put("slots", event.slotNumbers());
    fields.put("cause", event.cause().term());
    fields.put("clause", event.cause().clause());
    fields.put("text", names.in(event.sentence()));
    return fields;
  }

  /** A field of each item; null if there is no list. */
  private static <T> @Nullable List<@Nullable Object> each(
      Optional<List<T>> items, Function<T, @Nullable Object> field) {
    if (items.isEmpty()) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(items.get().size());
    items.get().forEach(item -> values.add(field.apply(item)));
    return values;
  }

  private static @Nullable Integer pictureOrNull(int picture) {
    return picture == Slots.NO_PICTURE ? null : picture;
  }
}

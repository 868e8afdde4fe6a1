package org.refscope.app.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
  private static final List<String> NAMES =
      List.of(
          "shown",
          "showsPicture",
          "orderHint",
          "references",
          "referenceSlots",
          "signBias",
          "slots",
          "inherits",
          "slotEvents");

  private SlotFields() {}

  static void addTo(Map<String, @Nullable Object> fields, Picture picture, PictureNames names) {
    if (!(picture.buffer() instanceof SlotStep step)) {
      NAMES.forEach(name -> fields.put(name, null));
      return;
    }
    fields.put("shown", step.shown());
    fields.put("showsPicture", pictureOrNull(step.showsPicture()));
    fields.put("orderHint", step.orderHint() == SlotStep.NO_ORDER_HINT ? null : step.orderHint());
    fields.put(
        "references", each(step.bindings(), binding -> pictureOrNull(step.pictureOf(binding))));
    fields.put("referenceSlots", each(step.bindings(), SlotStep.Binding::slot));
    fields.put("signBias", each(step.bindings(), SlotStep.Binding::signBias));
    fields.put("slots", each(step.after().contents(), content -> pictureOrNull(content.picture())));
    fields.put("inherits", inherited(step));
    fields.put("slotEvents", each(step.events(), event -> ofEvent(event, names)));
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

  private static <T> List<@Nullable Object> each(
      List<T> items, Function<T, @Nullable Object> field) {
    List<@Nullable Object> values = new ArrayList<>(items.size());
    items.forEach(item -> values.add(field.apply(item)));
    return values;
  }

  private static @Nullable Integer pictureOrNull(int picture) {
    return picture == Slots.NO_PICTURE ? null : picture;
  }
}

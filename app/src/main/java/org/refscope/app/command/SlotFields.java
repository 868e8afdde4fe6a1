package org.refscope.app.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        picture.buffer() instanceof SlotStep own ? Optional.of(own) : Optional.empty();
    fields.put("shown", step.map(SlotStep::shown).orElse(null));
    fields.put("showsPicture", step.map(known -> pictureOrNull(known.showsPicture())).orElse(null));
    fields.put(
        "orderHint",
        step.map(SlotStep::orderHint).filter(hint -> hint != SlotStep.NO_ORDER_HINT).orElse(null));
    fields.put(
        "references",
        step.map(known -> pictures(known.bindings().stream().mapToInt(known::pictureOf)))
            .orElse(null));
    fields.put(
        "referenceSlots",
        step.map(known -> known.bindings().stream().map(SlotStep.Binding::slot).toList())
            .orElse(null));
    fields.put(
        "signBias",
        step.map(known -> known.bindings().stream().map(SlotStep.Binding::signBias).toList())
            .orElse(null));
    fields.put(
        "slots",
        step.map(
                known ->
                    pictures(known.after().contents().stream().mapToInt(Slots.Content::picture)))
            .orElse(null));
    fields.put("inherits", step.map(SlotFields::inherited).orElse(null));
    fields.put(
        "slotEvents",
        step.map(known -> known.events().stream().map(event -> ofEvent(event, names)).toList())
            .orElse(null));
  }

  private static Map<String, List<Integer>> inherited(SlotStep step) {
    return step.inherited().stream()
        .collect(
            Collectors.groupingBy(
                each -> Words.hyphenated(each.state()),
                LinkedHashMap::new,
                Collectors.collectingAndThen(
                    Collectors.mapping(
                        Inheritance::picture, Collectors.toCollection(LinkedHashSet::new)),
                    List::copyOf)));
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

  private static List<@Nullable Integer> pictures(IntStream numbers) {
    List<@Nullable Integer> pictures = new ArrayList<>();
    numbers.forEach(number -> pictures.add(pictureOrNull(number)));
    return pictures;
  }

  private static @Nullable Integer pictureOrNull(int picture) {
    return picture == Slots.NO_PICTURE ? null : picture;
  }
}

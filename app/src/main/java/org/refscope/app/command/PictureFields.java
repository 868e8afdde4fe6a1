package org.refscope.app.command;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** The fields that {@code pictures} prints for one picture. What a codec does not tell is null. */
final class PictureFields {
  private PictureFields() {}

  static Map<String, @Nullable Object> of(VideoStream stream, Picture picture) {
    StreamIndex index = stream.index();
    PictureNames names = index.names();
    Optional<MarkingStep> step = Optional.ofNullable(picture.marking());
    int frame = index.frameOf(picture.number());
    long offset = picture.location().offsetBytes();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("decode", picture.number());
    fields.put("display", frame == StreamIndex.NOT_SHOWN ? null : frame);
    fields.put("poc", step.map(MarkingStep::poc).orElse(null));
    fields.put("type", picture.type() == null ? null : picture.type().name());
    fields.put("kind", picture.kind());
    fields.put("structure", picture.structure().label());
    fields.put("bytes", picture.location().sizeBytes());
    fields.put("offset", offset < 0 ? null : offset);
    fields.put("temporalId", picture.layering().temporalId());
    fields.put(
        "layers",
        picture.layering().layers().stream()
            .map(layer -> List.of(layer.dependency(), layer.quality()))
            .toList());
    fields.put("decodable", picture.access().decodable());
    fields.put("randomAccess", picture.access().randomAccess());
    fields.put("displayFields", picture.cadence().fields());
    fields.put(
        "timeUs",
        frame == StreamIndex.NOT_SHOWN || !stream.hasTiming() ? null : index.timeUs(frame));
    fields.put("list0", step.map(known -> known.firstLists().list0().pocs()).orElse(null));
    fields.put("list1", step.map(known -> known.firstLists().list1().pocs()).orElse(null));
    fields.put("shortTerm", step.map(known -> known.after().pocs(Marking.SHORT_TERM)).orElse(null));
    fields.put("longTerm", step.map(known -> known.after().pocs(Marking.LONG_TERM)).orElse(null));
    fields.put("baseRepresentation", step.map(known -> known.after().basePocs()).orElse(null));
    fields.put("waiting", step.map(known -> known.after().waitingPocs()).orElse(null));
    fields.put(
        "events",
        step.map(known -> eventsOf(known, requireNonNull(picture.buffer()), names)).orElse(null));
    fields.put(
        "problems",
        index.problemsOf(picture.number()).stream().map(Problem::message).map(names::in).toList());
    Map<String, List<Integer>> sets = new LinkedHashMap<>();
    picture.referenceSets().forEach(set -> sets.put(set.term(), set.pocs()));
    fields.put("referenceSets", sets);
    fields.put("needs", picture.needs());
    Optional<Area> size = Optional.ofNullable(picture.format()).map(FrameFormat::crop);
    fields.put("spatialId", picture.layering().spatialId());
    fields.put("width", size.map(Area::width).orElse(null));
    fields.put("height", size.map(Area::height).orElse(null));
    SlotFields.addTo(fields, picture, names);
    fields.put("name", names.of(picture.number()));
    return fields;
  }

  /** The fields are those of marking for anchors too, but the text is in the codec's own words. */
  private static List<Map<String, @Nullable Object>> eventsOf(
      MarkingStep marking, BufferStep own, PictureNames names) {
    return IntStream.range(0, marking.events().size())
        .mapToObj(i -> ofEvent(marking.events().get(i), names.in(own.events().get(i).sentence())))
        .toList();
  }

  private static Map<String, @Nullable Object> ofEvent(MarkingEvent event, String text) {
    BufferEntry entry = event.entry();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("change", Words.hyphenated(event.change()));
    fields.put(
        "poc",
        entry != null && entry.role() != BufferEntry.Role.GAP ? entry.poc(event.part()) : null);
    fields.put("cause", event.cause().term());
    fields.put("clause", event.cause().clause());
    fields.put("text", text);
    return fields;
  }
}

package org.refscope.codec.format.slots;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Facet;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Stage;

/** The words and overlays that AV1 and VP9 share at block depth. */
public final class SlotTerms {
  private static final Facet NAMES =
      new Facet(
          "reference-names",
          "Reference names",
          "Which reference name each block uses",
          (map, canvas) ->
              paintReferences(
                  map, canvas, (reference, index) -> new Facet.Value(index, reference.name())));

  private static final Facet SLOTS =
      new Facet(
          "reference-slots",
          "Reference slots",
          "Which slot each block's references are in",
          (map, canvas) ->
              paintReferences(
                  map,
                  canvas,
                  (reference, index) ->
                      new Facet.Value(
                          reference.slot(),
                          "slot " + reference.slot(),
                          String.valueOf(reference.slot()))));

  private SlotTerms() {}

  /** The terms of a codec that has these stages and overlays of its own. */
  public static BlockTerms with(List<Stage> filterStages, List<Facet> facets) {
    return new BlockTerms(
        "qindex",
        "0–255",
        false,
        "superblock",
        filterStages,
        Stream.concat(Stream.of(NAMES, SLOTS), facets.stream()).toList());
  }

  private static void paintReferences(
      BlockMap map, Facet.Canvas canvas, BiFunction<NamedReference, Integer, Facet.Value> valueOf) {
    List<NamedReference> references = NamedReference.allOf(map.picture());
    List<Facet.Value> values =
        IntStream.range(0, references.size())
            .mapToObj(index -> valueOf.apply(references.get(index), index))
            .toList();
    map.forEachPartition(
        partition -> {
          int first = partition.referenceIndex(0);
          int second = partition.referenceIndex(1);
          if (first >= 0) {
            canvas.paint(partition, values.get(first), second < 0 ? null : values.get(second));
          }
        });
  }
}

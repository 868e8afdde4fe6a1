package org.refscope.ui.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.ui.model.Inspection;

/**
 * A block of the step's picture: at a position, or else a typical moving one of its kind.
 *
 * @param line the words
 * @param position the luma sample, or null
 * @param mode its mode, or null for any
 * @param marking the marking of the first picture that it uses, or null for either
 */
record BlockQuery(
    Line line,
    Inspection.@Nullable Position position,
    @Nullable BlockMode mode,
    @Nullable Marking marking) {
  /** The word for the merge block whose reconstruction vector is furthest from its coded one. */
  private static final String SEARCHED = "searched";

  private static final List<Integer> STILL = List.of(0, 0);

  static BlockQuery read(Line line) {
    List<String> words = line.words();
    if (words.size() == 2 && Character.isDigit(line.text().charAt(0))) {
      return new BlockQuery(
          line,
          new Inspection.Position(
              line.with(words.get(0)).asCount(), line.with(words.get(1)).asCount()),
          null,
          null);
    }
    if (words.isEmpty() || words.size() > 2) {
      throw line.mistake(
          "write a block as X,Y or as a mode, perhaps followed by long-term or short-term");
    }
    return new BlockQuery(
        line,
        null,
        words.equals(List.of(SEARCHED))
            ? null
            : line.with(words.get(0)).as(BlockMode.class, "block mode"),
        words.size() < 2 ? null : line.with(words.get(1)).as(Marking.class, "marking"));
  }

  Inspection.Position find(Specimen specimen, Picture picture) {
    BlockMap map = specimen.analyzer(line).blocks(picture.number());
    if (position != null) {
      if (position.x() >= map.width() || position.y() >= map.height()) {
        throw line.mistake(
            line.quoted()
                + " is outside the picture, which is "
                + map.width()
                + "×"
                + map.height());
      }
      return position;
    }
    Optional<Area> found =
        mode == null
            ? specimen.searchedIn(picture, line).stream()
                .max(
                    Comparator.comparingInt(
                        vector ->
                            Math.abs(vector.searchedX() - vector.codedX())
                                + Math.abs(vector.searchedY() - vector.codedY())))
                .map(SearchedVectors.Found::block)
            : typical(map);
    Area area =
        found.orElseThrow(
            () ->
                line.mistake(
                    specimen.nameOf(picture.number())
                        + " of the stream '"
                        + specimen.name
                        + "' has no block that is "
                        + line.quoted()));
    return new Inspection.Position(area.x(), area.y());
  }

  /**
   * The middle one of the blocks that share the commonest vector, which is not zero if any moves.
   */
  private Optional<Area> typical(BlockMap map) {
    Map<List<Integer>, List<Area>> byVector = new LinkedHashMap<>();
    map.forEachPartition(
        partition -> {
          int list = partition.reference(0) == null ? 1 : 0;
          BlockReference reference = partition.reference(list);
          if (partition.mode() == mode
              && (marking == null
                  || (reference instanceof Reference listed && listed.marking() == marking))) {
            byVector
                .computeIfAbsent(
                    reference == null ? STILL : List.of(partition.mvX(list), partition.mvY(list)),
                    unused -> new ArrayList<>())
                .add(partition.area());
          }
        });
    if (byVector.size() > 1) {
      byVector.remove(STILL);
    }
    return byVector.values().stream()
        .max(
            Comparator.comparingInt(
                areas -> areas.stream().mapToInt(area -> area.width() * area.height()).sum()))
        .map(areas -> areas.get(areas.size() / 2));
  }
}

package org.refscope.app.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ReconstructionVector;
import org.refscope.codec.model.Reference;
import org.refscope.ui.model.Inspection;

/**
 * A block of the step's picture: at a position, or else the one of its kind that moves most.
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
                .map(ReconstructionVector::block)
            : mostMoving(map);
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

  /** Motion is weighed by area, which prefers a block that can be seen. */
  private Optional<Area> mostMoving(BlockMap map) {
    TreeMap<Long, Area> byWeight = new TreeMap<>();
    map.forEachPartition(
        partition -> {
          int list = partition.reference(0) == null ? 1 : 0;
          Reference reference = partition.reference(list);
          if (partition.mode() == mode
              && (marking == null || (reference != null && reference.marking() == marking))) {
            long motion =
                reference == null
                    ? 0
                    : Math.abs(partition.mvX(list)) + Math.abs(partition.mvY(list));
            byWeight.putIfAbsent(motion * partition.width() * partition.height(), partition.area());
          }
        });
    return Optional.ofNullable(byWeight.lastEntry()).map(Map.Entry::getValue);
  }
}

package org.refscope.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.compare.Comparison;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.loss.Damage;
import org.refscope.codec.study.statistics.Series;

/** The tables of comparisons, losses and charts. */
public final class Tables {
  private static final List<String> MEASURES =
      List.of("same", "psnr", "psnrY", "psnrCb", "psnrCr", "ssim");

  private Tables() {}

  public static Table ofComparison(StreamIndex index, Comparison comparison) {
    return ofScores(index, comparison.scores(), List.of(), frame -> List.of());
  }

  public static Table ofDamage(StreamIndex index, Damage damage) {
    return ofScores(
        index,
        damage.scores(),
        List.of("fate"),
        frame -> List.of(damage.fates().get(frame).label()));
  }

  /** A row for each picture, with a column for each series. */
  public static Table ofPictures(StreamIndex index, List<Series> series) {
    List<String> columns = new ArrayList<>(List.of("picture", "frame", "poc", "kind", "bytes"));
    series.forEach(one -> columns.add(one.key()));
    return new Table(
        columns,
        index.pictureCount(),
        number -> {
          Picture picture = index.picture(number);
          int frame = index.frameOf(number);
          List<Object> cells = new ArrayList<>(List.of(number));
          cells.add(frame == StreamIndex.NOT_SHOWN ? Double.NaN : Table.rounded(frame, 0));
          cells.add(
              Table.rounded(picture.marking() == null ? Double.NaN : picture.marking().poc(), 0));
          cells.addAll(List.of(picture.kind(), picture.location().sizeBytes()));
          series.forEach(one -> cells.add(Table.rounded(one.values()[number], one.decimals())));
          return cells;
        });
  }

  private static Table ofScores(
      StreamIndex index,
      List<FrameScore> scores,
      List<String> moreColumns,
      IntFunction<List<String>> moreCells) {
    List<String> columns =
        Stream.of(List.of("frame", "picture"), moreColumns, MEASURES)
            .flatMap(List::stream)
            .toList();
    return new Table(
        columns,
        scores.size(),
        row -> {
          FrameScore score = scores.get(row);
          List<Object> cells =
              new ArrayList<>(List.of(score.frame(), index.pictureOfFrame(score.frame()).number()));
          cells.addAll(moreCells.apply(score.frame()));
          cells.add(score.same());
          DoubleStream.of(score.psnrDb(), score.psnrDb(0), score.psnrDb(1), score.psnrDb(2))
              .forEach(ratio -> cells.add(Table.rounded(ratio, 2)));
          cells.add(Table.rounded(score.ssim(), 6));
          return cells;
        });
  }
}

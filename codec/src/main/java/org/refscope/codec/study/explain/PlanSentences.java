package org.refscope.codec.study.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;

/** Sentences about trick play, for the window and the command line alike. */
public final class PlanSentences {
  private static final int MAX_LISTED_STILLS = 6;

  private PlanSentences() {}

  /** Such as "4×", "1/8×" or "−2×". */
  public static String speed(double speed) {
    double size = Math.abs(speed);
    boolean unitFraction = size < 1 && 1 / size == Math.rint(1 / size);
    String number =
        unitFraction
            ? "1/" + Math.round(1 / size)
            : BigDecimal.valueOf(size).stripTrailingZeros().toPlainString();
    return (speed < 0 ? "−" : "") + number + "×";
  }

  /** Such as "decodes 8 of 29 pictures, 81% of the bytes". */
  public static String cost(Plan.Cost cost) {
    return "decodes "
        + cost.decoded()
        + " of "
        + cost.pictures()
        + " pictures, "
        + Words.percent(cost.byteShare())
        + " of the bytes";
  }

  /** What a unit's map says, a sentence each. */
  public static List<String> unit(UnitMap unit, StreamIndex index) {
    Vocabulary words = index.vocabulary();
    PictureNames names = index.names();
    List<String> sentences = new ArrayList<>();
    String frames =
        unit.firstFrame() == StreamIndex.NOT_SHOWN
            ? "no frames"
            : "frames " + unit.firstFrame() + " to " + unit.lastFrame();
    sentences.add(
        (unit.open() ? "Open" : "Closed")
            + " "
            + words.groupName()
            + " from "
            + names.of(unit.firstPicture())
            + " to "
            + names.of(unit.endPicture() - 1)
            + " in decode order, with "
            + frames
            + ".");
    if (unit.jumpFrame() != StreamIndex.NOT_SHOWN) {
      sentences.add(
          "A jump here starts at frame "
              + unit.jumpFrame()
              + (unit.jumpFrame() > unit.firstFrame()
                  ? "; the frames before it need the " + words.groupName() + " before."
                  : "."));
    }
    if (unit.leadingIntra() > 0) {
      sentences.add(
          "BI pictures shown directly before its I picture: "
              + unit.leadingIntra()
              + ". A jump starts "
              + (unit.leadingIntra() == 1 ? "one frame" : unit.leadingIntra() + " frames")
              + " sooner for them; they take "
              + unit.leadingIntraBytes()
              + " bytes.");
    }
    if (!unit.stills().isEmpty()) {
      sentences.add(
          "Still sequences: "
              + unit.stills().stream()
                  .limit(MAX_LISTED_STILLS)
                  .map(
                      still ->
                          names.of(still.firstPicture())
                              + " to "
                              + names.of(still.lastPicture())
                              + (still.gradual() ? " (gradual)" : ""))
                  .collect(Collectors.joining(", "))
              + (unit.stills().size() > MAX_LISTED_STILLS
                  ? " and " + (unit.stills().size() - MAX_LISTED_STILLS) + " more."
                  : "."));
    }
    return sentences;
  }
}

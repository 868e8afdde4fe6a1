package org.refscope.codec.format.hevc.make;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.card.CardWriter;
import org.refscope.codec.format.card.Load;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.nal.Level;
import org.refscope.codec.format.spi.Inexpressible;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the cards of a script as HEVC. */
public final class HevcWriter implements CardWriter {
  private static final int MAX_PICTURE_BUFFERS = 16;
  private static final int MAX_USED_REFERENCES = 8;

  /** maxDpbPicBuf of Main profile. */
  private static final int LEAST_DPB_SIZE = 6;

  private final List<Script.Step> steps;
  private final List<SliceWriter> slices = new ArrayList<>();
  private final int pictureBuffers;
  private final SequenceUnits sequence;

  /** Throws {@link Inexpressible} if HEVC cannot follow the script. */
  public HevcWriter(Script script, FrameFormat format) {
    steps = script.steps();
    int origin = 0;
    int startDisplay = 0;
    int lastSkipped = -1;
    boolean followsOpenStart = false;
    for (Script.Step step : steps) {
      int nalType;
      if (step.start() == Script.Start.NONE) {
        nalType = nalTypeOf(step, startDisplay, lastSkipped);
      } else {
        // If FFmpeg 8 joins at a CRA picture and meets an IDR picture before any trailing one, it
        // confuses that with a reference that it has made up.
        boolean idr = step.start() == Script.Start.CLOSED_GOP && !followsOpenStart;
        nalType = idr ? NalType.IDR_N_LP : NalType.CRA;
        origin = idr ? step.display() : origin;
        startDisplay = step.display();
        lastSkipped = lastSkippedAfter(slices.size());
      }
      followsOpenStart = nalType == NalType.CRA || step.display() < startDisplay;
      SliceWriter slice = new SliceWriter(step, nalType, origin);
      check(slice, slices.size());
      slices.add(slice);
    }
    pictureBuffers = slices.stream().mapToInt(SliceWriter::pictureBuffers).max().orElseThrow();
    sequence = new SequenceUnits(format, pictureBuffers, script.reorderDepth());
  }

  @Override
  public List<NalUnit> accessUnit(int picture, Card card, int levelIdc) {
    List<NalUnit> units = new ArrayList<>(List.of(SequenceUnits.delimiter(steps.get(picture))));
    if (steps.get(picture).start() != Script.Start.NONE) {
      units.addAll(sequence.parameterSets(levelIdc));
    }
    units.add(slices.get(picture).write(card));
    units.add(SequenceUnits.pictureHash(card.frame()));
    return units;
  }

  @Override
  public Optional<ChosenLevel> levelFor(Load load) {
    int unit = Load.BITS_PER_LEVEL_UNIT;
    return Level.ascending().stream()
        .filter(level -> load.fits(level.bounds(false, unit, unit), level.minCompressionRatio()))
        .filter(level -> pictureBuffers <= level.maxDpbSize(load.frameSamples(), LEAST_DPB_SIZE))
        .findFirst()
        .map(level -> new ChosenLevel(level.idc(), level.idc() / 30.0));
  }

  /**
   * The display number up to which the leading pictures of a start are RASL pictures. A RADL
   * picture must be displayed after all of those and all earlier pictures, and use none of them.
   */
  private int lastSkippedAfter(int start) {
    int startDisplay = steps.get(start).display();
    List<Script.Step> leading =
        steps.subList(start + 1, steps.size()).stream()
            .takeWhile(step -> step.display() < startDisplay)
            .sorted(Comparator.comparingInt(Script.Step::display))
            .toList();
    int last = steps.get(start).waiting().stream().reduce(start - 1, Math::max);
    for (Script.Step step : leading) {
      int oldest =
          step.lists().stream()
              .flatMap(List::stream)
              .mapToInt(Script.Stored::display)
              .min()
              .orElse(startDisplay);
      last = oldest <= last ? Math.max(last, step.display()) : last;
    }
    return last;
  }

  private static int nalTypeOf(Script.Step step, int startDisplay, int lastSkipped) {

    int leadingType = step.display() > lastSkipped ? NalType.RADL_N : NalType.RASL_N;
    int nonReferenceType = step.display() > startDisplay ? NalType.TRAIL_N : leadingType;
    return nonReferenceType + (step.reference() ? 1 : 0);
  }

  private static void check(SliceWriter slice, int picture) {
    if (slice.pictureBuffers() > MAX_PICTURE_BUFFERS) {
      throw new Inexpressible(
          picture,
          "it needs "
              + slice.pictureBuffers()
              + " picture buffers for the references, the pictures that wait to be shown and itself, and the most is "
              + MAX_PICTURE_BUFFERS);
    }
    if (slice.usedCount() > MAX_USED_REFERENCES) {
      throw new Inexpressible(
          picture,
          "its lists hold "
              + slice.usedCount()
              + " different pictures, and the most is "
              + MAX_USED_REFERENCES);
    }
  }
}

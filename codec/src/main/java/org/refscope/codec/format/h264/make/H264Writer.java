package org.refscope.codec.format.h264.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.card.CardWriter;
import org.refscope.codec.format.card.Load;
import org.refscope.codec.format.h264.syntax.Level;
import org.refscope.codec.format.h264.syntax.ParameterSets;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the cards of a script as H.264. */
public final class H264Writer implements CardWriter {
  private final Script script;
  private final FrameFormat format;
  private final MarkingPlan plan;

  /** For reading slice headers back, which the list builder needs. */
  private final ParameterSets sets = new ParameterSets();

  /** Throws {@link Inexpressible} if H.264 cannot follow the script. */
  public H264Writer(Script script, FrameFormat format) {
    this.script = script;
    this.format = format;
    plan = new MarkingPlan(script);
    sets.addSps(sps(Level.highest().idc()));
    sets.addPps(SequenceUnits.pps());
  }

  @Override
  public List<NalUnit> accessUnit(int number, Card card, int levelIdc) {
    Marked picture = plan.picture(number);
    List<NalUnit> units = new ArrayList<>(List.of(SequenceUnits.delimiter(picture.step())));
    if (picture.step().start() != Script.Start.NONE) {
      units.add(sps(levelIdc));
      units.add(SequenceUnits.pps());
      if (!picture.idr()) {
        units.add(SequenceUnits.recoveryPoint());
      }
    }
    units.add(new SliceWriter(picture).write(card, sets.activate(0)));
    return units;
  }

  @Override
  public Optional<ChosenLevel> levelFor(Load load) {
    long frameMbs = load.frameSamples() / (Card.BLOCK * Card.BLOCK);
    return Level.ascending().stream()
        .filter(
            level -> load.fits(level.bounds(Load.BITS_PER_LEVEL_UNIT), level.minCompressionRatio()))
        .filter(level -> plan.frameBuffers() * frameMbs <= level.dpbMbs())
        .filter(level -> load.longestVectorRows() <= level.maxVectorRows())
        .findFirst()
        .map(level -> new ChosenLevel(level.idc(), level.idc() / 10.0));
  }

  private NalUnit sps(int levelIdc) {
    return SequenceUnits.sps(script, format, plan.frameBuffers(), levelIdc);
  }
}

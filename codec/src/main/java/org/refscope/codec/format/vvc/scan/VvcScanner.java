package org.refscope.codec.format.vvc.scan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.NalScanner;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.vvc.syntax.HeaderReader;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.ParameterSets;
import org.refscope.codec.format.vvc.syntax.Pps;
import org.refscope.codec.format.vvc.syntax.SeiMessages;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.format.vvc.syntax.VvcRecord;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.NalUnit;

/** Sorts the units of a VVC track into pictures of its lowest layer, reading only their headers. */
public final class VvcScanner extends NalScanner {
  private static final int HIGHEST_LAYER = 55;

  private final ParameterSets parameterSets = new ParameterSets();
  private final HeaderReader headers = new HeaderReader(parameterSets::activate);
  private final PictureAssembler assembler;
  private @Nullable PictureUnit open;
  private @Nullable Pps checked;

  /** The lowest layer that has had a picture so far. */
  private int baseLayer = HIGHEST_LAYER;

  // What has come since the last picture started, and goes with the next one.
  private SeiMessages.Showing showing = SeiMessages.Showing.PLAIN;
  private boolean sequenceEnded;

  /** Takes the container's {@code configuration} record. */
  public VvcScanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    super(VvcRecord::read, packetsAreVerbatim, sink);
    assembler = new PictureAssembler(sink);
    configure(configuration);
  }

  @Override
  protected Place accept(NalUnit unit) {
    NalHeader header = NalHeader.of(unit);
    int type = header.type();
    if (NalType.isSlice(type) && header.layerId() <= baseLayer) {
      addSlice(headers.readSlice(unit));
      return Place.SLICE;
    }
    readLeading(unit);
    if (open == null) {
      return Place.LEADING;
    }
    boolean above = header.layerId() > baseLayer;
    if (NalType.isSlice(type) && header.layerId() <= HIGHEST_LAYER) {
      open.addLayer(header.layerId());
    }
    // A picture takes its time from its last packet, which must not be the next picture's.
    return (above || NalType.trailsSlices(type)) && packetContinuesPicture()
        ? Place.TRAILING
        : Place.LEADING;
  }

  @Override
  protected void readLeading(NalUnit unit) {
    NalHeader header = NalHeader.of(unit);
    if (header.layerId() > baseLayer) {
      return;
    }
    switch (header.type()) {
      case NalType.VPS -> parameterSets.addVps(unit);
      case NalType.SPS -> parameterSets.addSps(unit);
      case NalType.PPS -> parameterSets.addPps(unit);
      case NalType.PREFIX_APS, NalType.SUFFIX_APS ->
          parameterSets.addAps(unit).forEach(flaw -> reportFlaw(describe(unit), flaw));
      case NalType.PICTURE_HEADER -> headers.readPictureHeader(unit);
      case NalType.END_OF_SEQUENCE, NalType.END_OF_BITSTREAM -> sequenceEnded = true;
      case NalType.PREFIX_SEI, NalType.SUFFIX_SEI -> {
        SeiMessages.flawIn(unit).ifPresent(flaw -> reportFlaw("an SEI message", flaw));
        showing = SeiMessages.showing(unit).orElse(showing);
      }
      default -> {}
    }
  }

  @Override
  protected void handOver(PictureBytes bytes) {
    assembler.add(requireNonNull(open), bytes);
  }

  @Override
  protected int currentNumber() {
    return assembler.nextNumber();
  }

  @Override
  protected void finishStream() {
    assembler.finish();
  }

  @Override
  protected String describe(NalUnit unit) {
    return switch (NalType.of(unit)) {
      case NalType.SPS -> "a sequence parameter set";
      case NalType.PPS -> "a picture parameter set";
      case NalType.PREFIX_APS, NalType.SUFFIX_APS -> "an adaptation parameter set";
      case NalType.PICTURE_HEADER -> "a picture header";
      default -> isSlice(unit) ? "a slice header" : "a NAL unit of type " + NalType.of(unit);
    };
  }

  @Override
  protected boolean isSlice(NalUnit unit) {
    return NalType.isSlice(NalType.of(unit));
  }

  private void addSlice(SliceHeader slice) {
    if (open == null || !slice.picture.equals(open.header)) {
      closePicture();
      open = new PictureUnit(slice, showing, sequenceEnded);
      baseLayer = slice.nal.layerId();
      showing = SeiMessages.Showing.PLAIN;
      sequenceEnded = false;
      checkSets(slice.picture.pps);
    }
    open.add(slice, parameterSets);
  }

  /** Checks each set when it is first used. */
  private void checkSets(Pps pps) {
    if (pps.equals(checked)) {
      return;
    }
    checked = pps;
    pps.sps.flaws.forEach(flaw -> reportFlaw("a sequence parameter set", flaw));
    pps.flaws.forEach(flaw -> reportFlaw("a picture parameter set", flaw));
    List<String> forbidden = pps.sps.profile.forbiddenIn(pps.format);
    if (!forbidden.isEmpty()) {
      caution(
          Rule.PROFILE_VIOLATED, Words.profileViolation(pps.sps.profile.profileName(), forbidden));
    }
  }
}

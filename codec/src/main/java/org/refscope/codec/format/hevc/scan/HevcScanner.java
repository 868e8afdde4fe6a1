package org.refscope.codec.format.hevc.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.HvcRecord;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.ParameterSets;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.ProfileTierLevel;
import org.refscope.codec.format.hevc.syntax.SeiMessages;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.SliceSegment;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.nal.NalScanner;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.nal.RtpPayloads;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Sorts the units of an HEVC track into pictures, reading only their headers. */
public final class HevcScanner extends NalScanner {
  private final ParameterSets parameterSets = new ParameterSets();
  private final PictureAssembler assembler;
  private @Nullable AccessUnit open;
  private @Nullable Pps checked;
  private boolean checkedInter;

  // What has come since the last slice, and leads the next one.
  private final List<NalUnit> messages = new ArrayList<>();
  private boolean sequenceEnded;

  /** Takes the container's {@code configuration} record. */
  public HevcScanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    super(HvcRecord::read, packetsAreVerbatim, sink);
    assembler = new PictureAssembler(sink);
    configure(configuration);
  }

  @Override
  protected Place accept(NalUnit unit) {
    NalHeader header = NalHeader.of(unit);
    int type = header.type();
    if (NalType.isSlice(type) && header.layerId() == 0) {
      addSegment(unit);
      countSliceBytes(unit);
      return Place.SLICE;
    }
    readLeading(unit);
    if (open == null) {
      return Place.LEADING;
    }
    if (NalType.isSlice(type)) {
      open.addLayer(header.layerId());
    } else if (type == NalType.FILLER) {
      countSliceBytes(unit);
    } else if (type == NalType.SUFFIX_SEI && header.layerId() == 0) {
      checkMessages(unit, open.first.slice.pps.sps);
    }
    // A picture takes its time from its last packet, which must not be the next picture's.
    boolean trails =
        NalType.trailsSlices(type)
            || type == NalType.END_OF_SEQUENCE
            || type == NalType.END_OF_BITSTREAM;
    return trails && packetContinuesPicture() ? Place.TRAILING : Place.LEADING;
  }

  @Override
  protected void readLeading(NalUnit unit) {
    NalHeader header = NalHeader.of(unit);
    if (header.layerId() > 0) {
      return;
    }
    switch (header.type()) {
      case NalType.VPS -> addVps(unit);
      case NalType.SPS -> parameterSets.addSps(unit);
      case NalType.PPS -> parameterSets.addPps(unit);
      case NalType.END_OF_SEQUENCE, NalType.END_OF_BITSTREAM -> sequenceEnded = true;
      case NalType.PREFIX_SEI -> messages.add(unit);
      case NalType.RTP_FRAGMENT ->
          RtpPayloads.refuseFragment(
              unit,
              2,
              type -> NalType.isSlice(type) || (type >= NalType.VPS && type <= NalType.SUFFIX_SEI));
      case NalType.RTP_AGGREGATE -> RtpPayloads.refuseAggregate(unit, 2);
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
    int type = NalType.of(unit);
    return switch (type) {
      case NalType.VPS -> "a video parameter set";
      case NalType.SPS -> "a sequence parameter set";
      case NalType.PPS -> "a picture parameter set";
      default -> NalType.isSlice(type) ? "a slice header" : "a NAL unit of type " + type;
    };
  }

  @Override
  protected boolean isSlice(NalUnit unit) {
    return NalType.isSlice(NalType.of(unit));
  }

  private void addSegment(NalUnit unit) {
    SliceSegment segment =
        new SliceSegment(
            unit,
            unit.payload(SliceSegment.MAX_HEADER_BYTES),
            parameterSets::activate,
            open == null ? null : open.last());
    if (open != null && segment.continues(open.last())) {
      open.add(segment);
    } else {
      closePicture();
      open = new AccessUnit(segment, messages, sequenceEnded);
    }
    checkSets(segment.slice);
    messages.forEach(sei -> checkMessages(sei, segment.slice.pps.sps));
    messages.clear();
    sequenceEnded = false;
  }

  /** Decoding the base layer needs nothing from it. */
  private void addVps(NalUnit unit) {
    try {
      parameterSets.addVps(unit);
    } catch (StreamException broken) {
      reportFlaw("a video parameter set", broken.reason());
    }
  }

  private void checkMessages(NalUnit sei, Sps active) {
    SeiMessages.flawIn(sei, active).ifPresent(flaw -> reportFlaw("an SEI message", flaw));
  }

  /** Checks each set when it is first used, and again for its first P or B slice. */
  private void checkSets(SliceHeader slice) {
    Pps pps = slice.pps;
    boolean inter = slice.type != PictureType.I;
    if (pps.equals(checked) && (checkedInter || !inter)) {
      return;
    }
    checked = pps;
    checkedInter = inter;
    if (pps.vps != null) {
      pps.vps.flaws().forEach(flaw -> reportFlaw("a video parameter set", flaw));
    }
    pps.sps.flaws.forEach(flaw -> reportFlaw("a sequence parameter set", flaw));
    pps.flaws.forEach(flaw -> reportFlaw("a picture parameter set", flaw));
    ProfileTierLevel profile = pps.sps.profile;
    List<String> forbidden = profile.forbiddenIn(pps.sps.format, inter);
    if (!forbidden.isEmpty()) {
      caution(Rule.PROFILE_VIOLATED, Words.profileViolation(profile.profileName(), forbidden));
    }
  }
}

package org.refscope.codec.format.h264.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.ParameterSets;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SeiMessages;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.nal.NalScanner;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.nal.RtpPayloads;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** Sorts the units of an H.264 track into pictures (7.4.1.2), reading only their headers. */
public final class H264Scanner extends NalScanner {
  private final ParameterSets parameterSets = new ParameterSets();
  private final PictureAssembler assembler;
  private final Conformance conformance = new Conformance(this::caution);
  private @Nullable AccessUnit open;
  private @Nullable OldX264 encoder;

  // What has come since the last slice, and leads the next one.
  private @Nullable RecoveryPoint recovery;
  private Prefix prefix = Prefix.ABSENT;
  private final List<NalUnit> messages = new ArrayList<>();

  /** Takes the container's {@code configuration} record. */
  public H264Scanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    super(AvcRecord::read, packetsAreVerbatim, sink);
    assembler = new PictureAssembler(sink);
    configure(configuration);
  }

  @Override
  protected Place accept(NalUnit unit) {
    int type = NalType.of(unit);
    if (NalType.hasSliceHeader(type)) {
      BitReader bits = unit.payload(SliceHeader.MAX_BYTES);
      addSlice(new SliceHeader(unit, bits, parameterSets::activate));
      bits.flaws().forEach(flaw -> reportFlaw("a slice header", flaw));
      countSliceBytes(unit);
      return Place.SLICE;
    }
    if (open != null && NalType.trailsSlices(type)) {
      if (type == NalType.SLICE_EXTENSION) {
        open.addExtension(ExtensionHeader.read(unit.payload(4)));
      }
      if (NalType.isBaseSliceData(type) || type == NalType.FILLER) {
        countSliceBytes(unit);
      }
      return Place.TRAILING;
    }
    readLeading(unit);
    return Place.LEADING;
  }

  @Override
  protected void readLeading(NalUnit unit) {
    switch (NalType.of(unit)) {
      case NalType.SPS -> parameterSets.addSps(unit);
      case NalType.PPS -> parameterSets.addPps(unit);
      case NalType.PREFIX -> prefix = Prefix.read(unit);
      case NalType.SEI -> {
        recovery = SeiMessages.recoveryPoint(unit).orElse(recovery);
        encoder = OldX264.namedBy(unit).orElse(encoder);
        messages.add(unit);
      }
      case NalType.RTP_FRAGMENT ->
          RtpPayloads.refuseFragment(unit, 1, type -> type >= NalType.SLICE && type <= NalType.PPS);
      case NalType.RTP_AGGREGATE -> RtpPayloads.refuseAggregate(unit, 1);
      default -> {}
    }
  }

  @Override
  protected void handOver(PictureBytes bytes) {
    assembler.close(requireNonNull(open), bytes);
  }

  @Override
  protected void finishStream() {
    assembler.finish();
  }

  @Override
  protected boolean isSlice(NalUnit unit) {
    return NalType.hasSliceHeader(NalType.of(unit));
  }

  @Override
  protected int currentNumber() {
    return assembler.currentNumber();
  }

  @Override
  protected String describe(NalUnit unit) {
    return switch (NalType.of(unit)) {
      case NalType.SLICE, NalType.PARTITION_A, NalType.IDR -> "a slice header";
      case NalType.SPS -> "a sequence parameter set";
      case NalType.PPS -> "a picture parameter set";
      default -> "a NAL unit of type " + NalType.of(unit);
    };
  }

  private void addSlice(SliceHeader slice) {
    if (open == null || !open.accepts(slice)) {
      closePicture();
      open = assembler.open(slice, prefix, recovery, encoder);
      open.readMessages(messages);
    }
    conformance.check(slice, open.lastSlice(), encoder);
    for (NalUnit sei : messages) {
      SeiMessages.flawIn(sei, slice.sps).ifPresent(flaw -> reportFlaw("an SEI message", flaw));
    }
    open.addSlice(slice);
    messages.clear();
    recovery = null;
    prefix = Prefix.ABSENT;
  }
}

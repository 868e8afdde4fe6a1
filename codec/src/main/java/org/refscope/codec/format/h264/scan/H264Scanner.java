package org.refscope.codec.format.h264.scan;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.nal.NalScanner;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** Sorts the units of an H.264 track into pictures (7.4.1.2), reading only their headers. */
public final class H264Scanner extends NalScanner {
  private final LeadingUnits leading = new LeadingUnits();
  private final PictureAssembler assembler;
  private final Conformance conformance = new Conformance(this::caution);
  private @Nullable AccessUnit open;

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
      addSlice(new SliceHeader(unit, bits, leading.parameterSets::activate));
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
    leading.read(unit);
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
    return LeadingUnits.describe(unit);
  }

  private void addSlice(SliceHeader slice) {
    if (open == null || !open.accepts(slice)) {
      closePicture();
      open = assembler.open(slice, leading.prefix, leading.recovery, leading.encoder);
      open.readMessages(leading.messages);
    }
    conformance.check(slice, open.lastSlice(), leading.encoder);
    leading.flawsInMessages(slice.sps).forEach(flaw -> reportFlaw("an SEI message", flaw));
    open.addSlice(slice);
    leading.clear();
  }
}

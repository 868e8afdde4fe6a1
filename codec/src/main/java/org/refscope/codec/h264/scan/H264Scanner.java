package org.refscope.codec.h264.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.bits.NalSplitter;
import org.refscope.codec.bits.NalUnit;
import org.refscope.codec.bits.StreamException;
import org.refscope.codec.h264.syntax.Configuration;
import org.refscope.codec.h264.syntax.ExtensionHeader;
import org.refscope.codec.h264.syntax.NalType;
import org.refscope.codec.h264.syntax.ParameterSets;
import org.refscope.codec.h264.syntax.Prefix;
import org.refscope.codec.h264.syntax.RecoveryPoint;
import org.refscope.codec.h264.syntax.SeiMessages;
import org.refscope.codec.h264.syntax.SliceHeader;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;

/** Sorts the units of an H.264 track into pictures (7.4.1.2), reading only their headers. */
public final class H264Scanner implements PacketScanner {
  private final PictureSink sink;
  private final boolean packetsAreVerbatim;
  private final ParameterSets parameterSets = new ParameterSets();
  private final PictureAssembler assembler;
  private int lengthSize;
  private @Nullable AccessUnit open;
  private @Nullable Extent openExtent;
  private int openLengthSize;

  // What has come since the last slice, and leads the next one.
  private @Nullable Extent leading;
  private @Nullable RecoveryPoint recovery;
  private Prefix prefix = Prefix.ABSENT;
  private final List<NalUnit> messages = new ArrayList<>();
  private final List<Problem> leadingProblems = new ArrayList<>();

  /**
   * Takes the container's {@code configuration} record. If {@code packetsAreVerbatim}, each packet
   * lies in the file as it is, so that positions inside it are file positions too.
   */
  public H264Scanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    this.sink = sink;
    this.packetsAreVerbatim = packetsAreVerbatim;
    assembler = new PictureAssembler(sink);
    configure(configuration);
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    Packet.Header header = packet.header();
    if (header.sideData().configuration().length > 0) {
      configure(header.sideData().configuration());
    }
    List<NalUnit> units = NalSplitter.split(packet.data(), lengthSize);
    for (int i = 0; i < units.size(); i++) {
      NalUnit unit = units.get(i);

      int end = i == units.size() - 1 ? packet.data().length : unit.end();
      Extent extent = Extent.of(packetNumber, packet, packetsAreVerbatim, unit.framingStart(), end);
      accept(unit, extent);
      if (unit.isCutShort()) {
        if (open != null && NalType.hasSliceHeader(NalType.of(unit))) {
          open.markCutShort();
        }
        sink.problem(
            new Problem(
                assembler.currentNumber(), extent.offsetBytes(), "a NAL unit is cut short"));
      }
    }
    if (header.corrupt()) {
      sink.problem(Problem.inContainer(assembler.currentNumber(), packet));
    }
  }

  @Override
  public void finish() {
    closePicture();
    reportLeadingProblems();
    assembler.finish();
  }

  private void configure(byte[] bytes) {
    Configuration configuration = Configuration.read(bytes);
    lengthSize = configuration.lengthSize();
    for (NalUnit unit : configuration.parameterSets()) {
      try {
        readLeading(unit);
      } catch (StreamException broken) {
        remember(unit, Packet.UNKNOWN_POSITION, broken);
      }
    }
  }

  private void accept(NalUnit unit, Extent extent) {
    int type = NalType.of(unit);
    try {
      if (NalType.hasSliceHeader(type)) {
        addSlice(
            new SliceHeader(unit, unit.payload(SliceHeader.MAX_BYTES), parameterSets::activate),
            extent);
      } else if (open != null && trailsSlices(type)) {
        if (type == NalType.SLICE_EXTENSION) {
          open.addExtension(ExtensionHeader.read(unit.payload(4)));
        }
        extendPicture(extent);
      } else {
        readLeading(unit);
        leading = Extent.join(leading, extent);
      }
    } catch (StreamException broken) {
      remember(unit, extent.offsetBytes(), broken);
      // Its bytes belong to no picture that could be named.
      leading = null;
    }
  }

  /** Partitions, ends of sequence, filler and other layers follow the slices that they go with. */
  private static boolean trailsSlices(int type) {
    return type == NalType.PARTITION_B
        || type == NalType.PARTITION_C
        || (type >= 10 && type <= 12)
        || (type >= 19 && type <= 21);
  }

  private void readLeading(NalUnit unit) {
    switch (NalType.of(unit)) {
      case NalType.SPS -> parameterSets.addSps(unit);
      case NalType.PPS -> parameterSets.addPps(unit);
      case NalType.PREFIX -> prefix = Prefix.read(unit);
      case NalType.SEI -> {
        recovery = SeiMessages.recoveryPoint(unit).orElse(recovery);
        messages.add(unit);
      }
      default -> {}
    }
  }

  private void addSlice(SliceHeader slice, Extent extent) {
    if (open == null || !open.accepts(slice)) {
      closePicture();
      open = assembler.open(slice, prefix, recovery);
      open.readCadence(messages);
      openLengthSize = lengthSize;
    }
    open.addSlice(slice);
    extendPicture(extent);
    reportLeadingProblems();
    messages.clear();
    recovery = null;
    prefix = Prefix.ABSENT;
  }

  private void extendPicture(Extent extent) {
    openExtent = Extent.join(openExtent, Extent.join(leading, extent));
    leading = null;
  }

  private void closePicture() {
    if (open != null && openExtent != null) {
      assembler.close(open, openExtent.toLocation(), openLengthSize);
    }
    open = null;
    openExtent = null;
  }

  /** Keeps a problem until it is known which picture follows it; repeats are told once. */
  private void remember(NalUnit unit, long offsetBytes, StreamException broken) {
    String what =
        switch (NalType.of(unit)) {
          case NalType.SLICE, NalType.PARTITION_A, NalType.IDR -> "a slice header";
          case NalType.SPS -> "a sequence parameter set";
          case NalType.PPS -> "a picture parameter set";
          default -> "a NAL unit of type " + NalType.of(unit);
        };
    String message =
        (open == null ? "before the first picture, " : "")
            + what
            + " cannot be read: "
            + broken.reason();
    if (leadingProblems.size() < 8
        && leadingProblems.stream().noneMatch(known -> known.message().equals(message))) {
      leadingProblems.add(new Problem(0, offsetBytes, message));
    }
  }

  private void reportLeadingProblems() {
    for (Problem problem : leadingProblems) {
      sink.problem(
          new Problem(assembler.currentNumber(), problem.offsetBytes(), problem.message()));
    }
    leadingProblems.clear();
  }
}

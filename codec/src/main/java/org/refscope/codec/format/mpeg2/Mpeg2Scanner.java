package org.refscope.codec.format.mpeg2;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Setup;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Sorts the start code units of an MPEG-2 track into frames, reading only their headers. */
public final class Mpeg2Scanner implements PacketScanner {
  static final int PICTURE = 0x00;
  static final int LAST_SLICE = 0xaf;
  static final int SEQUENCE = 0xb3;
  static final int EXTENSION = 0xb5;
  static final int GROUP = 0xb8;
  static final int SEQUENCE_EXTENSION = 1;
  static final int DISPLAY_EXTENSION = 2;
  static final int MATRIX_EXTENSION = 3;
  static final int CODING_EXTENSION = 8;

  /** The sequence header's key in {@link #inForce}; its extensions go by their identifiers. */
  private static final int SEQUENCE_KEY = 0;

  private final PictureSink sink;
  private final boolean packetsAreVerbatim;
  private final AnchorModel model;
  private final TemporalReferences temporalReferences = new TemporalReferences();

  /**
   * The sequence's headers, and each kind of matrix extension since: they outlive their picture.
   */
  private final Map<Integer, NalUnit> inForce = new LinkedHashMap<>();

  private Setup setup = Setup.NONE;
  private @Nullable Mpeg2Sequence sequence;
  private CodedFrame.Opening nextOpening = CodedFrame.Opening.OPEN;
  private @Nullable Mpeg2Picture picture;
  private @Nullable Extent extent;

  /** The rows of macroblocks in which a slice of the open picture starts. */
  private final BitSet sliceRows = new BitSet();

  private @Nullable CodedFrame firstField;
  private @Nullable FrameFormat format;

  public Mpeg2Scanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    this.sink = sink;
    this.packetsAreVerbatim = packetsAreVerbatim;
    model = new AnchorModel(sink);
    NalSplitter.splitUnescaped(configuration).forEach(unit -> read(unit, Packet.UNKNOWN_POSITION));
    picture = null;
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    for (NalUnit unit : NalSplitter.splitUnescaped(packet.data())) {
      int code = unit.firstByte();
      if ((code == PICTURE || code == SEQUENCE || code == GROUP)
          && (!sliceRows.isEmpty() || picture != null)) {
        closePicture();
      }
      Extent own =
          Extent.of(packetNumber, packet, packetsAreVerbatim, unit.framingStart(), unit.end());
      extent = Extent.join(extent, own);
      if (code > PICTURE && code <= LAST_SLICE) {
        sliceRows.set(code - 1);
      }
      read(unit, own.offsetBytes());
    }
    if (packet.header().corrupt()) {
      sink.problem(Problem.inContainer(model.nextNumber(), packet));
    }
  }

  @Override
  public void finish() {
    closePicture();
    releaseLoneField();
    model.finish();
  }

  private void read(NalUnit unit, long offsetBytes) {
    try {
      switch (unit.firstByte()) {
        case SEQUENCE -> {
          BitReader bits = unit.plainPayload();
          sequence = new Mpeg2Sequence(bits);
          model.reportFlaws(offsetBytes, bits.flaws());
          inForce.clear();
          inForce.put(SEQUENCE_KEY, unit.detached());
        }
        case EXTENSION -> readExtension(unit, offsetBytes);
        case GROUP -> {
          temporalReferences.restart();
          nextOpening = readGroup(unit.plainPayload());
        }
        case PICTURE -> {
          picture = new Mpeg2Picture(unit.plainPayload());
          setup = setup.replacedBy(inForce.values(), sequence == null ? null : sequence.level());
        }
        default -> {}
      }
    } catch (StreamException broken) {
      model.reportHeader(offsetBytes, broken);
    }
  }

  static CodedFrame.Opening readGroup(BitReader bits) {
    bits.fields(
        "drop_frame_flag time_code_hours:5 time_code_minutes:6 marker_bit time_code_seconds:6 time_code_pictures:6");
    boolean closed = bits.flag("closed_gop");
    CodedFrame.Opening open =
        bits.flag("broken_link") ? CodedFrame.Opening.BROKEN : CodedFrame.Opening.OPEN;
    return closed ? CodedFrame.Opening.CLOSED : open;
  }

  private void readExtension(NalUnit unit, long offsetBytes) {
    BitReader bits = unit.plainPayload();
    int id = bits.bits("extension_start_code_identifier", 4);
    if (sequence == null) {
      return;
    }
    if (id == CODING_EXTENSION && picture != null) {
      picture.extend(bits, sequence.isProgressive());
    } else if (id == MATRIX_EXTENSION) {
      int key = matrixKey(bits);
      // Removed first, so that it comes after the extensions whose matrices it replaces.
      inForce.remove(key);
      inForce.put(key, unit.detached());
    } else if (id == SEQUENCE_EXTENSION || id == DISPLAY_EXTENSION) {
      inForce.put(id, unit.detached());
      if (id == SEQUENCE_EXTENSION) {
        Mpeg2Sequence extended = sequence;
        extended.extend(bits);
        model.reportFlaws(offsetBytes, bits.flaws());
        // The pictures of a sequence that is too large are passed over.
        sequence = null;
        extended.checkSize();
        sequence = extended;
      } else {
        sequence.describeColours(bits);
      }
    }
  }

  /** A key from 16 to 31, with a bit for each matrix that the extension loads. */
  private static int matrixKey(BitReader bits) {
    int key = 1;
    for (int matrix = 0; matrix < 4; matrix++) {
      key = 2 * key + bits.bits("load_quantiser_matrix", 1);
      bits.skip(64 * 8 * (key & 1));
    }
    return key;
  }

  private void closePicture() {
    // What comes before the first sequence header has no size, and so is no picture.
    if (picture != null && sequence != null && extent != null && !sliceRows.isEmpty()) {
      SequenceInfo info = sequence.describe();
      if (format == null) {
        sink.sequence(info);
      }
      format = info.format().orEqual(format);
      CodedFrame.Part part =
          new CodedFrame.Part(picture.kind, picture.structure, extent.toLocation());
      check(picture, sequence, part);
      add(part, picture.cadence);
    }
    picture = null;
    extent = null;
    sliceRows.clear();
  }

  private void check(Mpeg2Picture header, Mpeg2Sequence active, CodedFrame.Part part) {
    long offsetBytes = part.location().offsetBytes();
    boolean second = firstField != null && firstField.isCompletedBy(part);
    if (!second) {
      temporalReferences
          .repeat(header)
          .ifPresent(fact -> model.report(offsetBytes, Rule.REPEATED_PICTURE, fact));
    }
    temporalReferences
        .next(header)
        .ifPresent(loss -> model.report(offsetBytes, Rule.MISSING_REFERENCE, loss));
    model.reportForbidden(offsetBytes, active.profileName(), active.forbiddenIn(header));
    int rows = active.sliceRows(header.structure);
    int missing = rows - sliceRows.get(0, rows).cardinality();
    if (missing > 0) {
      sink.problem(
          new Problem(
              model.nextNumber() + (second ? 1 : 0),
              offsetBytes,
              missing
                  + " of its "
                  + rows
                  + " macroblock rows "
                  + (missing == 1 ? "has" : "have")
                  + " no slice, from row "
                  + sliceRows.nextClearBit(0)));
    }
  }

  private void add(CodedFrame.Part part, Cadence cadence) {
    CodedFrame first = firstField;
    if (first != null && first.isCompletedBy(part)) {
      firstField = null;
      model.add(
          new CodedFrame(
              List.of(first.pictures().get(0), part),
              first.opening(),
              first.cadence(),
              first.format(),
              first.setup(),
              false));
      return;
    }
    releaseLoneField();
    CodedFrame frame =
        new CodedFrame(
            List.of(part),
            part.kind() == CodedFrame.Kind.I ? nextOpening : CodedFrame.Opening.NONE,
            cadence,
            requireNonNull(format),
            setup,
            false);
    nextOpening = CodedFrame.Opening.OPEN;
    if (part.structure().isField()) {
      firstField = frame;
    } else {
      model.add(frame);
    }
  }

  private void releaseLoneField() {
    if (firstField != null) {
      sink.problem(
          new Problem(
              model.nextNumber(),
              firstField.pictures().get(0).location().offsetBytes(),
              "a field lacks its second field, and is left out"));
      firstField = null;
    }
  }
}

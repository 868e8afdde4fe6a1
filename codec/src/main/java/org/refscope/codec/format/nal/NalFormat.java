package org.refscope.codec.format.nal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.SingleTrackInput;
import org.refscope.codec.model.Packet;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** A format of NAL units. It knows its streams by their units, whatever they are called. */
public abstract class NalFormat implements Format, DemuxerHints {
  private static final int DUMP_HEAD_BYTES = 1 << 20;

  /** Almost any bytes pass for 2-byte lengths, raw samples too, unless the first must be short. */
  private static final int MAX_SHORT_FIRST_UNIT_BYTES = 1024;

  private static final int MAX_LEADING_UNITS = 1000;
  private static final List<Integer> DUMP_LENGTH_SIZES = List.of(4, 2);

  private final String codecName;
  private final NalDialect dialect;

  /** {@code codecName} is FFmpeg's name for the codec and for its raw demuxer. */
  protected NalFormat(String codecName, NalDialect dialect) {
    this.codecName = codecName;
    this.dialect = dialect;
  }

  @Override
  public final Set<String> codecNames() {
    return Set.of(codecName);
  }

  @Override
  public final DemuxerHints hints() {
    return this;
  }

  /** FFmpeg's probe gives up on a stream that is short, starts mid-GOP, or has other layers. */
  @Override
  public final Optional<String> rawDemuxerFor(byte[] head) {
    boolean annexB =
        head.length > 4
            && head[0] == 0
            && head[1] == 0
            && dialect.recognises(NalSplitter.split(head, NalSplitter.START_CODES));
    return annexB ? Optional.of(codecName) : Optional.empty();
  }

  @Override
  public boolean recognises(byte[] configuration, List<Packet> packets) {
    Configuration declared = dialect.configuration(configuration);
    Framing framing = new Framing(NalSplitter.START_CODES);
    List<NalUnit> carried = new ArrayList<>();
    for (Packet packet : packets) {
      carried.addAll(NalSplitter.split(packet.data(), framing.next(packet.data())));
    }
    return dialect.recognises(carried)
        || dialect.recognises(
            Stream.concat(declared.parameterSets().stream(), carried.stream()).toList());
  }

  /** Opens a file of bare units, each led by its length; empty for any other file. */
  @Override
  public final Optional<Input> openOwnFile(Path file, int streamNumber) {
    return DUMP_LENGTH_SIZES.stream()
        .filter(lengthSize -> isDump(file, lengthSize))
        .findFirst()
        .map(
            lengthSize ->
                new SingleTrackInput(
                    file,
                    streamNumber,
                    path -> new UnitDump(path, codecName, dialect, lengthSize)));
  }

  private boolean isDump(Path file, int lengthSize) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(Long.BYTES);
      if (!startsLikeDump(in.readNBytes(Long.BYTES), lengthSize)) {
        return false;
      }
      in.reset();
      return dialect.recognises(leadingUnits(in.readNBytes(DUMP_HEAD_BYTES), lengthSize));
    } catch (IOException unreadable) {
      // The demuxer tries next, and names the cause.
      return false;
    }
  }

  /** Rules out nearly every other file by its first bytes, so that opening it costs no more. */
  private boolean startsLikeDump(byte[] start, int lengthSize) {
    if (start.length < Long.BYTES) {
      return false;
    }
    int length = ByteBuffer.wrap(start).getInt() >>> (Integer.SIZE - Byte.SIZE * lengthSize);
    boolean isMp4 = new String(start, 4, 4, StandardCharsets.ISO_8859_1).matches("[a-z]{4}");
    return length > 1
        && length < (lengthSize == 2 ? MAX_SHORT_FIRST_UNIT_BYTES : DUMP_HEAD_BYTES)
        && !isMp4
        && dialect.startsAccessUnit(NalSplitter.unitAt(start, 0, lengthSize));
  }

  /** The first units, up to one that is empty or holds a start code, as no real unit does. */
  private static List<NalUnit> leadingUnits(byte[] head, int lengthSize) {
    List<NalUnit> units = new ArrayList<>();
    for (int at = 0; at + lengthSize < head.length && units.size() < MAX_LEADING_UNITS; ) {
      NalUnit unit = NalSplitter.unitAt(head, at, lengthSize);
      if (unit.end() == unit.start()
          || !NalSplitter.split(unit.toBytes(), NalSplitter.START_CODES).isEmpty()) {
        break;
      }
      units.add(unit);
      at = unit.end();
    }
    return units;
  }
}

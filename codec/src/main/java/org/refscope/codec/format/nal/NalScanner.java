package org.refscope.codec.format.nal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * Cuts packets into units, keeps track of where each picture lies, and reports what cannot be read.
 */
public abstract class NalScanner implements PacketScanner {
  /** How a unit relates to the open picture. */
  protected enum Place {
    /** It is one of its slices. */
    SLICE,
    /** It follows its slices, and goes with them. */
    TRAILING,
    /** It goes with the next slice, whichever picture that is of. */
    LEADING
  }

  private static final int MAX_LEADING_PROBLEMS = 8;

  private final PictureSink sink;
  private final boolean packetsAreVerbatim;
  private final Function<byte[], Configuration> configurationReader;
  private final List<Problem> leadingProblems = new ArrayList<>();
  private final Map<String, Rule> unplacedCautions = new LinkedHashMap<>();
  private Framing framing = new Framing(NalSplitter.START_CODES);
  private int lengthSize;
  private @Nullable Extent leading;
  private boolean packetContinuesPicture;

  // The open picture, as far as it has come.
  private @Nullable Extent open;
  private int openLengthSize;
  private long openSliceBytes;
  private boolean openIsCutShort;

  /**
   * If {@code packetsAreVerbatim}, each packet lies in the file as it is, so that positions inside
   * it are file positions too.
   */
  protected NalScanner(
      Function<byte[], Configuration> configurationReader,
      boolean packetsAreVerbatim,
      PictureSink sink) {
    this.configurationReader = configurationReader;
    this.packetsAreVerbatim = packetsAreVerbatim;
    this.sink = sink;
  }

  @Override
  public final void scan(int packetNumber, Packet packet) {
    Packet.Header header = packet.header();
    if (header.sideData().configuration().length > 0) {
      configure(header.sideData().configuration());
    }
    packetContinuesPicture = false;
    lengthSize = framing.next(packet.data());
    List<NalUnit> units = NalSplitter.split(packet.data(), lengthSize);
    for (int i = 0; i < units.size(); i++) {
      NalUnit unit = units.get(i);
      int end = i == units.size() - 1 ? packet.data().length : unit.end();
      Extent extent = Extent.of(packetNumber, packet, packetsAreVerbatim, unit.framingStart(), end);
      place(unit, extent);
      if (unit.isCutShort()) {
        // A slice that is cut inside its header opens no picture, and the one before it is whole.
        openIsCutShort |= packetContinuesPicture && isSlice(unit);
        sink.problem(
            new Problem(
                currentNumber(),
                extent.offsetBytes(),
                Rule.DAMAGED_FILE,
                "a NAL unit is cut short"));
      }
    }
    framing
        .fault(units)
        .ifPresent(
            fault ->
                sink.problem(
                    new Problem(
                        currentNumber(), header.positionBytes(), Rule.WRONG_FRAMING, fault)));
    if (header.corrupt()) {
      sink.problem(Problem.inContainer(currentNumber(), packet));
    }
  }

  @Override
  public final void finish() {
    closePicture();
    reportLeadingProblems();
    finishStream();
  }

  /** Reads a unit. A slice that starts a picture calls {@link #closePicture} first. */
  protected abstract Place accept(NalUnit unit);

  /** Reads a unit that is no slice. */
  protected abstract void readLeading(NalUnit unit);

  /** Hands the open picture over. */
  protected abstract void handOver(PictureBytes bytes);

  protected abstract void finishStream();

  /** Whether a unit starts with a slice header. */
  protected abstract boolean isSlice(NalUnit unit);

  /** The number of the picture that is open, or that starts next. */
  protected abstract int currentNumber();

  /** What a unit is, such as "a slice header". */
  protected abstract String describe(NalUnit unit);

  /** Takes the container's configuration record. */
  protected final void configure(byte[] bytes) {
    Configuration configuration = configurationReader.apply(bytes);
    framing = new Framing(configuration.lengthSize());
    for (NalUnit unit : configuration.parameterSets()) {
      try {
        readLeading(unit);
      } catch (StreamException broken) {
        remember(unit, Packet.UNKNOWN_POSITION, broken);
      }
    }
  }

  /** Reports a problem that is no damage, at the picture that the current unit goes with. */
  protected final void caution(Rule rule, String message) {
    if (unplacedCautions.size() < MAX_LEADING_PROBLEMS) {
      unplacedCautions.put(message, rule);
    }
  }

  /** Reports a flaw in a unit that decoding can do without. */
  protected final void reportFlaw(String unit, String flaw) {
    caution(Rule.MALFORMED_HEADER, Words.malformed(unit, flaw));
  }

  protected final void closePicture() {
    if (open != null) {
      handOver(new PictureBytes(open.toLocation(), openLengthSize, openSliceBytes, openIsCutShort));
    }
    open = null;
    openSliceBytes = 0;
    openIsCutShort = false;
  }

  /** Counts a unit of slice data or filler for the open picture. */
  protected final void countSliceBytes(NalUnit unit) {
    openSliceBytes += unit.end() - unit.start();
  }

  /** Whether the packet being scanned has already held part of the open picture. */
  protected final boolean packetContinuesPicture() {
    return packetContinuesPicture;
  }

  private void place(NalUnit unit, Extent extent) {
    try {
      Place place = accept(unit);
      leading = Extent.join(leading, extent);
      if (place != Place.LEADING) {
        openLengthSize = open == null ? lengthSize : openLengthSize;
        open = Extent.join(open, leading);
        leading = null;
        packetContinuesPicture = true;
      }
      if (place == Place.SLICE) {
        reportLeadingProblems();
      }
      if (place != Place.LEADING && !unplacedCautions.isEmpty()) {
        long offsetBytes = requireNonNull(open).offsetBytes();
        unplacedCautions.forEach(
            (message, rule) ->
                sink.problem(new Problem(currentNumber(), offsetBytes, rule, message)));
        unplacedCautions.clear();
      }
    } catch (StreamException broken) {
      remember(unit, extent.offsetBytes(), broken);
      // Its bytes belong to no picture that could be named.
      leading = null;
    }
  }

  /** Keeps a problem until it is known which picture follows it; repeats are told once. */
  private void remember(NalUnit unit, long offsetBytes, StreamException broken) {
    String message =
        (open == null ? "before the first picture, " : "")
            + describe(unit)
            + " cannot be read: "
            + broken.reason();
    if (leadingProblems.size() < MAX_LEADING_PROBLEMS
        && leadingProblems.stream().noneMatch(known -> known.message().equals(message))) {
      leadingProblems.add(new Problem(0, offsetBytes, Rule.ofHeader(broken), message));
    }
  }

  private void reportLeadingProblems() {
    for (Problem problem : leadingProblems) {
      sink.problem(problem.movedTo(currentNumber()));
    }
    leadingProblems.clear();
  }
}

package org.refscope.codec.format.mpeg4;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Setup;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * Sorts the start code units of an MPEG-4 Part 2 track into pictures, reading only their headers.
 */
public final class Mpeg4Scanner implements PacketScanner {
  static final int FIRST_LAYER = 0x20;
  static final int LAST_LAYER = 0x2f;
  static final int SEQUENCE = 0xb0;
  static final int USER_DATA = 0xb2;
  static final int GROUP = 0xb3;
  static final int VISUAL_OBJECT = 0xb5;
  static final int VOP = 0xb6;

  /** User data that start so name the encoder, whose habits FFmpeg then follows. */
  private static final List<String> ENCODER_MARKS = List.of("DivX", "XviD", "Lavc", "FFmp", "ffmp");

  /** The order in which headers are sent, by start code; any object and any layer count as one. */
  private static final List<Integer> HEADER_ORDER =
      List.of(SEQUENCE, VISUAL_OBJECT, 0, FIRST_LAYER);

  /** Enough to reach the first B picture, or else the second frame. */
  private static final int PICTURES_FOR_RATE = 4;

  private final PackedFrames sink;
  private final boolean packetsAreVerbatim;
  private final AnchorModel model;
  private final VopClock clock = new VopClock();

  /** By place in {@link #HEADER_ORDER}, and after those by encoder mark. */
  private final Map<Integer, NalUnit> inForce = new TreeMap<>();

  private Setup setup = Setup.NONE;
  private int profileAndLevel = Mpeg4Profiles.UNSTATED;
  private VisualObject object = VisualObject.UNSTATED;
  private @Nullable ObjectLayer layer;
  private @Nullable Extent extent;
  private boolean packetHasVop;
  private boolean lossIsTold;
  private boolean hasBPictures;
  private boolean hasEntry;
  private boolean endsNotCoded;

  /** The first pictures, to tell the rate by; null once it is told. */
  private @Nullable List<VopState> opening = new ArrayList<>();

  public Mpeg4Scanner(byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    this.sink = new PackedFrames(sink);
    this.packetsAreVerbatim = packetsAreVerbatim;
    model = new AnchorModel(this.sink);
    configure(configuration);
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    if (packet.header().corrupt()) {
      sink.problem(Problem.inContainer(model.nextNumber(), packet));
    }
    configure(packet.header().sideData().configuration());
    sink.enterPacket(packetNumber);
    packetHasVop = false;
    for (NalUnit unit : NalSplitter.splitUnescaped(packet.data())) {
      Extent own =
          Extent.of(packetNumber, packet, packetsAreVerbatim, unit.framingStart(), unit.end());
      extent = Extent.join(extent, own);
      if (unit.firstByte() == VOP) {
        readVop(unit, extent.toLocation());
        extent = null;
      } else {
        readHeader(unit, own.offsetBytes());
      }
    }
  }

  @Override
  public void finish() {
    describeSequence();
    sink.end();
    model.finish();
    // FFmpeg shows the last frame again, so that such a stream lasts to its end.
    if (endsNotCoded && hasEntry && !hasBPictures && requireNonNull(layer).lowDelay) {
      sink.show(model.nextNumber() - 1);
    }
  }

  static boolean isLayer(int startCode) {
    return startCode >= FIRST_LAYER && startCode <= LAST_LAYER;
  }

  /** Returns the time code in seconds. */
  static long readGroup(BitReader bits) {
    long minutes = 60L * bits.bits("time_code_hours", 5) + bits.bits("time_code_minutes", 6);
    bits.flag("marker_bit");
    long seconds = 60 * minutes + bits.bits("time_code_seconds", 6);
    bits.fields("closed_gov broken_link");
    return seconds;
  }

  private void configure(byte[] configuration) {
    NalSplitter.splitUnescaped(configuration)
        .forEach(unit -> readHeader(unit, Packet.UNKNOWN_POSITION));
  }

  private void readHeader(NalUnit unit, long offsetBytes) {
    int code = unit.firstByte();
    BitReader bits = unit.plainPayload();
    try {
      if (code == SEQUENCE) {
        profileAndLevel = bits.bits("profile_and_level_indication", 8);
      } else if (code == VISUAL_OBJECT) {
        object = VisualObject.read(bits);
      } else if (code == GROUP) {
        clock.restartAt(readGroup(bits));
      } else if (isLayer(code)) {
        layer = new ObjectLayer(bits, object);
        model.reportFlaws(offsetBytes, bits.flaws());
        clock.forgetFramePeriod();
      }
      keep(unit);
    } catch (StreamException broken) {
      model.reportHeader(offsetBytes, broken);
    }
  }

  private void keep(NalUnit unit) {
    int code = unit.firstByte();
    int place = HEADER_ORDER.indexOf(code < FIRST_LAYER ? 0 : isLayer(code) ? FIRST_LAYER : code);
    if (code == USER_DATA) {
      String text = new String(unit.toBytes(), StandardCharsets.ISO_8859_1);
      int mark = ENCODER_MARKS.indexOf(text.substring(1, Math.min(5, text.length())));
      place = mark < 0 ? -1 : HEADER_ORDER.size() + mark;
    }
    if (place >= 0) {
      inForce.put(place, unit.detached());
    }
  }

  private void readVop(NalUnit unit, Location location) {
    // What comes before the first layer header has no size, and so is no picture.
    if (layer != null) {
      try {
        add(new VopHeader(unit.plainPayload(), layer), layer, location);
      } catch (StreamException broken) {
        model.reportHeader(location.offsetBytes(), broken);
      }
    }
  }

  private void add(VopHeader header, ObjectLayer active, Location location) {
    boolean isB = header.kind == CodedFrame.Kind.B;
    VopState.Packing packing = packingOf(header, active);
    VopState state = clock.next(header, active, packing);
    boolean isOrphan =
        isB && header.coded && clock.hasTwoAnchors() && !liesBetweenAnchors(state, location);
    if (opening != null && packing != VopState.Packing.PLACEHOLDER) {
      opening.add(state);
    }
    if (header.coded) {
      sink.place(model.nextNumber(), isB);
      packetHasVop = true;
      if (opening != null && opening.size() >= PICTURES_FOR_RATE) {
        describeSequence();
      }
    }
    lossIsTold &= isB;
    hasBPictures |= isB;
    hasEntry |= header.coded && header.kind == CodedFrame.Kind.I;
    endsNotCoded = !header.coded;
    setup = setup.replacedBy(inForce.values(), null);
    CodedFrame.Kind kind = header.coded ? header.kind : CodedFrame.Kind.NOT_CODED;
    // FFmpeg wants the anchor before for every B picture, even in a closed group.
    model.add(
        new CodedFrame(
            List.of(new CodedFrame.Part(kind, Structure.FRAME, location)),
            kind == CodedFrame.Kind.I ? CodedFrame.Opening.OPEN : CodedFrame.Opening.NONE,
            Cadence.of(active.interlaced && header.coded, header.topFirst, 2),
            active.format,
            setup,
            false,
            isOrphan,
            state));
  }

  private VopState.Packing packingOf(VopHeader header, ObjectLayer active) {
    if (header.coded) {
      return packetHasVop && header.kind == CodedFrame.Kind.B
          ? VopState.Packing.PACKED
          : VopState.Packing.NONE;
    }
    return sink.isPacketTaken() || clock.repeatsAnchor(header, active)
        ? VopState.Packing.PLACEHOLDER
        : VopState.Packing.NONE;
  }

  /** If not, an anchor is lost. That is told once for each run of B pictures. */
  private boolean liesBetweenAnchors(VopState state, Location location) {
    VopClock.Span span = state.span();
    if (span.past() < state.ticks() && state.ticks() < span.future()) {
      return true;
    }
    if (!lossIsTold) {
      model.report(
          location.offsetBytes(),
          Rule.MISSING_REFERENCE,
          "an anchor of this B picture is missing: its time is "
              + state.ticks()
              + " ticks, but the two latest anchors have "
              + span.past()
              + " and "
              + span.future());
    }
    lossIsTold = true;
    return false;
  }

  /** A layer with no fixed rate gets that of the shortest step between its first pictures. */
  private void describeSequence() {
    if (opening == null || opening.isEmpty()) {
      return;
    }
    ObjectLayer first = opening.get(0).layer();
    long[] times = opening.stream().mapToLong(VopState::ticks).sorted().distinct().toArray();
    long step =
        first.ticksPerFrame > 0
            ? first.ticksPerFrame
            : IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .min()
                .orElse(0);
    sink.sequence(
        new SequenceInfo(
            Mpeg4Profiles.profileName(profileAndLevel),
            Mpeg4Profiles.levelName(profileAndLevel),
            step == 0 ? 0 : (double) first.ticksPerSecond / step,
            first.format));
    opening = null;
  }
}

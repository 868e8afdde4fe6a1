package org.refscope.codec.ffmpeg;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_B;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_BI;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_I;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_S;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_SI;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_SP;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;

/**
 * Indexes a codec for which there is no header scanner, by decoding it: each packet is a picture,
 * and the frames that come out give types and display order exactly. A packet that gives neither a
 * frame nor an error is valid: it is hidden, or leaves the frame before it on screen.
 */
public final class DecodingScanner implements PacketScanner {
  /** A packet that has given no frame this many packets later never will. */
  private static final int MAX_DELAY_PACKETS = 64;

  /** A packet whose frame may be still inside the decoder. */
  private static final class Pending {
    final Packet.Header header;
    @Nullable PictureType type;
    @Nullable FrameFormat format;
    Cadence cadence = Cadence.PROGRESSIVE;
    boolean decoded;
    boolean nearError;
    boolean randomAccess;
    int entry;

    Pending(Packet.Header header) {
      this.header = header;
    }
  }

  private final NativeDecoder decoder;
  private final PictureSink sink;
  private final TreeMap<Integer, Pending> pending = new TreeMap<>();
  private final TreeSet<Integer> entries = new TreeSet<>(Set.of(0));
  private final Deque<Integer> toShow = new ArrayDeque<>();
  private @Nullable FrameFormat latestFormat;
  private boolean described;
  private int releasedFrames;
  private boolean metKeyPacket;

  public DecodingScanner(PacketSource source, PictureSink sink) {
    this.sink = sink;
    // The samples are thrown away, so their quality does not matter.
    decoder = new NativeDecoder(source, context -> context.skip_loop_filter(AVDISCARD_ALL));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    Packet.Header header = packet.header();
    pending.put(packetNumber, new Pending(header));
    metKeyPacket |= header.key();
    boolean clean = decoder.send(packetNumber, packet, this::receive);
    if (!clean) {
      suspectLatest(packetNumber);
    }
    if (header.corrupt()) {
      sink.problem(Problem.inContainer(packetNumber, packet));
    } else if (!clean && described) {
      sink.problem(
          new Problem(
              packetNumber,
              header.positionBytes(),
              "the decoder met invalid data in this picture or shortly before it"));
    }
    release(packetNumber - MAX_DELAY_PACKETS);
  }

  @Override
  public void finish() {
    boolean hasPackets = !pending.isEmpty();
    if (!decoder.drain(this::receive) && !pending.isEmpty()) {
      suspectLatest(pending.lastKey() + 1);
    }
    release(Integer.MAX_VALUE);
    if (!described && !metKeyPacket && hasPackets) {
      sink.problem(
          new Problem(0, Packet.UNKNOWN_POSITION, "it has no key frame to start decoding at"));
    } else if (!described) {
      // FFmpeg's status does not tell these causes apart.
      sink.problem(
          new Problem(
              0,
              Packet.UNKNOWN_POSITION,
              "FFmpeg decodes no frame; the data are damaged or unsupported, or past the limit of "
                  + Limits.MAX_FRAME_SAMPLES / 1_000_000
                  + " million samples"));
    }
  }

  @Override
  public void close() {
    decoder.close();
  }

  private void suspectLatest(int packetNumber) {
    pending
        .tailMap(packetNumber - decoder.errorDelayPackets())
        .values()
        .forEach(picture -> picture.nearError = true);
  }

  /**
   * Decoders silently skip what precedes the first key picture, and the B pictures that lead it.
   */
  private boolean isValidWithoutFrame(Pending picture) {
    return !picture.nearError
        && !picture.header.corrupt()
        && releasedFrames > (decoder.reorders() ? 1 : 0);
  }

  private void receive(int number, AVFrame frame) {
    Pending picture = pending.get(number);
    if (picture == null || picture.decoded) {
      return;
    }
    FrameFormat format = FrameCopier.formatOf(frame).orEqual(latestFormat);
    latestFormat = format;
    picture.format = format;
    if (!described) {
      described = true;
      sink.sequence(new SequenceInfo(decoder.profileName(), "", decoder.framesPerSecond(), format));
    }
    picture.decoded = true;
    picture.cadence =
        Cadence.of(
            (frame.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0,
            (frame.flags() & AVFrame.AV_FRAME_FLAG_TOP_FIELD_FIRST) != 0,
            2 + frame.repeat_pict());
    picture.type =
        switch (frame.pict_type()) {
          case AV_PICTURE_TYPE_I, AV_PICTURE_TYPE_SI -> PictureType.I;
          case AV_PICTURE_TYPE_P, AV_PICTURE_TYPE_SP, AV_PICTURE_TYPE_S -> PictureType.P;
          case AV_PICTURE_TYPE_B, AV_PICTURE_TYPE_BI -> PictureType.B;
          default -> null;
        };
    picture.randomAccess = picture.header.key() && (frame.flags() & AVFrame.AV_FRAME_FLAG_KEY) != 0;
    // A key picture counts from when it is shown, so those that lead it start from the one before.
    if (picture.randomAccess) {
      entries.add(number);
    }
    picture.entry = requireNonNull(entries.floor(number));
    if (frame.decode_error_flags() != 0) {
      sink.problem(Problem.concealed(number, picture.header.positionBytes()));
    }
    toShow.add(number);
  }

  private void release(int givenUpBefore) {
    while (!pending.isEmpty()
        && (pending.firstEntry().getValue().decoded || pending.firstKey() < givenUpBefore)) {
      int number = pending.firstKey();
      Pending picture = pending.pollFirstEntry().getValue();
      int size = picture.header.sizeBytes();
      int entry = picture.decoded ? picture.entry : requireNonNull(entries.floor(number));
      boolean decodable = picture.decoded || isValidWithoutFrame(picture);
      releasedFrames += picture.decoded ? 1 : 0;
      sink.picture(
          new Picture(
              number,
              number,
              picture.type,
              picture.type == null ? "unknown" : picture.type.name(),
              Structure.FRAME,
              true,
              picture.cadence,
              picture.format,
              new Location(picture.header.positionBytes(), size, number, 0, number, size),
              new Access(picture.randomAccess, entry, decodable, true),
              Layering.NONE,
              null,
              null));
    }
    while (!toShow.isEmpty() && !pending.containsKey(toShow.peek())) {
      sink.show(toShow.remove());
    }
  }
}

package org.refscope.codec.format.slots;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.input.IvfPackets;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;

/** Writes an IVF file. The pictures that are kept of one packet stay together, with its time. */
public abstract class IvfEditor implements Editor {
  private static final int TICKS_PER_SECOND = 1_000_000;
  private static final double ASSUMED_FRAMES_PER_SECOND = 25;

  /**
   * One packet of the new file.
   *
   * @param pictures the bytes of each picture that is kept
   * @param trailer what follows them
   */
  @SuppressWarnings("ArrayRecordComponent") // Written once, never compared.
  public record Packed(List<byte[]> pictures, byte[] trailer) {}

  protected final IndexedStream stream;
  private final String fourCc;

  protected IvfEditor(IndexedStream stream, String fourCc) {
    this.stream = stream;
    this.fourCc = fourCc;
  }

  protected abstract Packed pack(List<Picture> kept);

  @Override
  public String extension() {
    return "ivf";
  }

  @Override
  public void write(Cut cut, EditedFile out, DoubleConsumer progress) throws IOException {
    Map<Integer, List<Picture>> keptByPacket =
        IntStream.range(0, stream.pictureCount())
            .filter(number -> !cut.dropsPicture(number))
            .mapToObj(stream::picture)
            .collect(
                Collectors.groupingBy(
                    picture -> picture.location().firstPacket(),
                    TreeMap::new,
                    Collectors.toList()));
    Area size = stream.sequence().format().crop();
    out.write(IvfPackets.fileHeader(fourCc, size, TICKS_PER_SECOND, keptByPacket.size()));
    for (Map.Entry<Integer, List<Picture>> packet : keptByPacket.entrySet()) {
      List<Picture> kept = packet.getValue();
      progress.accept((double) kept.get(0).number() / stream.pictureCount());
      Packed packed = pack(kept);
      int sizeBytes =
          packed.trailer().length
              + packed.pictures().stream().mapToInt(bytes -> bytes.length).sum();
      out.write(IvfPackets.packetHeader(sizeBytes, ticksOf(packet.getKey())));
      for (int i = 0; i < kept.size(); i++) {
        out.writePicture(kept.get(i).number(), packed.pictures().get(i));
      }
      out.write(packed.trailer());
    }
  }

  private long ticksOf(int packet) {
    long stamp = stream.packetHeader(packet).presentationTicks();
    double rate =
        stream.framesPerSecond() > 0 ? stream.framesPerSecond() : ASSUMED_FRAMES_PER_SECOND;
    double seconds =
        stamp == Packet.UNKNOWN_TIME
            ? packet / rate
            : (double) stamp * stream.track().tickSeconds();
    return Math.round(seconds * TICKS_PER_SECOND);
  }
}

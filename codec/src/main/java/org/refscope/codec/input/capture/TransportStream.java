package org.refscope.codec.input.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.ffmpeg.ByteSource;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.support.Search;
import org.refscope.codec.support.files.InputException;

/** The payloads of a stream, one after another, for FFmpeg to read as an MPEG-TS file. */
final class TransportStream {
  private final Path file;
  private final Reception reception;

  /** Where each row's bytes end. */
  private final long[] ends;

  TransportStream(Path file, Reception reception) {
    this.file = file;
    this.reception = reception;
    ends =
        IntStream.range(0, reception.rowCount())
            .mapToLong(row -> reception.isUsed(row) ? reception.payloadBytes(row) : 0)
            .toArray();
    Arrays.parallelPrefix(ends, Long::sum);
  }

  Reception reception() {
    return reception;
  }

  long endOf(int row) {
    return ends[row];
  }

  /** Makes FFmpeg read this stream in place of the file. */
  DemuxerHints hints() {
    return new DemuxerHints() {
      @Override
      public Optional<ByteSource> openTransportStream() {
        return Optional.of(new Bytes());
      }
    };
  }

  void writeTo(OutputStream out) throws IOException {
    try (FileWindow window = new FileWindow(file)) {
      for (int row = 0; row < ends.length; row++) {
        if (reception.isUsed(row)) {
          out.write(reception.payload(row, window));
        }
      }
    }
  }

  private final class Bytes implements ByteSource {
    private final FileWindow window = new FileWindow(file);

    @Override
    public long lengthBytes() {
      return ends[ends.length - 1];
    }

    @Override
    public int read(long positionBytes, byte[] target, int maxBytes) throws IOException {
      int count = 0;
      for (int row = Search.firstWhere(ends.length, candidate -> ends[candidate] > positionBytes);
          row < ends.length && count < maxBytes;
          row++) {
        int leftBytes = (int) (ends[row] - positionBytes - count);
        if (leftBytes > 0) {
          byte[] payload = payloadOf(row);
          int taken = Math.min(leftBytes, maxBytes - count);
          System.arraycopy(payload, payload.length - leftBytes, target, count, taken);
          count += taken;
        }
      }
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
      window.close();
    }

    private byte[] payloadOf(int row) throws IOException {
      try {
        return reception.payload(row, window);
      } catch (InputException changed) {
        throw new IOException(changed);
      }
    }
  }
}

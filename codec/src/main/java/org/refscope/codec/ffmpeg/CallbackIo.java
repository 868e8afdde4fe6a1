package org.refscope.codec.ffmpeg;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FORCE;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_SIZE;
import static org.bytedeco.ffmpeg.global.avformat.avio_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avio_context_free;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EINVAL;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EIO;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/** Lets FFmpeg read a {@link ByteSource}, which it closes. */
final class CallbackIo implements AutoCloseable {

  private static final int BUFFER_BYTES = 1 << 16;

  // JavaCPP has room for only a few callbacks of a type, so all readers share these two.
  private static final Map<Long, CallbackIo> OPEN = new ConcurrentHashMap<>();
  private static final AtomicLong LAST_KEY = new AtomicLong();
  private static final Read_packet_Pointer_BytePointer_int READ =
      new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer key, BytePointer target, int maxBytes) {
          return requireNonNull(OPEN.get(key.address())).read(target, maxBytes);
        }
      };
  private static final Seek_Pointer_long_int SEEK =
      new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer key, long offsetBytes, int whence) {
          return requireNonNull(OPEN.get(key.address())).seek(offsetBytes, whence);
        }
      };

  private final long key = LAST_KEY.incrementAndGet();
  private final ByteSource source;
  private final byte[] chunk = new byte[BUFFER_BYTES];
  private final AVIOContext io;
  private long positionBytes;

  CallbackIo(ByteSource source) {
    this.source = source;
    OPEN.put(key, this);
    io =
        avio_alloc_context(
            new BytePointer(av_malloc(BUFFER_BYTES)),
            BUFFER_BYTES,
            0,
            new Address(key),
            READ,
            null,
            SEEK);
  }

  AVIOContext io() {
    return io;
  }

  @Override
  public void close() {
    if (OPEN.remove(key) == null) {
      return;
    }
    av_free(io.buffer());
    avio_context_free(io);
    source.close();
  }

  private int read(BytePointer target, int maxBytes) {
    int count;
    try {
      count = source.read(positionBytes, chunk, Math.min(maxBytes, chunk.length));
    } catch (IOException failure) {
      return AVERROR_EIO();
    }
    if (count < 0) {
      return AVERROR_EOF;
    }
    target.put(chunk, 0, count);
    positionBytes += count;
    return count;
  }

  /** FFmpeg asks for the size, or for a position from the start. */
  private long seek(long offsetBytes, int whence) {
    if ((whence & AVSEEK_SIZE) != 0) {
      return source.lengthBytes();
    }
    if ((whence & ~AVSEEK_FORCE) != 0 || offsetBytes < 0) {
      return AVERROR_EINVAL();
    }
    positionBytes = offsetBytes;
    return positionBytes;
  }
}

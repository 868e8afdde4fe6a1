package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.avcodec.AVCodecContext.FF_THREAD_SLICE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/**
 * One of FFmpeg's decoders that holds no frame back, so that each frame and each error belongs to
 * the packet just sent. Its threads share out one picture's tiles, and never several pictures.
 */
public final class PromptDecoder implements AutoCloseable {
  /**
   * What came of one packet.
   *
   * @param isClean whether the decoder met no error
   * @param frame the frame that it gave, if one was wanted
   */
  public record Result(boolean isClean, Optional<Frame> frame) {}

  private final NativeDecoder decoder;
  private final FrameCopier copier = new FrameCopier();

  /** Takes only the codec's name from {@code source}: the packets must carry all set-up. */
  public PromptDecoder(PacketSource source, boolean mayUseThreads) {
    decoder =
        new NativeDecoder(
            source,
            false,
            context ->
                context
                    .thread_type(FF_THREAD_SLICE)
                    .thread_count(mayUseThreads ? context.thread_count() : 1));
  }

  public Result decode(byte[] packet, boolean wantsFrame) {
    List<Frame> frames = new ArrayList<>();
    boolean clean =
        decoder.send(
            0,
            Packet.of(packet, Packet.SideData.NONE),
            (unused, frame) -> {
              if (wantsFrame) {
                frames.add(copier.copy(frame, FrameCopier.formatOf(frame)));
              }
            });
    return new Result(clean, frames.stream().findFirst());
  }

  @Override
  public void close() {
    decoder.close();
    copier.close();
  }
}

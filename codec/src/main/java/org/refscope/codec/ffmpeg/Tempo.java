package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.refscope.codec.ffmpeg.SoundDecoder.BYTES_PER_SAMPLE;
import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import java.io.ByteArrayOutputStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/** Makes a {@link SoundDecoder}'s samples faster or slower, and keeps their pitch. */
public final class Tempo implements AutoCloseable {
  /** Half of the filter's window at our rate. It would play everything so much too early. */
  private static final int LEAD_SAMPLES = 1024;

  private final FilterGraph filters;
  private final AVFrame frame;
  private long sentSamples;

  /** FFmpeg's {@code atempo} takes speeds from 0.5, and leaves out no sample up to 2. */
  public Tempo(double speed) {
    filters =
        FilterGraph.ofSound(
            "sample_fmt=s16:channel_layout=stereo:sample_rate=" + SAMPLE_RATE, "atempo=" + speed);
    frame = av_frame_alloc();
  }

  /** Takes the next samples, and returns those that are ready. Short pieces delay them least. */
  public byte[] apply(byte[] pcm) {
    if (sentSamples == 0) {
      send(new byte[LEAD_SAMPLES * BYTES_PER_SAMPLE]);
    }
    send(pcm);
    ByteArrayOutputStream ready = new ByteArrayOutputStream();
    while (filters.receive(frame)) {
      ready.writeBytes(Ffmpeg.copy(frame.data(0), (long) frame.nb_samples() * BYTES_PER_SAMPLE));
    }
    return ready.toByteArray();
  }

  private void send(byte[] pcm) {
    av_frame_unref(frame);
    frame.format(AV_SAMPLE_FMT_S16).sample_rate(SAMPLE_RATE).pts(sentSamples);
    av_channel_layout_default(frame.nb_samples(pcm.length / BYTES_PER_SAMPLE).ch_layout(), 2);
    if (av_frame_get_buffer(frame, 0) < 0) {
      throw new IllegalStateException("no memory for " + pcm.length + " bytes of sound");
    }
    frame.data(0).put(pcm);
    sentSamples += frame.nb_samples();
    filters.send(frame);
  }

  @Override
  public void close() {
    av_frame_free(frame);
    filters.close();
  }
}

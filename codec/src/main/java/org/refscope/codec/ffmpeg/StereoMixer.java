package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_UNSPEC;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_from_mask;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_close;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_is_initialized;
import static org.refscope.codec.ffmpeg.SoundDecoder.BYTES_PER_SAMPLE;
import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns decoded sound into 16-bit stereo at one rate. FFmpeg's matrix mixes the centre and surround
 * channels in at -3 dB, leaves the LFE channel out, and is scaled so that the sum cannot clip.
 */
final class StereoMixer implements AutoCloseable {
  private static final int WAVE_SPEAKERS = 18;

  private final SwrContext resampler = swr_alloc();
  private final AVFrame mixed = av_frame_alloc();

  /** Null if FFmpeg cannot mix these channels. */
  byte @Nullable [] mix(AVFrame decoded) {
    if (decoded.ch_layout().order() == AV_CHANNEL_ORDER_UNSPEC) {
      assumeSpeakers(decoded.ch_layout());
    }
    byte[] pcm = resample(decoded);
    if (pcm != null) {
      return pcm;
    }
    // The input's format may have changed; closing makes the resampler set up anew.
    swr_close(resampler);
    return resample(decoded);
  }

  /** The samples that a change of rate has held back; null once they are out. */
  byte @Nullable [] remainder() {
    byte[] pcm = swr_is_initialized(resampler) != 0 ? resample(null) : null;
    swr_close(resampler);
    return pcm;
  }

  @Override
  public void close() {
    swr_free(resampler);
    av_frame_free(mixed);
  }

  /** The usual ones for so many channels, or else the first in the order of a WAVE file. */
  private static void assumeSpeakers(AVChannelLayout layout) {
    int channels = layout.nb_channels();
    av_channel_layout_default(layout, channels);
    if (layout.order() == AV_CHANNEL_ORDER_UNSPEC && channels <= WAVE_SPEAKERS) {
      av_channel_layout_from_mask(layout, (1L << channels) - 1);
    }
  }

  private byte @Nullable [] resample(@Nullable AVFrame input) {
    av_frame_unref(mixed);
    av_channel_layout_default(
        mixed.format(AV_SAMPLE_FMT_S16).sample_rate(SAMPLE_RATE).ch_layout(), 2);
    return swr_convert_frame(resampler, mixed, input) < 0
        ? null
        : Ffmpeg.copy(mixed.data(0), (long) mixed.nb_samples() * BYTES_PER_SAMPLE);
  }
}

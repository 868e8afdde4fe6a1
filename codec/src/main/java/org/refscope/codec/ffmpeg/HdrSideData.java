package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_CONTENT_LIGHT_LEVEL;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_MASTERING_DISPLAY_METADATA;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.refscope.codec.model.HdrMetadata;
import org.refscope.codec.model.HdrMetadata.ContentLight;
import org.refscope.codec.model.HdrMetadata.MasteringDisplay;
import org.refscope.codec.model.HdrMetadata.Point;

/** Reads a container's HDR metadata from the structures in which FFmpeg keeps it. */
final class HdrSideData {
  /**
   * AVMasteringDisplayMetadata starts with three primaries, white, and the least and most light.
   */
  private static final int FRACTIONS = 10;

  private HdrSideData() {}

  static HdrMetadata of(AVCodecParameters stated) {
    IntBuffer display = wordsOf(stated, AV_PKT_DATA_MASTERING_DISPLAY_METADATA);
    IntBuffer light = wordsOf(stated, AV_PKT_DATA_CONTENT_LIGHT_LEVEL);
    return new HdrMetadata(
        display.remaining() < 2 * FRACTIONS ? Optional.empty() : Optional.of(displayOf(display)),
        light.remaining() < 2
            ? Optional.empty()
            : Optional.of(new ContentLight(light.get(), light.get())));
  }

  private static MasteringDisplay displayOf(IntBuffer words) {
    return MasteringDisplay.of(
        List.of(point(words), point(words), point(words)),
        point(words),
        fraction(words),
        fraction(words));
  }

  private static Point point(IntBuffer words) {
    return new Point(fraction(words), fraction(words));
  }

  private static double fraction(IntBuffer words) {
    double numerator = words.get();
    int denominator = words.get();
    return denominator == 0 ? 0 : numerator / denominator;
  }

  private static IntBuffer wordsOf(AVCodecParameters stated, int type) {
    return Tracks.sideData(stated, type).order(ByteOrder.nativeOrder()).asIntBuffer();
  }
}

package org.refscope.codec.ffmpeg;

import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.support.colour.ToneMapper;

/** Tone-maps a scaled 4:4:4 frame into an image, in strips that the processors share. */
final class MappedOutput {
  private static final int MAX_STRIPS = 8;

  /** Below this, handing out strips costs more than it saves. */
  private static final int MIN_STRIP_PIXELS = 200_000;

  private final List<ToneMapper> mappers;

  MappedOutput(Appearance look, boolean rgb, int width, int height) {
    int matrix =
        !rgb && look.matrix() == Appearance.MATRIX_RGB ? Appearance.NOT_STATED : look.matrix();
    int strips =
        Math.min(
            Math.min(MAX_STRIPS, Runtime.getRuntime().availableProcessors()),
            1 + width * height / MIN_STRIP_PIXELS);
    mappers =
        Stream.generate(
                () -> new ToneMapper(look.curve(), look.gamut(), matrix, look.fullRange(), width))
            .limit(strips)
            .toList();
  }

  void map(AVFrame scaled, RgbImage image) {
    int stride = scaled.linesize(0) / Short.BYTES;
    List<ShortBuffer> planes =
        IntStream.range(0, 3)
            .mapToObj(
                plane ->
                    Ffmpeg.view(
                        scaled.data(plane), (long) scaled.linesize(plane) * scaled.height()))
            .map(bytes -> bytes.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer())
            .toList();
    IntStream.range(0, mappers.size())
        .parallel()
        .forEach(strip -> mapStrip(strip, planes, stride, image));
  }

  private void mapStrip(int strip, List<ShortBuffer> planes, int stride, RgbImage image) {
    short[][] rows = new short[3][image.width()];
    int end = (strip + 1) * image.height() / mappers.size();
    for (int y = strip * image.height() / mappers.size(); y < end; y++) {
      for (int plane = 0; plane < 3; plane++) {
        planes.get(plane).get(y * stride, rows[plane]);
      }
      mappers.get(strip).mapRow(rows[0], rows[1], rows[2], image.argb(), y * image.width());
    }
  }
}

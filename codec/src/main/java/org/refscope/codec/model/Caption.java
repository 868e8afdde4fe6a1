package org.refscope.codec.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** What a subtitle shows: styled text, or a bitmap. */
public sealed interface Caption {
  /** A stretch of text in one style. It is only ever drawn, never interpreted. */
  record Span(String text, boolean bold, boolean italic, boolean underlined) {}

  /** Lines of text, at the bottom of the picture or at its top. */
  record Text(List<Span> spans, boolean atTop) implements Caption {}

  /** A picture with a palette. It is kept compressed, since a film has thousands. */
  final class Bitmap implements Caption {
    private final Area canvas;
    private final Area place;
    private final int[] palette;
    private final byte[] compressed;

    /** {@code indices} go row by row, and {@code palette} has 256 ARGB colours. */
    public Bitmap(Area canvas, Area place, byte[] indices, int[] palette) {
      this.canvas = canvas;
      this.place = place;
      this.palette = palette;
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(indices), deflater)) {
        compressed = in.readAllBytes();
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      } finally {
        deflater.end();
      }
    }

    /** The screen that it was made for, which need not have the video's size. */
    public Area canvas() {
      return canvas;
    }

    /** Where it lies on the canvas. */
    public Area place() {
      return place;
    }

    public int storedBytes() {
      return compressed.length + palette.length * Integer.BYTES;
    }

    /** Its pixels, row by row, with alpha that is not premultiplied. */
    public int[] argb() {
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
        byte[] indices = in.readAllBytes();
        int[] argb = new int[indices.length];
        Arrays.setAll(argb, at -> palette[indices[at] & 0xff]);
        return argb;
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
  }
}

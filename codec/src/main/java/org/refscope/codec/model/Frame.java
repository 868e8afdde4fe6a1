package org.refscope.codec.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.refscope.codec.support.hash.Md5Batch;

/**
 * The samples of a whole coded frame, uncropped. Each plane is a byte array without row padding:
 * one byte a sample up to 8 bits, else two, little-endian. Nobody changes a frame once it is made.
 */
public final class Frame {
  private final FrameFormat format;
  private final byte[][] planes;

  /** Takes ownership of {@code planes}. */
  public Frame(FrameFormat format, byte[][] planes) {
    this.format = format;
    this.planes = planes;
  }

  /** A frame with every sample at mid-level. */
  public static Frame grey(FrameFormat format) {
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] =
          new byte[format.planeWidth(plane) * format.planeHeight(plane) * format.bytesPerSample()];
      for (int i = 0; i < planes[plane].length; i++) {
        planes[plane][i] =
            (byte) ((1 << (format.bits(plane) - 1)) >> (8 * (i % format.bytesPerSample())));
      }
    }
    return new Frame(format, planes);
  }

  public FrameFormat format() {
    return format;
  }

  public byte[] plane(int plane) {
    return planes[plane];
  }

  /** The sample at a position in its plane; outside the plane, the nearest one. */
  public int sample(int plane, int x, int y) {
    int width = format.planeWidth(plane);
    int at =
        Math.max(0, Math.min(y, format.planeHeight(plane) - 1)) * width
            + Math.max(0, Math.min(x, width - 1));
    byte[] bytes = planes[plane];
    return format.bytesPerSample() == 1
        ? bytes[at] & 0xff
        : (bytes[2 * at] & 0xff) | (bytes[2 * at + 1] & 0xff) << 8;
  }

  public long sizeBytes() {
    return format.sizeBytes();
  }

  /** Writes the cropped planes in turn. */
  public void writeCropped(OutputStream out) throws IOException {
    new CroppedBytes(this).writeTo(out);
  }

  /** Its line in a list of hashes: display,width,height,md5. */
  public String hashLine(int display) {
    return hashLine(display, md5());
  }

  /** The same, for a hash that is known. */
  public String hashLine(int display, String md5) {
    return display + "," + format.crop().width() + "," + format.crop().height() + "," + md5;
  }

  /** The MD5 of the cropped planes, in hexadecimal. */
  public String md5() {
    byte[] digest = Md5Batch.digestAlone(new CroppedBytes(this), CroppedBytes.countOf(format));
    return HexFormat.of().formatHex(digest);
  }
}

package org.refscope.codec.model;

import java.io.IOException;
import java.io.OutputStream;
import org.refscope.codec.support.hash.Md5Batch;

/** Reads a frame's cropped planes once, in turn and row by row. */
public final class CroppedBytes implements Md5Batch.Message {
  private final Frame frame;
  private int plane = -1;
  private int rowBytes;
  private int strideBytes;
  private int rowsLeft;
  private int rowStart;
  private int readOfRow;

  public CroppedBytes(Frame frame) {
    this.frame = frame;
  }

  public static long countOf(FrameFormat format) {
    long samples = 0;
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area crop = format.inPlane(plane, format.crop());
      samples += (long) crop.width() * crop.height();
    }
    return samples * format.bytesPerSample();
  }

  @Override
  public void readNext(byte[] into, int count) {
    for (int done = 0; done < count; ) {
      if (readOfRow == rowBytes) {
        startRow();
      }
      int piece = Math.min(count - done, rowBytes - readOfRow);
      System.arraycopy(frame.plane(plane), rowStart + readOfRow, into, done, piece);
      readOfRow += piece;
      done += piece;
    }
  }

  void writeTo(OutputStream out) throws IOException {
    for (long left = countOf(frame.format()); left > 0; left -= rowBytes) {
      startRow();
      out.write(frame.plane(plane), rowStart, rowBytes);
    }
  }

  private void startRow() {
    readOfRow = 0;
    rowStart += strideBytes;
    if (--rowsLeft <= 0) {
      FrameFormat format = frame.format();
      Area crop = format.inPlane(++plane, format.crop());
      strideBytes = format.planeWidth(plane) * format.bytesPerSample();
      rowBytes = crop.width() * format.bytesPerSample();
      rowStart = crop.y() * strideBytes + crop.x() * format.bytesPerSample();
      rowsLeft = crop.height();
    }
  }
}

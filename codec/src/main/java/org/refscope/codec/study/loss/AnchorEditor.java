package org.refscope.codec.study.loss;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.format.anchor.Setup;
import org.refscope.codec.format.vc1.AdvancedProfileScanner;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * Cuts MPEG-2 or VC-1. Simple and Main profile VC-1 has no start codes, so it is written as RCV.
 */
final class AnchorEditor implements Editor {
  private static final int MPEG2_SEQUENCE_CODE = 0x1b3;
  private static final int VC1_SEQUENCE_CODE = 0x10f;

  // SMPTE 421M Annex L
  private static final int RCV_MARK = 0xc5000000;
  private static final int RCV_KEY_FRAME = 0x80000000;
  private static final int RCV_HEADER_BYTES = 36;

  private enum Format {
    M2V,
    VC1,
    RCV
  }

  private final VideoStream stream;
  private final Format format;

  AnchorEditor(VideoStream stream) {
    this.stream = stream;
    format =
        switch (stream.track().codec()) {
          case "wmv3" -> Format.RCV;
          case "vc1" -> Format.VC1;
          default -> Format.M2V;
        };
  }

  @Override
  public String extension() {
    return format.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String concealment() {
    return "FFmpeg decodes, and predicts from the anchor pictures that it still holds";
  }

  @Override
  public boolean separatesFields() {
    return false;
  }

  @Override
  public void write(Loss loss, EditedFile out, DoubleConsumer progress) throws IOException {
    StreamIndex index = stream.index();
    int[] kept =
        IntStream.range(0, index.pictureCount())
            .filter(number -> !loss.dropsPicture(number))
            .toArray();
    if (format == Format.RCV) {
      out.write(rcvHeader(kept.length));
    }
    Setup sent = Setup.NONE;
    for (int number : kept) {
      progress.accept((double) number / index.pictureCount());
      Picture picture = index.picture(number);
      byte[] data = dataAt(picture.location());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      if (format == Format.RCV) {
        int sizeAndKey = data.length | (picture.access().randomAccess() ? RCV_KEY_FRAME : 0);
        bytes.writeBytes(littleEndian(8).putInt(sizeAndKey).putInt(0).array());
      } else if (!picture.isSecondField()) {
        data = format == Format.VC1 ? AdvancedProfileScanner.withStartCode(data) : data;
        Setup setup = AnchorState.of(picture).setup();
        (setup.equals(sent) || startsSequence(data) ? Setup.NONE : setup).writeTo(bytes);
        sent = setup;
      }
      bytes.writeBytes(data);
      out.writePicture(number, bytes.toByteArray());
    }
  }

  private boolean startsSequence(byte[] data) {
    return data.length >= 4
        && ByteBuffer.wrap(data).getInt()
            == (format == Format.VC1 ? VC1_SEQUENCE_CODE : MPEG2_SEQUENCE_CODE);
  }

  private byte[] dataAt(Location at) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int packet = at.firstPacket(); packet <= at.lastPacket(); packet++) {
      byte[] data = stream.packet(packet).data();
      int from = packet == at.firstPacket() ? at.firstByte() : 0;
      bytes.write(data, from, (packet == at.lastPacket() ? at.endByte() : data.length) - from);
    }
    return bytes.toByteArray();
  }

  private byte[] rcvHeader(int frameCount) {
    Area size = stream.sequence().format().crop();
    return littleEndian(RCV_HEADER_BYTES)
        .putInt(RCV_MARK | frameCount)
        .putInt(4)
        .put(Arrays.copyOf(Editor.configurationOf(stream), 4))
        .putInt(size.height())
        .putInt(size.width())
        .putInt(12)
        .putLong(0)
        .putInt(stream.framesPerSecond() > 0 ? (int) Math.round(stream.framesPerSecond()) : 25)
        .array();
  }

  private static ByteBuffer littleEndian(int sizeBytes) {
    return ByteBuffer.allocate(sizeBytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package org.refscope.codec.format.anchor;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Picture;

/** Writes a raw stream with start codes. Headers outlive the pictures that they came with. */
public final class StartCodeEditor extends AnchorEditor {
  private final String extension;
  private final int sequenceStartCode;
  private final UnaryOperator<byte[]> framing;
  private Setup sent = Setup.NONE;

  /** {@code framing} adds what a container may have taken from the start of a frame. */
  public StartCodeEditor(
      IndexedStream stream,
      String extension,
      int sequenceStartCode,
      UnaryOperator<byte[]> framing) {
    super(stream);
    this.extension = extension;
    this.sequenceStartCode = sequenceStartCode;
    this.framing = framing;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  protected byte[] framed(Picture picture, byte[] data) {
    if (picture.isSecondField()) {
      return data;
    }
    byte[] frame = framing.apply(data);
    boolean startsSequence =
        frame.length >= Integer.BYTES && ByteBuffer.wrap(frame).getInt() == sequenceStartCode;
    Setup setup = AnchorState.of(picture).setup();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    (setup.equals(sent) || startsSequence ? Setup.NONE : setup).writeTo(bytes);
    sent = setup;
    bytes.writeBytes(frame);
    return bytes.toByteArray();
  }
}

package org.refscope.codec.study.compare;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Limits;
import org.refscope.codec.support.files.InputException;

/** A YUV4MPEG2 file. */
final class Y4mFrames implements Counterpart {
  private static final String SIGNATURE = "YUV4MPEG2 ";
  private static final int MAX_LINE_BYTES = 1024;
  private static final int MAX_SIDE = 16384;
  private static final Pattern COLOUR =
      Pattern.compile("(mono|411|420|422|444)(?:jpeg|mpeg2|paldv|p?(9|1[0-6]))?");

  private final Path file;
  private final FrameFormat format;
  private final List<Long> positionsBytes = new ArrayList<>();
  private final long leftoverBytes;

  Y4mFrames(Path file) {
    this.file = file;
    String header = lineAt(0);
    format = formatOf(header);
    long lengthBytes = FileBytes.length(file);
    long at = header.length() + 1L;
    while (at + format.sizeBytes() < lengthBytes) {
      String line = lineAt(at);
      if (!line.startsWith("FRAME")) {
        throw new InputException(
            file,
            "frame "
                + positionsBytes.size()
                + " has no FRAME mark at byte "
                + at
                + ": the size or pixel format in the header, "
                + Shapes.describe(format)
                + ", is not that of the frames");
      }
      long samplesAt = at + line.length() + 1;
      if (samplesAt + format.sizeBytes() > lengthBytes) {
        break;
      }
      positionsBytes.add(samplesAt);
      at = samplesAt + format.sizeBytes();
    }
    leftoverBytes = Math.max(0, lengthBytes - at);
    if (positionsBytes.isEmpty()) {
      throw new InputException(file, "it holds no whole frame of " + Shapes.describe(format));
    }
  }

  static boolean hasSignature(Path file) {
    return new String(FileBytes.head(file, SIGNATURE.length()), StandardCharsets.ISO_8859_1)
        .equals(SIGNATURE);
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int frameCount() {
    return positionsBytes.size();
  }

  @Override
  public long leftoverBytes() {
    return leftoverBytes;
  }

  @Override
  public Optional<Frame> frame(int number) {
    return number < frameCount()
        ? Optional.of(FileBytes.frame(file, positionsBytes.get(number), format))
        : Optional.empty();
  }

  private String lineAt(long positionBytes) {
    String text =
        new String(
            FileBytes.read(file, positionBytes, MAX_LINE_BYTES), StandardCharsets.ISO_8859_1);
    return text.contains("\n") ? text.substring(0, text.indexOf('\n')) : text;
  }

  private FrameFormat formatOf(String header) {
    Matcher colour = COLOUR.matcher(tag(header, 'C').orElse("420"));
    if (!colour.matches()) {
      throw new InputException(
          file,
          "its header has the pixel format C"
              + tag(header, 'C').orElse("")
              + "; mono, 411, 420, 422 and 444 of 8 to 16 bits can be compared");
    }
    Chroma chroma =
        colour.group(1).equals("mono")
            ? Chroma.MONOCHROME
            : Chroma.valueOf("YUV" + colour.group(1));
    int bits = colour.group(2) == null ? 8 : Integer.parseInt(colour.group(2));
    int width = side(header, 'W');
    int height = side(header, 'H');
    Optional<String> refusal = Limits.refusalOfSize(width, height);
    if (refusal.isPresent()) {
      throw new InputException(file, "in its header, " + refusal.get());
    }
    return FrameFormat.uncropped(width, height, chroma, bits, Appearance.UNSPECIFIED);
  }

  private int side(String header, char letter) {
    return tag(header, letter)
        .filter(value -> value.matches("\\d{1,5}"))
        .map(Integer::valueOf)
        .filter(value -> value > 0 && value <= MAX_SIDE)
        .orElseThrow(
            () ->
                new InputException(file, "its header has no " + letter + " from 1 to " + MAX_SIDE));
  }

  private static Optional<String> tag(String header, char letter) {
    Matcher found = Pattern.compile(" " + letter + "(\\S+)").matcher(header);
    return found.find() ? Optional.of(found.group(1)) : Optional.empty();
  }
}

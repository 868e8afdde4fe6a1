package org.refscope.codec.study.samples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;

/**
 * Writes one picture's values to a file: the cropped planes in turn, and of a field picture only
 * its own rows.
 */
public final class SampleExport {

  /** The extensions that it writes. */
  public static final List<String> EXTENSIONS = List.of("csv", "yuv", "raw");

  private final SampleValues values;
  private final Structure structure;
  private final FrameFormat format;

  private SampleExport(SampleValues values, Structure structure) {
    this.values = values;
    this.structure = structure;
    format = values.format();
  }

  /** Throws {@link RequestException} unless the name tells a format. */
  public static void checkName(Path target) {
    if (EXTENSIONS.stream().noneMatch(extension -> hasExtension(target, extension))) {
      throw new RequestException(target + ": the name must end in .csv, .yuv or .raw");
    }
  }

  /**
   * Decodes a picture and writes it in the format that the name tells. Any stage but the output
   * needs block depth. The result says in words what the file holds.
   */
  public static String save(FrameSource frames, Picture picture, Stage stage, Path target) {
    checkName(target);
    VideoStream stream = frames.stream();
    String name = stream.index().names().of(picture.number());
    if (stage == Stage.OUTPUT
        && stream.depth() != Depth.BLOCKS
        && !stream.picture(picture.frameStart()).access().decodable()) {
      throw new InputException(stream.file(), "the decoder gives no samples for " + name);
    }
    SampleValues values =
        stage == Stage.OUTPUT
            ? SampleValues.of(frames.frame(picture.frameStart()))
            : SampleValues.of(
                stream.newBlockAnalyzer().orElseThrow(), picture.number(), stage, frames::frame);
    String content = new SampleExport(values, picture.structure()).write(target, stream.file());
    return name + ", " + stage.phrase() + ": " + content;
  }

  private String write(Path target, Path input) {
    boolean csv = hasExtension(target, "csv");
    PendingFile.write(target, input, csv ? this::writeCsv : out -> writeRaw(out, target));
    String raw = format.bytesPerSample() == 1 ? "8-bit" : "16-bit little-endian";
    String encoding = values.isSigned() ? "signed 16-bit little-endian" : raw;
    return IntStream.range(0, format.chroma().planeCount())
            .mapToObj(
                plane ->
                    values.planeNames().get(plane)
                        + " "
                        + cropOf(plane).width()
                        + "×"
                        + rowsOf(plane).length)
            .collect(Collectors.joining(", "))
        + (structure.isField() ? " of the " + structure.label() + " field" : "")
        + ", as "
        + (csv ? "CSV" : encoding + " numbers");
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Subsampled planes are filled up with empty cells, so that all lines have the same length. */
  private void writeCsv(OutputStream out) throws IOException {
    int columns = cropOf(0).width();
    StringBuilder line = new StringBuilder("plane,row");
    IntStream.range(0, columns).forEach(column -> line.append(',').append(column));
    writeLine(line, out);
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area crop = cropOf(plane);
      int[] rows = rowsOf(plane);
      for (int row = 0; row < rows.length; row++) {
        line.append(values.planeNames().get(plane)).append(',').append(row);
        for (int x = crop.x(); x < crop.right(); x++) {
          line.append(',').append(values.at(plane, x, rows[row]));
        }
        writeLine(line.append(",".repeat(columns - crop.width())), out);
      }
    }
  }

  private static void writeLine(StringBuilder line, OutputStream out) throws IOException {
    out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    line.setLength(0);
  }

  private void writeRaw(OutputStream out, Path target) throws IOException {
    boolean wide = values.isSigned() || format.bytesPerSample() == 2;
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area crop = cropOf(plane);
      ByteBuffer line = ByteBuffer.allocate(2 * crop.width()).order(ByteOrder.LITTLE_ENDIAN);
      for (int y : rowsOf(plane)) {
        line.clear();
        for (int x = crop.x(); x < crop.right(); x++) {
          int value = values.at(plane, x, y);
          if (values.isSigned() && value != (short) value) {
            throw new InputException(
                target, "a residual of " + value + " does not fit 16 bits; export it as CSV");
          }
          if (wide) {
            line.putShort((short) value);
          } else {
            line.put((byte) value);
          }
        }
        out.write(line.array(), 0, line.position());
      }
    }
  }

  private Area cropOf(int plane) {
    return format.inPlane(plane, format.crop());
  }

  private int[] rowsOf(int plane) {
    int parity = structure == Structure.BOTTOM ? 1 : 0;
    return IntStream.range(cropOf(plane).y(), cropOf(plane).bottom())
        .filter(y -> !structure.isField() || y % 2 == parity)
        .toArray();
  }
}

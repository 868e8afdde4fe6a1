import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/**
 * Draws the icon: an I, a B and a P picture as the timeline shows them, under the arc of a
 * reference. Run it from the project's root: {@code java resources/icons/DrawIcons.java}.
 */
final class DrawIcons {
  private static final Path FOLDER = Path.of("resources", "icons");
  private static final int[] WINDOWS_SIDES = {16, 32, 48, 256};
  private static final Map<String, Integer> MAC_SIDES =
      new TreeMap<>(Map.of("ic07", 128, "ic08", 256, "ic09", 512, "ic11", 32));

  private DrawIcons() {}

  public static void main(String[] args) throws IOException {
    Files.write(FOLDER.resolve("refscope.png"), png(256));
    Files.write(FOLDER.resolve("refscope.ico"), ico());
    Files.write(FOLDER.resolve("refscope.icns"), icns());
  }

  /** Coordinates run from 0 to 64. */
  private static void draw(Graphics2D pen) {
    pen.setColor(new Color(0x161b22));
    pen.fill(new RoundRectangle2D.Double(2, 2, 60, 60, 26, 26));
    bar(pen, 12, 24, 0xf0605a);
    bar(pen, 26, 10, 0x4cc366);
    bar(pen, 40, 16, 0x4f9cf9);
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(46, 31);
    arrow.curveTo(46, 10, 24, 8, 18.5, 23);
    arrow.moveTo(16.5, 16);
    arrow.lineTo(18.5, 23);
    arrow.lineTo(25.3, 20.5);
    pen.setColor(new Color(0xe6edf3));
    pen.setStroke(new BasicStroke(3.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(arrow);
  }

  private static void bar(Graphics2D pen, int left, int height, int rgb) {
    pen.setColor(new Color(rgb));
    pen.fill(new RoundRectangle2D.Double(left, 52 - height, 12, height, 4, 4));
  }

  private static byte[] png(int side) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.scale(side / 64.0, side / 64.0);
    draw(pen);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  /** A directory of sizes, then a PNG for each. A side of 256 is written as 0. */
  private static byte[] ico() throws IOException {
    ByteBuffer directory = ByteBuffer.allocate(6 + 16 * WINDOWS_SIDES.length);
    directory.order(ByteOrder.LITTLE_ENDIAN).putInt(1 << 16).putShort((short) WINDOWS_SIDES.length);
    ByteArrayOutputStream images = new ByteArrayOutputStream();
    for (int side : WINDOWS_SIDES) {
      byte[] image = png(side);
      directory.put((byte) side).put((byte) side).putShort((short) 0);
      directory.putShort((short) 1).putShort((short) 32);
      directory.putInt(image.length).putInt(directory.capacity() + images.size());
      images.writeBytes(image);
    }
    return ByteBuffer.allocate(directory.capacity() + images.size())
        .put(directory.array())
        .put(images.toByteArray())
        .array();
  }

  private static byte[] icns() throws IOException {
    ByteArrayOutputStream images = new ByteArrayOutputStream();
    for (Map.Entry<String, Integer> size : MAC_SIDES.entrySet()) {
      images.writeBytes(chunk(size.getKey(), png(size.getValue())));
    }
    return chunk("icns", images.toByteArray());
  }

  private static byte[] chunk(String type, byte[] content) {
    return ByteBuffer.allocate(8 + content.length)
        .put(type.getBytes(StandardCharsets.US_ASCII))
        .putInt(8 + content.length)
        .put(content)
        .array();
  }
}

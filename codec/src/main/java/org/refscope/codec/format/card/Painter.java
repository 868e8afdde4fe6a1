package org.refscope.codec.format.card;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** Draws the cards of one script. A patch is drawn as the plate of the picture that is meant. */
final class Painter {
  /** In BT.709, with limited range. */
  private record Colour(int luma, int cb, int cr) {
    int in(int plane) {
      return plane == 0 ? luma : plane == 1 ? cb : cr;
    }
  }

  private static final Colour BACKGROUND = new Colour(40, 128, 128);
  private static final int LABEL_LUMA = 220;
  private static final int NAME_LUMA = 24;

  /** Seven, so that the pictures of a hierarchy, which lie powers of two apart, differ. */
  private static final List<Colour> PLATES =
      List.of(
          new Colour(208, 60, 144),
          new Colour(178, 156, 92),
          new Colour(166, 112, 170),
          new Colour(192, 104, 92),
          new Colour(170, 160, 144),
          new Colour(222, 128, 128),
          new Colour(180, 80, 164));

  /** A plate ends in one chroma sample of background, for the flat blocks beside and below it. */
  private static final int MARGIN = 2;

  private static final int QUARTERS = 4;

  private final Layout layout;
  private final FrameFormat format;
  private final String[] namesByDisplay;

  Painter(Script script, Layout layout) {
    this.layout = layout;
    format = layout.format();
    namesByDisplay = new String[script.steps().size()];
    script.steps().forEach(step -> namesByDisplay[step.display()] = step.name());
  }

  Card paint(Script.Step step) {
    Frame frame = emptyFrame();
    Card.Block[] blocks = new Card.Block[frame.plane(0).length / (Card.BLOCK * Card.BLOCK)];
    Arrays.fill(blocks, Card.Intra.FLAT);
    // The first block has no neighbour to take the background's colour from.
    blocks[0] = Card.Intra.PCM;
    Area plate = layout.plate();
    drawPlate(frame, plate, step.display());
    cover(blocks, plate, Card.Intra.PCM);
    for (int list = 0; list < step.lists().size(); list++) {
      for (int index = 0; index < step.lists().get(list).size(); index++) {
        int source = step.lists().get(list).get(index).display();
        String text = "L" + list + "[" + index + "]=" + namesByDisplay[source];
        cover(blocks, drawLabel(frame, layout.label(list, index), text), Card.Intra.PCM);
        Area patch = layout.patch(list, index);
        drawPlate(frame, patch, source);
        cover(blocks, patch, new Card.Copy(list, index, 0, 0));
        cover(
            blocks,
            new Area(patch.x(), patch.y(), Card.BLOCK, Card.BLOCK),
            new Card.Copy(
                list,
                index,
                QUARTERS * (plate.x() - patch.x()),
                QUARTERS * (plate.y() - patch.y())));
      }
    }
    return new Card(frame, blocks);
  }

  private Frame emptyFrame() {
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = new byte[format.planeWidth(plane) * format.planeHeight(plane)];
      Arrays.fill(planes[plane], (byte) BACKGROUND.in(plane));
    }
    return new Frame(format, planes);
  }

  private void drawPlate(Frame frame, Area area, int display) {
    Area face = new Area(area.x(), area.y(), area.width() - MARGIN, area.height() - MARGIN);
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      fill(
          frame, plane, format.inPlane(plane, face), PLATES.get(display % PLATES.size()).in(plane));
    }
    String name = namesByDisplay[display];
    int dot = layout.style().nameDot();
    int textWidth = dot * (Glyphs.ADVANCE * name.length() - 1);
    Area firstDot =
        new Area(
            face.x() + (face.width() - textWidth) / 2,
            face.y() + (face.height() - Glyphs.ROWS * dot) / 2,
            dot,
            dot);
    drawText(frame, name, firstDot, NAME_LUMA);
  }

  /** Returns the area that the text takes, with a margin of background below and to its right. */
  private Area drawLabel(Frame frame, Area room, String text) {
    int dot = layout.style().labelDot();
    int top = room.bottom() - dot * Glyphs.ROWS - MARGIN;
    drawText(frame, text, new Area(room.x(), top, dot, dot), LABEL_LUMA);
    return new Area(room.x(), room.y(), dot * Glyphs.ADVANCE * text.length(), room.height());
  }

  private void drawText(Frame frame, String text, Area firstDot, int luma) {
    for (int place = 0; place < text.length(); place++) {
      for (int row = 0; row < Glyphs.ROWS; row++) {
        for (int column = 0; column < Glyphs.COLUMNS; column++) {
          if (Glyphs.hasDot(text.charAt(place), column, row)) {
            int x = firstDot.x() + (place * Glyphs.ADVANCE + column) * firstDot.width();
            int y = firstDot.y() + row * firstDot.height();
            fill(frame, 0, new Area(x, y, firstDot.width(), firstDot.height()), luma);
          }
        }
      }
    }
  }

  private void fill(Frame frame, int plane, Area area, int value) {
    for (int y = area.y(); y < area.bottom(); y++) {
      int start = y * format.planeWidth(plane) + area.x();
      Arrays.fill(frame.plane(plane), start, start + area.width(), (byte) value);
    }
  }

  private void cover(Card.Block[] blocks, Area area, Card.Block block) {
    for (int y = area.y(); y < area.bottom(); y += Card.BLOCK) {
      for (int x = area.x(); x < area.right(); x += Card.BLOCK) {
        blocks[y / Card.BLOCK * (format.codedWidth() / Card.BLOCK) + x / Card.BLOCK] = block;
      }
    }
  }
}

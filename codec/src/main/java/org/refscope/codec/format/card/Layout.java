package org.refscope.codec.format.card;

import java.util.List;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.RequestException;

/**
 * Where things stand on every card of a stream. Each area is made of whole blocks.
 *
 * <pre>
 * [own plate]
 * L0[0]=P1    L0[1]=I0
 * [patch]     [patch]
 * L1[0]=I5
 * [patch]
 * </pre>
 *
 * No two patches touch, even at a corner, which {@link Card.Copy} relies on.
 */
final class Layout {
  private static final int MAX_COLUMNS = 4;
  private static final int LABEL_PREFIX_CHARACTERS = "L0[0]=".length();

  /**
   * Sizes in samples.
   *
   * @param labelDot the side of a label's dots
   * @param nameDot the side of a name's dots
   * @param plateHeight of the plate that bears a name
   * @param gap between rows
   * @param headroom what stays free at the top, where players put their captions
   */
  record Style(int labelDot, int nameDot, int plateHeight, int gap, int headroom) {}

  /** Letters are coded as raw samples, so larger ones than these would raise the level. */
  private static final List<Style> LARGEST_FIRST =
      List.of(
          new Style(2, 8, 80, 32, 48),
          new Style(2, 6, 64, 16, 48),
          new Style(2, 4, 48, 16, 48),
          new Style(2, 4, 32, 0, 0),
          new Style(1, 2, 16, 0, 0));

  private final Style style;

  private final int plateWidth;
  private final int rowHeight;
  private final int cellWidth;
  private final int columns;
  private final int list0Rows;
  private final int boardWidth;
  private final int boardHeight;
  private final int width;
  private final int height;

  private Layout(Script script, Style style, int width, int height) {
    this.style = style;
    this.width = width;
    this.height = height;
    int nameCharacters = 1 + String.valueOf(script.steps().size() - 1).length();
    plateWidth = Card.toWholeBlocks(style.nameDot * (Glyphs.ADVANCE * nameCharacters + 2));
    rowHeight = style.gap + Card.BLOCK + style.plateHeight;
    int labelWidth = style.labelDot * Glyphs.ADVANCE * (LABEL_PREFIX_CHARACTERS + nameCharacters);
    cellWidth = Math.max(Card.toWholeBlocks(labelWidth), plateWidth + Card.BLOCK);
    int list0 = longest(script, 0);
    int list1 = longest(script, 1);
    columns =
        Math.max(1, Math.min(Math.min(MAX_COLUMNS, Math.max(list0, list1)), width / cellWidth));
    list0Rows = rowsFor(list0);
    boardWidth = list0 == 0 ? plateWidth : columns * cellWidth;
    boardHeight = style.headroom + style.plateHeight + (list0Rows + rowsFor(list1)) * rowHeight;
  }

  /** The layout with the largest letters that suit the size. */
  static Layout of(Script script, int width, int height) {
    List<Layout> layouts =
        LARGEST_FIRST.stream().map(style -> new Layout(script, style, width, height)).toList();
    for (Layout layout : layouts) {
      if (layout.boardWidth <= width && layout.boardHeight <= height) {
        return layout;
      }
    }
    Layout smallest = layouts.get(layouts.size() - 1);
    throw new RequestException(
        width
            + "x"
            + height
            + " is too small for the names and patches of this structure; "
            + Math.max(width, smallest.boardWidth)
            + "x"
            + Math.max(height, smallest.boardHeight)
            + " would hold them");
  }

  Style style() {
    return style;
  }

  FrameFormat format() {
    return new FrameFormat(
        Card.toWholeBlocks(width),
        Card.toWholeBlocks(height),
        new Area(0, 0, width, height),
        Chroma.YUV420,
        Byte.SIZE,
        Byte.SIZE,
        Appearance.UNSPECIFIED);
  }

  /** Where a picture shows its own name. */
  Area plate() {
    return new Area(
        centred(boardWidth, width),
        centred(boardHeight, height) + style.headroom,
        plateWidth,
        style.plateHeight);
  }

  Area label(int list, int index) {
    Area plate = plate();
    int row = list * list0Rows + index / columns;
    return new Area(
        plate.x() + index % columns * cellWidth,
        plate.bottom() + style.gap + row * rowHeight,
        cellWidth,
        Card.BLOCK);
  }

  Area patch(int list, int index) {
    Area label = label(list, index);
    return new Area(label.x(), label.bottom(), plateWidth, style.plateHeight);
  }

  /** How far the lowest patch lies below the plate that it copies, in samples. */
  int longestVectorRows() {
    return boardHeight - style.headroom - style.plateHeight;
  }

  private int rowsFor(int patches) {
    return (patches + columns - 1) / columns;
  }

  private static int centred(int part, int whole) {
    return (whole - part) / 2 / Card.BLOCK * Card.BLOCK;
  }

  private static int longest(Script script, int list) {
    return script.steps().stream()
        .filter(step -> list < step.lists().size())
        .mapToInt(step -> step.lists().get(list).size())
        .max()
        .orElse(0);
  }
}

package org.refscope.codec.format.card;

import java.util.List;

/** The few characters that a card needs, on a grid of 5 by 7 dots. */
final class Glyphs {
  static final int COLUMNS = 5;
  static final int ROWS = 7;

  /** From one character to the next, in dots. */
  static final int ADVANCE = COLUMNS + 1;

  private static final String CHARACTERS = "0123456789IPBipbL[]=";

  private static final List<String> SHEET =
      """
      .###. ..#.. .###. ####. #..#. ##### .###. ##### .###. .###.
      #...# .##.. #...# ....# #..#. #.... #.... ....# #...# #...#
      #...# ..#.. ....# ....# #..#. ####. #.... ...#. #...# #...#
      #...# ..#.. ..##. .###. ##### ....# ####. ...#. .###. .####
      #...# ..#.. .#... ....# ...#. ....# #...# ..#.. #...# ....#
      #...# ..#.. #.... ....# ...#. ....# #...# ..#.. #...# ....#
      .###. .###. ##### ####. ...#. ####. .###. ..#.. .###. .###.
      ##### ####. ####. ..#.. ..... #.... #.... ..##. .##.. .....
      ..#.. #...# #...# ..... ..... #.... #.... ..#.. ..#.. .....
      ..#.. #...# #...# .##.. ####. ####. #.... ..#.. ..#.. #####
      ..#.. ####. ####. ..#.. #...# #...# #.... ..#.. ..#.. .....
      ..#.. #.... #...# ..#.. ####. #...# #.... ..#.. ..#.. #####
      ..#.. #.... #...# ..#.. #.... #...# #.... ..#.. ..#.. .....
      ##### #.... ####. .###. #.... ####. ##### ..##. .##.. .....
      """
          .lines()
          .toList();

  private static final int PER_LINE = 10;

  private Glyphs() {}

  static boolean hasDot(char character, int column, int row) {
    int place = CHARACTERS.indexOf(character);
    return SHEET.get(place / PER_LINE * ROWS + row).charAt(place % PER_LINE * ADVANCE + column)
        == '#';
  }
}

package org.refscope.app.window;

import java.util.Locale;
import org.refscope.ui.docking.Arrangement;
import org.refscope.ui.docking.ArrangementText;

/**
 * The ready layouts, each in {@link ArrangementText}'s form for a narrow window and for a wide one.
 */
public enum ReadyLayout {
  PLAYER("Player", "row(700 picture stream+unit)", "row(760 picture stream+unit)"),
  BUFFER(
      "Buffer",
      "row(510 picture column(610 buffer+block+unit+findings+syntax row(500 lists events)))",
      "row(560 picture column(430 buffer+unit+findings+syntax row(500 column(560 lists events) block)))"),
  BLOCKS(
      "Blocks",
      "row(620 picture block+statistics+syntax+lists)",
      "row(540 picture row(500 block statistics+syntax+lists))"),
  DEBUG(
      "Debug",
      "row(400 picture row(455 column(640 findings+block+stream events+buffer) syntax+compare+charts+lose))",
      "row(440 picture row(420 column(500 findings+block+stream events+buffer+lists) syntax+compare+charts+lose))"),
  LEARN(
      "Learn",
      "row(620 column(700 picture events) buffer+block+unit+lists)",
      "row(640 picture column(600 buffer+block+unit events+lists))");

  private final String title;
  private final String narrow;
  private final String wide;

  ReadyLayout(String title, String narrow, String wide) {
    this.title = title;
    this.narrow = narrow;
    this.wide = wide;
  }

  String title() {
    return title;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Arrangement arrangement(boolean isWide) {
    return ArrangementText.read(isWide ? wide : narrow)
        .orElseThrow()
        .keeping(PanelRegistry.ids()::contains);
  }
}

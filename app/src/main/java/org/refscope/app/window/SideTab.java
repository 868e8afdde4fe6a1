package org.refscope.app.window;

import org.refscope.ui.lesson.Spot;

/** The panels beside the picture, in the order of their tabs. */
public enum SideTab {
  BUFFER("Buffer", Spot.BUFFER),
  BLOCK("Block", Spot.BLOCK),
  UNIT("GOP map", Spot.UNIT_MAP),
  FINDINGS("Findings", Spot.FINDINGS),
  SYNTAX("Syntax", Spot.SYNTAX);

  private final String title;
  private final Spot spot;

  SideTab(String title, Spot spot) {
    this.title = title;
    this.spot = spot;
  }

  Spot spot() {
    return spot;
  }

  String title() {
    return title;
  }
}

package org.refscope.ui.lesson;

/** The parts of the window that a step can point to. */
public enum Spot {
  PICTURE,
  VIEWS,
  BUFFER,
  BLOCK,
  UNIT_MAP,
  FINDINGS,
  SYNTAX,
  PACKETS,
  TRANSPORT,
  TIMELINE
}

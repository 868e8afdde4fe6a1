package org.refscope.ui.model;

/** The order in which the timeline lies and stepping goes. */
public enum Order {
  DISPLAY,
  DECODE
}

package org.refscope.ui.model;

/** A panel that loads in the background. */
public interface Loading {
  /** Whether it shows all that it was asked for. */
  boolean isIdle();
}

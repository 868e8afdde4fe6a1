package org.refscope.codec.model;

import java.util.Locale;

/** How much a finding matters; the worst comes first. */
public enum Severity {
  /** Decoding goes wrong. */
  ERROR,
  /** Some players will fail. */
  WARNING,
  /** Legal, but worth knowing. */
  NOTE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

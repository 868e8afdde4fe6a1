package org.refscope.app.benchmark;

/** A row cannot be measured here. The message says why; the other rows go on. */
final class NotMeasured extends RuntimeException {
  NotMeasured(String reason) {
    super(reason);
  }
}

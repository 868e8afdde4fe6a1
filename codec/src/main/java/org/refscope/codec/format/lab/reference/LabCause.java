package org.refscope.codec.format.lab.reference;

import org.refscope.codec.model.Cause;

/** Why the lab codec's buffer changes. */
public enum LabCause implements Cause {
  REFERENCE("it is a reference, with picture number %d", "marking"),
  WINDOW("the window of %d is full", "sliding window"),
  DEFERRED_REFRESH(
      "this is the first picture displayed after the refresh that picture %d began",
      "deferred refresh"),
  INSTANT_REFRESH("the refresh picture empties the buffer at once", "instant refresh"),
  DROP_SHORT_TERM("a command names its picture number, %d", "marking command 1"),
  DROP_LONG_TERM("a command names its long-term index, %d", "marking command 2"),
  MAKE_LONG_TERM("a command gives it long-term index %d", "marking command 3"),
  INDEX_TAKEN("another picture takes its long-term index, %d", "marking commands 3 and 6"),
  LIMIT("only indices below %d are allowed", "marking command 4"),
  DROP_ALL("a command drops all references", "marking command 5"),
  STORE_LONG_TERM("a command gives it long-term index %d", "marking command 6"),
  NO_REFERENCE("it is no reference", "marking"),
  NEXT_IN_ORDER("it is the next in display order", "output"),
  REORDER_LIMIT("more than %d pictures are waiting", "output"),
  NEW_ORDER("a refresh picture starts the display order anew", "output");

  private final String reason;
  private final String term;

  LabCause(String reason, String term) {
    this.reason = reason;
    this.term = term;
  }

  @Override
  public String reason(int argument) {
    return reason.replace("%d", String.valueOf(argument));
  }

  @Override
  public String term() {
    return term;
  }

  @Override
  public String clause() {
    return "";
  }
}

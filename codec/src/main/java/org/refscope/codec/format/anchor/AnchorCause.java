package org.refscope.codec.format.anchor;

import org.refscope.codec.model.Cause;

/** The processes that change a buffer of two anchors. */
enum AnchorCause implements Cause {
  ANCHOR("I and P pictures are references", "reference picture"),
  REPLACED("only the two latest anchors are kept", "reference picture"),
  NEXT_ANCHOR("the next anchor has come, so no more B pictures lie before it", "frame reordering"),
  SHOWN_AT_ONCE("it is no reference, and is shown at once", "frame reordering");

  private final String reason;
  private final String term;

  AnchorCause(String reason, String term) {
    this.reason = reason;
    this.term = term;
  }

  @Override
  public String reason(int argument) {
    return reason;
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

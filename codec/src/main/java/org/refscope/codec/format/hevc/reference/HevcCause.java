package org.refscope.codec.format.hevc.reference;

import org.refscope.codec.model.Cause;

/** The processes that change an HEVC buffer. */
public enum HevcCause implements Cause {
  DECODED(
      "every picture stays until a later one's sets leave it out",
      "marking after decoding",
      "C.5.2.3"),
  SKIPPED(
      "it needs pictures from before the point where decoding started",
      "skipped leading picture",
      ""),
  NOT_IN_SETS("this picture's reference sets leave it out", "reference picture set", "8.3.2"),
  LONG_TERM_SET("this picture names it in a long-term set", "reference picture set", "8.3.2"),
  IDR("an IDR picture empties the buffer", "reference picture set", "8.3.2"),
  BROKEN_LINK("a BLA picture empties the buffer", "reference picture set", "8.3.2"),
  NEW_SEQUENCE("a new sequence starts at this picture", "reference picture set", "8.3.2"),
  REORDER_LIMIT(
      "it is next in display order, and at most %d may wait",
      "sps_max_num_reorder_pics", "C.5.2.3"),
  NO_REORDERING("this stream is shown in decode order", "sps_max_num_reorder_pics", "C.5.2.3"),
  LATENCY_LIMIT(
      "it is next in display order, and no picture may be overtaken more than %d times",
      "sps_max_latency_increase_plus1", "C.5.2.3"),
  BUMPED("the buffer of %d is full, and it is next in display order", "bumping", "C.5.2.2"),
  FLUSHED(
      "a new sequence starts, so all before it is shown first", "removal of pictures", "C.5.2.2"),
  END_OF_SEQUENCE("its sequence has ended, so all of it is shown", "end of sequence", ""),
  DISCARDED("the new sequence has it discarded unseen", "no_output_of_prior_pics_flag", "C.5.2.2");

  private final String reason;
  private final String term;
  private final String clause;

  HevcCause(String reason, String term, String clause) {
    this.reason = reason;
    this.term = term;
    this.clause = clause;
  }

  @Override
  public String reason(int argument) {
    return reason.replace("%d", Integer.toString(argument));
  }

  @Override
  public String term() {
    return term;
  }

  @Override
  public String clause() {
    return clause;
  }
}

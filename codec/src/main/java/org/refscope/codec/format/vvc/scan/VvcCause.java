package org.refscope.codec.format.vvc.scan;

import org.refscope.codec.format.dpb.OutputProcess;
import org.refscope.codec.model.Cause;

/** The processes that change a VVC buffer. */
enum VvcCause implements Cause {
  DECODED("every picture stays until a later one's lists leave it out", "marking after decoding"),
  SKIPPED(
      "it needs pictures from before the point where decoding started", "skipped leading picture"),
  NOT_IN_LISTS(
      "neither of this picture's lists has an entry for it, active or inactive",
      "reference picture marking"),
  LONG_TERM_ENTRY("this picture's lists name it in a long-term entry", "reference picture marking"),
  IDR("an IDR picture empties the buffer", "reference picture marking"),
  NEW_SEQUENCE("a new sequence starts at this picture", "reference picture marking"),
  GENERATED(
      "the lists name a picture from before the start, so a grey one takes its place",
      "generation of unavailable reference pictures"),
  REORDER_LIMIT("it is next in display order, and at most %d may wait", "dpb_max_num_reorder_pics"),
  NO_REORDERING("this stream is shown in decode order", "dpb_max_num_reorder_pics"),
  LATENCY_LIMIT(
      "it is next in display order, and no picture may be overtaken more than %d times",
      "dpb_max_latency_increase_plus1"),
  BUMPED("the buffer of %d is full, and it is next in display order", "bumping"),
  FLUSHED("a new sequence starts, so all before it is shown first", "removal of pictures"),
  END_OF_SEQUENCE("its sequence has ended, so all of it is shown", "end of sequence"),
  DISCARDED("the new sequence has it discarded unseen", "sh_no_output_of_prior_pics_flag");

  static final OutputProcess.Causes OF_OUTPUT =
      new OutputProcess.Causes(REORDER_LIMIT, NO_REORDERING, LATENCY_LIMIT, BUMPED, DISCARDED);

  private final String reason;
  private final String term;

  VvcCause(String reason, String term) {
    this.reason = reason;
    this.term = term;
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
    return "";
  }
}

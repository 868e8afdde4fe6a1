package org.refscope.codec.format.h264.reference;

import org.refscope.codec.model.Cause;

/** The processes that change an H.264 buffer. */
enum H264Cause implements Cause {
  REFERENCE("it is a reference", "nal_ref_idc above 0", "8.2.5.1"),
  IDR("an IDR picture empties the buffer", "IDR marking", "8.2.5.1"),
  LOST_IDR(
      "an IDR picture seems lost, and would have emptied the buffer", "IDR marking", "8.2.5.1"),
  IDR_LONG_TERM("the IDR picture asks for index 0", "long_term_reference_flag", "8.2.5.1"),
  SECOND_FIELD("it joins its first field at index %d", "reference picture marking", "8.2.5.1"),
  GAP("frame_num jumps to %d", "gaps in frame_num", "8.2.5.2"),
  SLIDING_WINDOW("the window of %d is full, and it is the oldest", "sliding window", "8.2.5.3"),
  OVERFLOW(
      "the stream holds more references than the %d it declares",
      "max_num_ref_frames", "7.4.2.1.1"),
  NEW_SEQUENCE("the picture format changes", "parameter set activation", "7.4.1.2.1"),
  MMCO_1("a command frees this short-term picture", "MMCO 1", "8.2.5.4.1"),
  MMCO_2("a command frees long-term index %d", "MMCO 2", "8.2.5.4.2"),
  MMCO_3("a command gives it index %d", "MMCO 3", "8.2.5.4.3"),
  MMCO_3_REPLACED("another picture takes its index %d", "MMCO 3", "8.2.5.4.3"),
  MMCO_4("a command allows only indices below %d", "MMCO 4", "8.2.5.4.4"),
  MMCO_5("a command empties the buffer", "MMCO 5", "8.2.5.4.5"),
  MMCO_5_RESET("it was POC %d, and counting starts again from it", "MMCO 5", "8.2.1"),
  MMCO_6("a command gives it index %d", "MMCO 6", "8.2.5.4.6"),
  MMCO_6_REPLACED("this picture takes its index %d", "MMCO 6", "8.2.5.4.6"),
  ABSENT_SHORT_TERM("no short-term picture has number %d", "adaptive marking", "8.2.5.4"),
  ABSENT_LONG_TERM("no long-term picture has number %d", "adaptive marking", "8.2.5.4"),
  KEY_PICTURE("a key picture is kept twice", "store_ref_base_pic_flag", "G.8.2.4.1"),
  BASE_SLIDING_WINDOW(
      "the window of %d is full, and it is the oldest", "SVC sliding window", "G.8.2.4.2"),
  BASE_COMMAND("a base marking command frees it", "base picture marking", "G.8.2.4.3"),
  NO_REFERENCE(
      "it is no reference, but an earlier frame may still come",
      "storage of a non-reference picture",
      "C.4.5.2"),
  SHOWN_AT_ONCE(
      "it is no reference, and is shown at once", "storage of a non-reference picture", "C.4.5.2"),
  BUMPED("the buffer of %d is full, and it is next in display order", "bumping", "C.4.5.3"),
  REORDER_LIMIT(
      "it is next in display order, and at most %d may wait", "max_num_reorder_frames", "E.2.1"),
  NO_REORDERING("this stream is shown in decode order", "output order", "C.4.5.3"),
  FLUSHED(
      "order counts start again, so all before them is shown first",
      "removal of pictures",
      "C.4.4"),
  FLUSHED_DESPITE_FLAG(
      "a decoder may discard it unseen; Refscope shows it",
      "no_output_of_prior_pics_flag",
      "C.4.4");

  private final String reason;
  private final String term;
  private final String clause;

  H264Cause(String reason, String term, String clause) {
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

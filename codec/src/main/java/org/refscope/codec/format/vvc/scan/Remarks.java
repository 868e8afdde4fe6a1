package org.refscope.codec.format.vvc.scan;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.dpb.CommonRemarks;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Words;

/** Puts into words what a picture's type and flags mean. */
final class Remarks {
  private final Traits picture;
  private final List<Remark> remarks = new ArrayList<>();

  private Remarks(Traits picture) {
    this.picture = picture;
  }

  static List<Remark> of(Traits picture, Refreshes.Standing refresh, List<Resampling> resamplings) {
    Remarks all = new Remarks(picture);
    picture
        .whyNoPixels()
        .ifPresent(why -> all.add("no picture", "There is no picture: " + why + ".", ""));
    all.addType();
    all.addRefresh(refresh);
    if (!resamplings.isEmpty()) {
      all.add(
          "resamples",
          "Its prediction scales "
              + Words.listed(resamplings.stream().map(Resampling::describe).toList())
              + ".",
          "reference picture resampling");
    }
    all.addFlags();
    return all.remarks;
  }

  private void addType() {
    boolean starts = picture.start() != SequenceStart.NONE;
    int level = picture.nal().temporalId();
    switch (picture.nal().type()) {
      case NalType.IDR_W_RADL, NalType.IDR_N_LP ->
          add("", "Decoding can start here: it empties the buffer at once.", "IDR picture");
      case NalType.CRA ->
          add(
              "",
              starts
                  ? "It starts a sequence, so the leading pictures that need older references are skipped."
                  : "Decoding can start here, but its inactive entries keep older references for the pictures that lead it.",
              "CRA picture");
      case NalType.GDR ->
          add(
              "",
              "Decoding can start here, and is exact from its recovery point on.",
              "GDR picture");
      case NalType.RASL -> remarks.add(CommonRemarks.ofRasl(picture.skipped()));
      case NalType.RADL -> remarks.add(CommonRemarks.RADL);
      case NalType.STSA ->
          add(
              level == 0 ? "" : "switch up",
              "A decoder that has only the sub-layers below "
                  + level
                  + " can take up sub-layer "
                  + level
                  + " here.",
              "STSA picture");
      default -> {}
    }
    if (picture.sliceTypes().size() > 1) {
      add(
          "mixed types",
          "Its subpictures differ in type: "
              + Words.listed(picture.sliceTypes().stream().map(NalType::kind).toList())
              + ". Decoding cannot start here for the whole picture.",
          "pps_mixed_nalu_types_in_pic_flag");
    }
  }

  private void addRefresh(Refreshes.Standing refresh) {
    Refreshes.Refresh running = refresh.running();
    Refreshes.Refresh completed = refresh.completed();
    if (completed != null) {
      add(
          "recovery point",
          "The refresh that starts at "
              + Mention.of(completed.picture())
              + " is complete: from here on, a decoder that started there is exact.",
          "ph_recovery_poc_cnt");
    }
    if (running != null) {
      String until =
          "The refresh that starts at "
              + Mention.of(running.picture())
              + " is not complete until POC "
              + running.recoveryPoc();
      add(
          "refreshing",
          until
              + (running.startsSequence()
                  ? ". The sequence starts there, so part of this picture may come from generated references."
                  : ", so a decoder that starts there does not show this picture."),
          "gradual decoding refresh");
    }
  }

  private void addFlags() {
    if (!picture.reference()) {
      add("", "No picture predicts from it.", "ph_non_ref_pic_flag");
    }
    if (picture.start() == SequenceStart.AFTER_END) {
      remarks.add(CommonRemarks.AFTER_END);
    }
    if (picture.noOutputOfPriorPics() && picture.start() == SequenceStart.BY_TYPE) {
      remarks.add(CommonRemarks.ofDiscarding("sh_no_output_of_prior_pics_flag"));
    }
    if (!picture.output()) {
      remarks.add(CommonRemarks.ofHidden("ph_pic_output_flag"));
    }
    if (picture.field().isField()) {
      remarks.add(CommonRemarks.ofField(picture.field(), "frame-field information"));
    }
    if (picture.layering().showsBaseOnly()) {
      remarks.add(CommonRemarks.ofLayers(picture.layering()));
    }
  }

  private void add(String label, String sentence, String source) {
    remarks.add(new Remark(label, sentence, source));
  }
}

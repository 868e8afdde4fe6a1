package org.refscope.codec.format.hevc.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.dpb.CommonRemarks;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.model.Remark;

/** Puts into words what a picture's type and flags mean. */
final class Remarks {
  private Remarks() {}

  static List<Remark> of(Traits picture) {
    List<Remark> remarks = new ArrayList<>();
    ofType(picture).ifPresent(remarks::add);
    if (NalType.isSubLayerNonReference(picture.nal().type())) {
      remarks.add(
          new Remark(
              "",
              "No picture at its temporal level, "
                  + picture.nal().temporalId()
                  + ", predicts from it.",
              "sub-layer non-reference picture"));
    }
    if (picture.start() == SequenceStart.AFTER_END) {
      remarks.add(CommonRemarks.AFTER_END);
    }
    if (picture.noOutputOfPriorPics() && picture.start() == SequenceStart.BY_TYPE) {
      remarks.add(CommonRemarks.ofDiscarding("no_output_of_prior_pics_flag, C.5.2.2"));
    }
    if (!picture.output()) {
      remarks.add(CommonRemarks.ofHidden("pic_output_flag"));
    }
    if (picture.field().isField()) {
      remarks.add(CommonRemarks.ofField(picture.field(), "pic_struct"));
    }
    if (picture.layering().showsBaseOnly()) {
      remarks.add(CommonRemarks.ofLayers(picture.layering()));
    }
    return remarks;
  }

  private static Optional<Remark> ofType(Traits picture) {
    int type = picture.nal().type();
    int level = picture.nal().temporalId();
    if (NalType.isIrap(type)) {
      return Optional.of(ofRandomAccessPoint(picture));
    }
    if (NalType.isRasl(type)) {
      return Optional.of(CommonRemarks.ofRasl(picture.skipped()));
    }
    if (NalType.isRadl(type)) {
      return Optional.of(CommonRemarks.RADL);
    }
    if (NalType.isTsa(type) || NalType.isStsa(type)) {
      boolean any = NalType.isTsa(type);
      return Optional.of(
          new Remark(
              "switch up",
              "A decoder that has only the temporal levels below "
                  + level
                  + " can take up level "
                  + level
                  + (any ? " and all above it here." : " here, but no higher one."),
              any ? "TSA picture" : "STSA picture"));
    }
    return Optional.empty();
  }

  private static Remark ofRandomAccessPoint(Traits picture) {
    int type = picture.nal().type();
    if (NalType.isIdr(type)) {
      return new Remark(
          "", "Decoding can start here: it empties the buffer at once.", "IDR picture");
    }
    if (NalType.isBla(type)) {
      return new Remark(
          "broken link",
          "It marks a splice: it empties the buffer, and leading pictures that need older references are skipped.",
          "BLA picture");
    }
    if (picture.start() == SequenceStart.NONE) {
      return new Remark(
          "",
          "Decoding can start here, but older references may stay for the pictures that lead it.",
          "CRA picture");
    }
    return new Remark(
        "as BLA",
        "It starts a sequence, so it is handled like a BLA picture: leading pictures that need older references are skipped.",
        "CRA picture with NoRaslOutputFlag");
  }
}

package org.refscope.codec.format.hevc.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.refscope.codec.format.hevc.reference.SequenceStart;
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
      remarks.add(
          new Remark(
              "new sequence",
              "The sequence before it has ended, so nothing is carried over.",
              "end of sequence"));
    }
    if (picture.noOutputOfPriorPics() && picture.start() == SequenceStart.BY_TYPE) {
      remarks.add(
          new Remark(
              "discards waiting",
              "Any pictures that still wait to be shown are thrown away.",
              "no_output_of_prior_pics_flag, C.5.2.2"));
    }
    if (!picture.output()) {
      remarks.add(
          new Remark(
              "never shown",
              "It is decoded, but the stream asks for it not to be shown.",
              "pic_output_flag"));
    }
    if (picture.field().isField()) {
      remarks.add(
          new Remark(
              picture.field().label() + " field",
              "It is the "
                  + picture.field().label()
                  + " field of an interlaced frame, and is shown on its own.",
              "pic_struct"));
    }
    if (picture.layering().showsBaseOnly()) {
      String ids =
          picture.layering().layers().stream()
              .skip(1)
              .map(layer -> String.valueOf(layer.dependency()))
              .collect(Collectors.joining(", "));
      remarks.add(
          new Remark(
              "",
              "Above the base it has layer " + ids + ", which Refscope passes over.",
              "nuh_layer_id"));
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
      return Optional.of(
          new Remark(
              picture.skipped() ? "skipped" : "leading",
              "It is shown before the random access picture that it follows, and may use references from before that one"
                  + (picture.skipped()
                      ? ". The sequence starts there, so a decoder skips it."
                      : ", so a decoder that starts there skips it."),
              "RASL picture"));
    }
    if (NalType.isRadl(type)) {
      return Optional.of(
          new Remark(
              "leading",
              "It is shown before the random access picture that it follows, but needs nothing from before that one.",
              "RADL picture"));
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

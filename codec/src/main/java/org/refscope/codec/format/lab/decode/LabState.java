package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.spi.StillPicture;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Words;

/**
 * What the scanner knows of a lab picture.
 *
 * @param header its header
 * @param needs the pictures with samples that it needs
 * @param mapped whether a stored map gave those; if not, they are all that its lists hold
 * @param lacksEnhancement whether its enhancement layer is missing
 * @param drifts whether it is predicted from a picture that a missing enhancement has changed
 * @param map its unit's stored map, if it is the unit's first picture and there is one
 * @param returnsTo the decode number of the first picture in its list 0, or -1
 * @param declaredBuffer what its sequence header says of the buffer
 */
public record LabState(
    PictureHeader header,
    List<Integer> needs,
    boolean mapped,
    boolean lacksEnhancement,
    boolean drifts,
    @Nullable MapFacts map,
    int returnsTo,
    DeclaredBuffer declaredBuffer)
    implements CodecState, StillPicture {

  /** The little of a stored map that the index does not hold in its pictures. */
  public record MapFacts(int sizeBytes, int pictures, boolean open, int stills, int leadingBi) {}

  public static LabState of(Picture picture) {
    return (LabState) requireNonNull(picture.codecState());
  }

  @Override
  public boolean modifiesLists() {
    return header.lists().stream().anyMatch(list -> !list.front().isEmpty());
  }

  @Override
  public Optional<String> ownLetter() {
    return switch (header.kind()) {
      case BI -> Optional.of("BI");
      case REFRESH -> Optional.of("R");
      default -> Optional.empty();
    };
  }

  @Override
  public boolean sharpens() {
    return header.purpose() == Purpose.SHARPENS;
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    purposeRemark().ifPresent(remarks::add);
    if (header.kind() == Kind.BI) {
      remarks.add(
          new Remark(
              "",
              "It is intra but no reference, so a jump or fast play can show it without any other picture.",
              "BI picture"));
    } else if (!header.kind().hasSamples()) {
      remarks.add(
          new Remark(
              "",
              "It is a bare header that repeats the reference displayed "
                  + (header.kind() == Kind.B_SKIPPED_AFTER ? "after" : "before")
                  + " it.",
              header.kind().label() + " picture"));
    }
    if (header.commands().stream()
        .anyMatch(command -> command.operation() == MarkingCommand.Operation.MAKE_LONG_TERM)) {
      remarks.add(
          new Remark(
              "",
              "It makes an earlier picture long-term, so that the sliding window passes that one by.",
              "scene memory"));
    }
    if (lacksEnhancement) {
      remarks.add(
          new Remark(
              "no enhancement",
              "Its enhancement layer is missing, so its base layer stands in.",
              "quality layers"));
    }
    if (drifts) {
      remarks.add(
          new Remark(
              "",
              "It is predicted from a picture that a missing enhancement has changed, so its hash is not compared.",
              "drift"));
    }
    if (header.place().from() != null) {
      remarks.add(
          new Remark(
              "",
              "Its flag says that it is predicted from "
                  + Words.hyphenated(header.place().from())
                  + " representations.",
              "key picture"));
    }
    if (header.kind() == Kind.REFRESH) {
      remarks.add(new Remark("", mapSentence(), "unit map"));
    }
    return remarks;
  }

  private String mapSentence() {
    return map == null
        ? "Its unit has no stored map that holds, so trick play goes by the lists in the picture headers."
        : "Trick play goes by the stored map of "
            + map.sizeBytes
            + " bytes: "
            + (map.open ? "an open" : "a closed")
            + " unit of "
            + map.pictures
            + " pictures; still sequences: "
            + map.stills
            + "; BI pictures directly before this one: "
            + map.leadingBi
            + ".";
  }

  private Optional<Remark> purposeRemark() {
    boolean kept =
        header.commands().stream()
            .anyMatch(command -> command.operation() == MarkingCommand.Operation.STORE_LONG_TERM);
    String memory = kept ? " It is kept as long-term, in case the scene comes back." : "";
    String scene = returnsTo < 0 ? "a missing picture" : Mention.of(returnsTo);
    return Optional.ofNullable(
        switch (header.purpose()) {
          case PLAIN -> null;
          case NEW_SCENE ->
              new Remark("new scene", "A new scene starts here." + memory, "scene memory");
          case RETURN ->
              new Remark(
                  "back to " + scene,
                  "A cut back to a known scene: it is predicted from long-term "
                      + scene
                      + ", not coded as intra.",
                  "scene memory");
          case PARTIAL_CHANGE ->
              new Remark(
                  "partial change", "Part of the scene changes here." + memory, "scene memory");
          case SHARPENS ->
              new Remark(
                  "",
                  "Nothing moves; it sharpens the picture before it.",
                  "gradual still sequence");
        });
  }
}

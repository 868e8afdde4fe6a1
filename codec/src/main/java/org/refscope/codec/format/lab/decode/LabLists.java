package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.ideas.KeyPictures;
import org.refscope.codec.format.lab.reference.Lists;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Weights;

/** Tells what a lab picture predicts from. The whole picture is one slice. */
public final class LabLists {
  private LabLists() {}

  public static List<SliceDerivation> of(
      SequenceHeader sequence, Picture picture, CodedPictures stream) {
    PictureHeader header = LabState.of(picture).header();
    if (header.lists().isEmpty()) {
      return List.of(SliceDerivation.intra(0, header.kind().label()));
    }
    MarkingStep step = requireNonNull(picture.marking());
    BufferEntry.Role role = new KeyPictures(sequence.tools()).roleInLists(header.place());
    List<BufferEntry> eligible =
        Lists.eligible(
            step.before(),
            role,
            header.place().level(),
            stored -> LabState.of(stream.picture(stored)).header().place().level());
    List<ListDerivation> lists =
        IntStream.range(0, header.lists().size())
            .mapToObj(list -> trace(list, header.lists().get(list), eligible, step))
            .toList();
    List<Remark> notes = new ArrayList<>();
    if (role == BufferEntry.Role.BASE) {
      notes.add(
          new Remark(
              "",
              "It is a key picture, so its lists hold only base representations.",
              "key picture"));
    }
    if (step.before().entries().stream()
        .anyMatch(
            entry -> entry.isReference() && entry.role() == role && !eligible.contains(entry))) {
      notes.add(
          new Remark(
              "",
              "References above its temporal level " + header.place().level() + " are left out.",
              "temporal_level"));
    }
    boolean bi = lists.size() > 1;
    return List.of(
        new SliceDerivation(
            0,
            header.kind().label(),
            lists,
            List.of(),
            Weights.unweighted(
                new Remark(
                    "",
                    "None: the lab codec has no weights."
                        + (bi ? " Two predictions are averaged." : ""),
                    "")),
            new SliceDerivation.Colocated(
                entryOf(Surroundings.colocatedIn(step.firstLists())),
                new Remark(
                    "",
                    bi
                        ? "It is L1[0]. Its vectors serve direct mode and the temporal candidates."
                        : "It is L0[0]. Its vectors give the temporal candidates.",
                    "")),
            notes));
  }

  private static ListDerivation trace(
      int list, ListSyntax syntax, List<BufferEntry> eligible, MarkingStep step) {
    ReferenceList built = step.firstLists().list(list);
    List<ListDerivation.Entry> result =
        IntStream.range(0, built.size()).mapToObj(index -> entryOf(built.get(index))).toList();
    List<ListDerivation.Modification> steps = new ArrayList<>();
    for (ListSyntax.Name name : syntax.front()) {
      steps.add(
          new ListDerivation.Modification(
              "is_long_term = "
                  + (name.longTerm() ? 1 : 0)
                  + ", index_or_distance = "
                  + name.value(),
              name.longTerm()
                  ? "long-term index " + name.value()
                  : "the picture number " + name.value() + " below this one's",
              result.get(steps.size()),
              steps.size(),
              "list reordering"));
    }
    return new ListDerivation(
        new Remark(
            "",
            (list == 0
                    ? "Earlier pictures come first, then later ones"
                    : "Later pictures come first, then earlier ones")
                + ", each nearest first; long-term pictures follow by index.",
            "default order"),
        Lists.defaultOrder(eligible, step.poc(), list).stream()
            .map(entry -> entryOf(new Reference(entry, Structure.FRAME)))
            .toList(),
        steps,
        "list_size_minus1 = " + (syntax.size() - 1),
        result);
  }

  private static ListDerivation.Entry entryOf(@Nullable Reference reference) {
    if (reference == null) {
      return ListDerivation.Entry.ABSENT;
    }
    BufferEntry entry = reference.entry();
    return new ListDerivation.Entry(
        reference,
        reference.isLongTerm() ? "index " + entry.longTermIndex() : "number " + entry.number());
  }
}

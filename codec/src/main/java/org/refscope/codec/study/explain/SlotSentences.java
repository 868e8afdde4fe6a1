package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;

/** Sentences about a buffer of numbered slots. */
final class SlotSentences {
  private SlotSentences() {}

  /** What a picture takes from earlier ones: samples through its reference names, then the rest. */
  static List<Remark> sources(StreamIndex index, Picture picture, SlotStep step) {
    List<Remark> sources = new ArrayList<>();
    step.bindings().stream()
        .collect(Collectors.groupingBy(step::pictureOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(same -> sources.add(new Remark("", pointing(index, picture, step, same), "")));
    step.inherited().stream()
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.picture(), each.cause(), each.argument()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(same -> sources.add(inheriting(same)));
    if (step.inherited().isEmpty() && !step.bindings().isEmpty() && picture.access().decodable()) {
      sources.add(new Remark("", "It inherits nothing but samples from earlier pictures.", ""));
    }
    return sources;
  }

  /** Such as "picture 0 in slots 0 and 2; picture 4 in slot 1; nothing in slot 3.". */
  static String contents(Slots slots) {
    Map<Slots.Content, Integer> masks = new LinkedHashMap<>();
    for (int slot = 0; slot < slots.count(); slot++) {
      masks.merge(slots.contents().get(slot), 1 << slot, Integer::sum);
    }
    return masks.entrySet().stream()
        .map(
            held ->
                (held.getKey().isEmpty() ? "nothing" : "picture " + held.getKey().picture())
                    + (held.getKey().expired() ? " (expired)" : "")
                    + " in "
                    + slots.describe(held.getValue()))
        .collect(Collectors.joining("; ", "", "."));
  }

  /** Of the names that lead to one picture. */
  private static String pointing(
      StreamIndex index, Picture picture, SlotStep step, List<SlotStep.Binding> same) {
    int target = step.pictureOf(same.get(0));
    int slotMask =
        same.stream()
            .mapToInt(binding -> 1 << binding.slot())
            .reduce(0, (one, other) -> one | other);
    List<String> future =
        same.stream().filter(SlotStep.Binding::signBias).map(SlotStep.Binding::name).toList();
    String names = Words.listed(same.stream().map(SlotStep.Binding::name).toList());
    String where = step.before().describe(slotMask);
    // VP8's names are its slots.
    boolean namesAreSlots =
        step.before().names().get(same.get(0).slot()).equalsIgnoreCase(same.get(0).name());
    String sentence =
        names
            + (same.size() == 1 ? " points to " : " point to ")
            + (target == Slots.NO_PICTURE ? "no picture" : "picture " + target)
            + (namesAreSlots ? "." : " in " + where + ".");
    if (!future.isEmpty()) {
      sentence +=
          future.size() == same.size()
              ? " Sign bias puts it in the future."
              : " Sign bias puts " + Words.listed(future) + " in the future.";
    }
    FrameFormat theirs = target == Slots.NO_PICTURE ? null : index.picture(target).format();
    FrameFormat own = picture.format();
    if (theirs != null && own != null && !theirs.crop().equals(own.crop())) {
      sentence += " It is " + size(theirs) + ", so prediction scales it to " + size(own) + ".";
    }
    return sentence;
  }

  private static Remark inheriting(List<Inheritance> same) {
    Inheritance first = same.get(0);
    return new Remark(
        "",
        "It takes its "
            + Words.listed(same.stream().map(each -> each.state().label()).toList())
            + " from picture "
            + first.picture()
            + ": "
            + first.cause().reason(first.argument())
            + ".",
        first.cause().source());
  }

  private static String size(FrameFormat format) {
    return format.crop().width() + "×" + format.crop().height();
  }
}

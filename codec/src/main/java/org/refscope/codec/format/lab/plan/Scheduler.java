package org.refscope.codec.format.lab.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.ideas.SceneMemory;
import org.refscope.codec.format.lab.pixels.Samples;

/**
 * Chooses types and order from the frames themselves, a group at a time: an I or P picture, called
 * the anchor, and the B pictures displayed before it.
 */
final class Scheduler implements Iterator<Planned> {
  /** A frame starts a still sequence if this many more repeat it. */
  private static final int MIN_REPEATS = 3;

  /** A still picture is seen for long, so it is worth a finer quantiser. */
  private static final int STILL_QP_CHANGE = -3;

  private static final int SHARPENING_PICTURES = 2;
  private static final int SHARPENING_QP_STEP = 4;

  private final Switches switches;
  private final Lookahead frames;
  private final IntUnaryOperator lastUse;
  private final SceneMemory memory;
  private final Promotions promotions;
  private final Deque<Planned> ready = new ArrayDeque<>();
  private int anchor = -1;
  private int nextRefresh;
  private int sceneStart;
  private List<Integer> sceneMatches = List.of();

  /** The frame of the latest anchor that has samples of its own. */
  private @Nullable Samples anchorFrame;

  private boolean inStill;
  private int sharpeningLeft;

  Scheduler(Switches switches, Lookahead frames, IntUnaryOperator lastUse) {
    this.switches = switches;
    this.frames = frames;
    this.lastUse = lastUse;
    memory = new SceneMemory(switches.longTermCap());
    promotions = new Promotions(switches);
  }

  @Override
  public boolean hasNext() {
    return !ready.isEmpty() || anchor + 1 < frames.frames();
  }

  @Override
  public Planned next() {
    if (ready.isEmpty()) {
      if (inStill
          && anchor + 1 < nextRefresh
          && frames.repeats(anchor + 1, requireNonNull(anchorFrame))) {
        continueStill();
      } else {
        planGroup();
      }
    }
    Planned picture = ready.remove();
    if (picture.reference()) {
      promotions.countReference();
    }
    return picture;
  }

  private void continueStill() {
    anchor++;
    List<Planned.Order> orders = promotions.dueAtAnchor(false);
    if (sharpeningLeft == 0) {
      ready.add(new Planned(Kind.SKIPPED, true, anchor, 0, orders, Planned.Hints.NONE));
      return;
    }
    sharpeningLeft--;
    Planned.Hints hints =
        new Planned.Hints(Purpose.SHARPENS, stillQpChange(), anchor - 1, List.of());
    ready.add(new Planned(Kind.P, true, anchor, 0, orders, hints));
  }

  private int stillQpChange() {
    return STILL_QP_CHANGE + SHARPENING_QP_STEP * sharpeningLeft;
  }

  private void planGroup() {
    int previous = anchor;
    anchor = nextAnchor();
    inStill = startsStill(anchor);
    sharpeningLeft = inStill && switches.is(Switch.STILL, "gradual") ? SHARPENING_PICTURES : 0;
    int leadingBi = anchor == nextRefresh ? switches.leadingBi() : 0;
    ready.add(anchorPicture(previous));
    if (switches.is(Switch.BI, "on")) {
      for (int display = previous + 1; display < anchor; display++) {
        boolean intra = display == previous + 2;
        ready.add(
            Planned.plain(
                intra ? Kind.BI : leafKind(display, previous, anchor, previous),
                false,
                display,
                intra ? 1 : 2));
      }
    } else {
      int firstBi = Math.max(previous + 1, anchor - leadingBi);
      planBetween(previous, firstBi, anchor, 1, previous);
      IntStream.range(firstBi, anchor)
          .forEach(display -> ready.add(Planned.plain(Kind.BI, false, display, 1)));
    }
    anchorFrame = frames.samples(anchor);
  }

  private int nextAnchor() {
    // A P picture closes the unit before an instant refresh, where nothing could use both sides.
    int unitEnd =
        switches.is(Switch.REFRESH, "instant")
            ? Math.max(anchor + 1, nextRefresh - 1)
            : nextRefresh;
    int last = Math.min(Math.min(anchor + 1 + switches.bFrames(), unitEnd), frames.frames() - 1);
    // The anchor before a refresh picture leaves room for the leading BI pictures.
    int lastBeforeBi = nextRefresh - 1 - switches.leadingBi();
    if (last < nextRefresh && nextRefresh < frames.frames() && anchor < lastBeforeBi) {
      last = Math.min(last, lastBeforeBi);
    }
    for (int display = anchor + 1; display <= last; display++) {
      SceneMemory.Change change =
          switches.is(Switch.PATTERN, "fixed") ? SceneMemory.Change.NONE : frames.changeAt(display);
      if (change == SceneMemory.Change.CUT) {
        // The old scene gets an anchor of its own, so that no B picture lies across the cut.
        return Math.max(anchor + 1, display - 1);
      }
      if (change == SceneMemory.Change.PARTIAL || startsStill(display)) {
        return display;
      }
    }
    return last;
  }

  private boolean startsStill(int display) {
    return !switches.is(Switch.STILL, "off")
        && IntStream.rangeClosed(1, MIN_REPEATS)
            .allMatch(step -> frames.repeats(display + step, frames.samples(display)));
  }

  private Planned anchorPicture(int previous) {
    SceneMemory.Change change =
        IntStream.rangeClosed(previous + 1, anchor)
            .mapToObj(frames::changeAt)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    SceneMemory.Verdict verdict =
        memory.judge(change, frames.sketch(anchor), frames.sketch(previous));
    boolean refresh = anchor == nextRefresh;
    if (change == SceneMemory.Change.CUT || refresh) {
      sceneStart = anchor;
      sceneMatches = verdict.matches();
    }
    List<Planned.Order> orders =
        markingOf(
            refresh,
            change == SceneMemory.Change.CUT,
            refresh ? switches.longTermCap() > 0 : verdict.remembered());
    int qpChange = inStill ? stillQpChange() : 0;
    if (refresh) {
      memory.forgetBefore(anchor);
      int interval = switches.number(Switch.REFRESH_INTERVAL);
      nextRefresh = interval == 0 ? Integer.MAX_VALUE : anchor + interval;
      Purpose purpose =
          change == SceneMemory.Change.CUT || anchor == 0 ? Purpose.NEW_SCENE : Purpose.PLAIN;
      return new Planned(
          Kind.REFRESH,
          true,
          anchor,
          0,
          orders,
          new Planned.Hints(purpose, Math.max(0, qpChange), anchor, List.of()));
    }
    List<Integer> matches = verdict.purpose() == Purpose.PLAIN ? sceneMatches : verdict.matches();
    return new Planned(
        verdict.intra() ? Kind.I : Kind.P,
        true,
        anchor,
        0,
        orders,
        new Planned.Hints(verdict.purpose(), qpChange, sceneStart, matches));
  }

  /** The anchor's commands. If it is {@code remembered}, a later anchor makes it long-term. */
  private List<Planned.Order> markingOf(boolean refresh, boolean cut, boolean remembered) {
    if (refresh) {
      promotions.clear();
    }
    // With separate numbers, a skipped picture's command would reach only one representation.
    boolean lastChance =
        inStill && switches.number(Switch.LAYERS) == 2 && switches.is(Switch.NUMBERING, "separate");
    List<Planned.Order> orders = promotions.dueAtAnchor(cut || lastChance);
    if (remembered) {
      int index = memory.remember(anchor, frames.sketch(anchor), lastUse);
      if (lastChance) {
        orders.add(new Planned.Order(MarkingCommand.Operation.STORE_LONG_TERM, 0, index));
      } else {
        promotions.add(anchor, index);
      }
    }
    return orders;
  }

  /**
   * The pictures after the reference {@code before} and up to {@code end}: the middle one first,
   * then each half in the same way. The next reference is {@code after}.
   */
  private void planBetween(int before, int end, int after, int level, int previous) {
    int middle = (before + end) / 2;
    if (end - before == 2) {
      Kind kind = leafKind(middle, before, after, previous);
      ready.add(Planned.plain(kind, false, middle, level));
    } else if (end - before > 2) {
      ready.add(Planned.plain(Kind.B, true, middle, level));
      planBetween(before, middle, middle, level + 1, previous);
      planBetween(middle, end, after, level + 1, previous);
    }
  }

  /** A B picture that is no reference is skipped if it repeats a reference beside it. */
  private Kind leafKind(int display, int before, int after, int previousAnchor) {
    if (switches.is(Switch.STILL, "off")) {
      return Kind.B;
    }
    if (frames.repeats(
        display, before == previousAnchor ? requireNonNull(anchorFrame) : frames.samples(before))) {
      return Kind.B_SKIPPED_BEFORE;
    }
    return frames.repeats(display, frames.samples(after)) ? Kind.B_SKIPPED_AFTER : Kind.B;
  }
}

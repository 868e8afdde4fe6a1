package org.refscope.codec.format.lab.ideas;

import java.util.OptionalInt;
import org.refscope.codec.format.lab.file.Tools;

/**
 * Idea 1. An instant refresh empties the buffer at once. A deferred one waits until the first
 * picture that is displayed after it, so that those displayed before it can still use both sides.
 * No flag says when: the display numbers do, and so they must survive a cut.
 */
public final class DeferredRefresh {
  private final Tools.OrderCoding coding;
  private boolean waiting;
  private int refreshAt;
  private int previous;

  public DeferredRefresh(Tools.OrderCoding coding) {
    this.coding = coding;
  }

  /** What the encoder writes for a display number. */
  public int orderValue(int display, boolean isRefresh) {
    return display - origin(isRefresh);
  }

  /** Step 1: the display number that a coded value stands for. */
  public int displayNumber(int orderValue, boolean isRefresh) {
    return orderValue + origin(isRefresh);
  }

  /**
   * Steps 2 and 3. If this picture sets off a waiting refresh, returns the display number below
   * which every reference goes.
   */
  public OptionalInt advance(int display, boolean isRefresh) {
    OptionalInt fired =
        waiting && display > refreshAt ? OptionalInt.of(refreshAt) : OptionalInt.empty();
    waiting = isRefresh || (waiting && fired.isEmpty());
    refreshAt = isRefresh ? display : refreshAt;
    previous = display;
    return fired;
  }

  public boolean isWaiting() {
    return waiting;
  }

  /** The display number of the latest refresh picture. */
  public int refreshAt() {
    return refreshAt;
  }

  private int origin(boolean isRefresh) {
    if (isRefresh) {
      return 0;
    }
    return switch (coding) {
      case ABSOLUTE -> 0;
      case PREVIOUS -> previous;
      // The pictures between the refresh picture and this one may have been cut out.
      case ANCHORED -> waiting ? refreshAt : previous;
    };
  }
}

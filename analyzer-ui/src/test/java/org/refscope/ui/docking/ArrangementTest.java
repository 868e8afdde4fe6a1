package org.refscope.ui.docking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class ArrangementTest {
  private static final Arrangement START = of("row(600 picture column(500 buffer+block lists))");
  private static final Rectangle2D PLACE = new Rectangle2D(-900, 40, 600, 500);

  private static Arrangement of(String text) {
    return ArrangementText.read(text).orElseThrow();
  }

  private static void expect(Arrangement actual, String text) {
    assertThat(ArrangementText.write(actual)).isEqualTo(text);
  }

  @Test
  void aPanelMovesBesideAnotherAndLeavesNoGap() {
    expect(
        START.beside("lists", Side.BELOW, "picture"),
        "row(600 column(600 picture lists) buffer+block)");
    expect(
        START.beside("block", Side.LEFT, "block"),
        "row(600 picture column(500 row(500 block buffer) lists))");
    expect(START.inNewColumn("lists"), "row(600 row(600 picture buffer+block) lists)");
  }

  @Test
  void tabsJoinAndChangePlaces() {
    expect(START.tabbed("lists", "block", 1), "row(600 picture buffer+*lists+block)");
    expect(
        START.tabbed("buffer", "buffer", Arrangement.LAST_TAB),
        "row(600 picture column(500 block+*buffer lists))");
  }

  @Test
  void aMoveThatMakesNoSenseChangesNothing() {
    assertThat(
            List.of(
                START.beside("lists", Side.LEFT, "lists"),
                START.tabbed("lists", "picture", 0),
                START.tabbed("lists", "closed", 0),
                START.without("picture"),
                START.inFront("closed")))
        .containsOnly(START);
  }

  @Test
  void aWindowGoesWithItsLastPanel() {
    Arrangement torn = START.tornOff("lists", PLACE).beside("block", Side.ABOVE, "lists");
    expect(torn, "row(600 picture buffer) window(-900 40 600 500 column(500 block lists))");
    expect(torn.without("block").tabbed("lists", "buffer", 0), "row(600 picture lists+buffer)");
  }

  @Test
  void dividersMoveWithinLimits() {
    expect(START.grown("lists", 40), "row(600 picture column(460 buffer+block lists))");
    expect(
        START.divided((Tile.Split) START.main(), 5000),
        "row(900 picture column(500 buffer+block lists))");
  }

  @Test
  void damagedTextIsRefused() {
    assertThat(
            List.of(
                "",
                "buffer",
                "row(600 picture)",
                "row(x picture a)",
                "row(600 picture a",
                "row(600 picture a+a)",
                "row(600 picture a))",
                "picture+a",
                "row(600 picture a+)",
                "picture window(0 0 -5 5 a)",
                "a window(0 0 5 5 picture)",
                "row(99999999999 picture a)",
                "row(500 ".repeat(100_000)))
        .allMatch(text -> ArrangementText.read(text).isEmpty());
  }

  @Test
  void anyMovesKeepEveryPanelAndSurviveTheText() {
    Random random = new Random(1);
    List<String> ids = List.of("a", "b", "c", "d", "e", "picture");
    Arrangement now = of("row(500 picture a+b+c+d+e)");
    for (int step = 0; step < 2000; step++) {
      String id = ids.get(random.nextInt(5));
      String anchor = ids.get(random.nextInt(6));
      now =
          switch (random.nextInt(5)) {
            case 0 -> now.tabbed(id, anchor, random.nextInt(4));
            case 1 -> now.tornOff(id, PLACE);
            case 2 -> now.inFront(id).grown(id, random.nextInt(400) - 200);
            default -> now.beside(id, Side.values()[random.nextInt(4)], anchor);
          };
      assertThat(now.panels()).containsExactlyInAnyOrder("a", "b", "c", "d", "e");
      assertThat(of(ArrangementText.write(now))).isEqualTo(now);
    }
  }

  @Test
  void aWindowComesBackFromAScreenThatIsGone() {
    Rectangle2D first = new Rectangle2D(0, 0, 1280, 720);
    Rectangle2D left = new Rectangle2D(-1920, 0, 1920, 1080);
    assertThat(ScreenFit.of(PLACE, List.of(first, left))).isEqualTo(PLACE);
    assertThat(ScreenFit.of(PLACE, List.of(first))).isEqualTo(new Rectangle2D(0, 40, 600, 500));
    assertThat(ScreenFit.of(new Rectangle2D(9000, 9000, 4000, 1), List.of(first, left)))
        .isEqualTo(new Rectangle2D(0, 532, 1280, 160));
  }
}

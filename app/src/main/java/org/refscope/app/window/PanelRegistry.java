package org.refscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.refscope.ui.block.BlockPanel;
import org.refscope.ui.buffer.BufferPanel;
import org.refscope.ui.buffer.StoryPanel;
import org.refscope.ui.findings.FindingsPanel;
import org.refscope.ui.gop.GopPanel;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.lists.ListsPanel;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.packets.PacketsPanel;
import org.refscope.ui.statistics.StatisticsPanel;
import org.refscope.ui.study.ChartsForm;
import org.refscope.ui.study.CompareForm;
import org.refscope.ui.study.LossForm;
import org.refscope.ui.summary.StreamPanel;
import org.refscope.ui.syntax.SyntaxPanel;

/** Every panel. An entry here gives a panel its tab, its menu item and its key. */
public final class PanelRegistry {
  /** The first nine have the keys Shift+1 to Shift+9, so new ones go at the end. */
  static final List<PanelEntry> ENTRIES =
      List.of(
          new PanelEntry("buffer", "Buffer", Spot.BUFFER, PanelRegistry::buffer),
          new PanelEntry("block", "Block", Spot.BLOCK, PanelRegistry::block),
          new PanelEntry("unit", "GOP map", Spot.UNIT_MAP, PanelRegistry::gopMap),
          new PanelEntry("findings", "Findings", Spot.FINDINGS, PanelRegistry::findings),
          new PanelEntry("syntax", "Syntax", Spot.SYNTAX, PanelRegistry::syntax),
          new PanelEntry("stream", "Stream", null, PanelRegistry::stream),
          new PanelEntry("statistics", "Statistics", null, PanelRegistry::statistics),
          new PanelEntry("lists", "Lists", null, PanelRegistry::lists),
          new PanelEntry("events", "What happened", null, PanelRegistry::events),
          new PanelEntry("packets", "Packets", Spot.PACKETS, PanelRegistry::packets));

  /** Panels that work through the whole stream when asked. Their keys are in the Study menu. */
  static final List<PanelEntry> STUDIES =
      List.of(
          new PanelEntry("compare", "Compare", null, PanelRegistry::compare),
          new PanelEntry("charts", "Charts", null, PanelRegistry::charts),
          new PanelEntry("lose", "Lose", null, PanelRegistry::lose));

  private PanelRegistry() {}

  public static List<String> ids() {
    return all().map(PanelEntry::id).toList();
  }

  static PanelEntry entryOf(String id) {
    return all().filter(entry -> entry.id().equals(id)).findFirst().orElseThrow();
  }

  static boolean isStudy(String id) {
    return STUDIES.contains(entryOf(id));
  }

  private static Stream<PanelEntry> all() {
    return Stream.concat(ENTRIES.stream(), STUDIES.stream());
  }

  private static Node compare(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new CompareForm(
        workspace.video(),
        workspace.looks(),
        workspace.navigator(),
        workspace.blockCursor(),
        workspace.notices());
  }

  private static Node charts(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new ChartsForm(workspace.video(), workspace.looks(), workspace.navigator());
  }

  private static Node lose(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new LossForm(
        workspace.video(),
        workspace.videoOpener(),
        workspace.looks(),
        workspace.navigator(),
        workspace.loss());
  }

  private static Node buffer(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new BufferPanel(
            workspace.video(),
            workspace.results(),
            workspace.playState(),
            workspace.looks(),
            workspace.bufferMoment(),
            workspace.hover(),
            workspace.navigator())
        .rememberingIn(parts.settings());
  }

  private static Node lists(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new ListsPanel(
        workspace.video(),
        workspace.results(),
        workspace.playState(),
        workspace.notices(),
        workspace.hover(),
        workspace.navigator(),
        parts.inView());
  }

  private static Node events(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new StoryPanel(
        workspace.video(), workspace.results(), workspace.playState(), workspace.quizCover());
  }

  private static Node packets(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new PacketsPanel(
        workspace.video(),
        workspace.capture(),
        workspace.playState(),
        workspace.quizCover(),
        workspace.navigator(),
        workspace.videoOpener());
  }

  private static Node block(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new BlockPanel(
        workspace.video(), workspace.results(), workspace.playState(), workspace.hover());
  }

  private static Node gopMap(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new GopPanel(
        workspace.video(),
        workspace.playState(),
        workspace.gop(),
        workspace.navigator(),
        workspace.results());
  }

  private static Node findings(PanelEntry.Parts parts) {
    return new FindingsPanel(parts.workspace().navigator(), parts.findings());
  }

  private static Node stream(PanelEntry.Parts parts) {
    return new StreamPanel(parts.workspace().video(), parts.workspace().notices());
  }

  private static Node statistics(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new StatisticsPanel(
        workspace.video(), workspace.playState(), workspace.notices(), parts.inView());
  }

  private static Node syntax(PanelEntry.Parts parts) {
    Workspace workspace = parts.workspace();
    return new SyntaxPanel(
        workspace.video(), workspace.playState(), workspace.notices(), parts.inView());
  }
}

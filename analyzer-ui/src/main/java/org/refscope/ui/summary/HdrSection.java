package org.refscope.ui.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.refscope.codec.model.HdrMetadata;
import org.refscope.codec.model.HdrMetadata.ContentLight;
import org.refscope.codec.model.HdrMetadata.MasteringDisplay;
import org.refscope.codec.model.HdrMetadata.Point;
import org.refscope.codec.study.summary.StatedHdr;
import org.refscope.ui.summary.Section.Fact;

/** Puts mastering and light-level data into words. */
final class HdrSection {
  private HdrSection() {}

  /** One section; or two, if the container and the stream differ; or none for plain SDR video. */
  static List<Section> of(StatedHdr stated, boolean isHdr) {
    boolean inContainer = !stated.container().equals(HdrMetadata.NONE);
    boolean inStream = !stated.coded().equals(HdrMetadata.NONE);
    List<Fact> container = factsOf(stated.container());
    List<Fact> coded = factsOf(stated.coded());
    if (container.equals(coded) && (inContainer || isHdr)) {
      return List.of(
          new Section(
              inContainer ? "HDR metadata, in the container and the stream" : "HDR metadata",
              coded));
    }
    List<Section> sections = new ArrayList<>();
    if (inContainer) {
      sections.add(new Section("HDR metadata, in the container", container));
    }
    if (inStream) {
      sections.add(new Section("HDR metadata, in the stream", coded));
    }
    return sections;
  }

  private static List<Fact> factsOf(HdrMetadata metadata) {
    Optional<MasteringDisplay> display = metadata.display();
    Optional<MasteringDisplay> coloured = display.filter(stated -> stated.red().x() > 0);
    return List.of(
        Fact.of(
            "Mastering display",
            display
                .filter(stated -> stated.maxNits() > 0)
                .map(
                    stated ->
                        number(stated.minNits()) + " to " + number(stated.maxNits()) + " nits")
                .orElse(null)),
        Fact.of("Its red (x, y)", coloured.map(stated -> text(stated.red())).orElse(null)),
        Fact.of("Its green (x, y)", coloured.map(stated -> text(stated.green())).orElse(null)),
        Fact.of("Its blue (x, y)", coloured.map(stated -> text(stated.blue())).orElse(null)),
        Fact.of("Its white (x, y)", coloured.map(stated -> text(stated.white())).orElse(null)),
        Fact.of(
            "MaxCLL",
            metadata.light().map(ContentLight::maxNits).map(HdrSection::level).orElse(null)),
        Fact.of(
            "MaxFALL",
            metadata
                .light()
                .map(ContentLight::maxFrameAverageNits)
                .map(HdrSection::level)
                .orElse(null)));
  }

  private static String level(int nits) {
    return nits == 0 ? "0 (unknown)" : nits + " nits";
  }

  private static String text(Point point) {
    return String.format(Locale.ROOT, "%.4f, %.4f", point.x(), point.y());
  }

  private static String number(double nits) {
    return String.format(Locale.ROOT, "%.4f", nits).replaceFirst("\\.?0+$", "");
  }
}

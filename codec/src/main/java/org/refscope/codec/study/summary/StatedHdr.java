package org.refscope.codec.study.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.HdrMetadata;
import org.refscope.codec.model.HdrMetadata.ContentLight;
import org.refscope.codec.model.HdrMetadata.MasteringDisplay;
import org.refscope.codec.model.HdrMetadata.Point;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.colour.Gamut;
import org.refscope.codec.support.colour.Transfer;

/**
 * A video's HDR metadata, from both places that can hold it.
 *
 * @param container what the container says of the track
 * @param coded what the SEI messages or AV1 metadata of the first picture say
 * @param preferredTransfer the transfer that an SEI message prefers to the one in the VUI
 */
public record StatedHdr(HdrMetadata container, HdrMetadata coded, OptionalInt preferredTransfer) {
  /** Reads the first picture's headers again. */
  public static StatedHdr of(VideoStream stream) {
    Elements elements =
        new Elements(
            stream.syntaxOf(stream.index().picture(0)).stream()
                .filter(unit -> unit.summary().role() != SyntaxUnit.Role.OTHER_LAYER)
                .flatMap(unit -> unit.root().flattened())
                .toList());
    HdrMetadata sei =
        new HdrMetadata(
            elements.display(
                "display_primaries_",
                "white_point_",
                50_000,
                "min_display_mastering_luminance",
                10_000,
                "max_display_mastering_luminance",
                10_000),
            elements.light("max_content_light_level", "max_pic_average_light_level"));
    HdrMetadata av1 =
        new HdrMetadata(
            elements.display(
                "primary_chromaticity_",
                "white_point_chromaticity_",
                1 << 16,
                "luminance_min",
                1 << 14,
                "luminance_max",
                1 << 8),
            elements.light("max_cll", "max_fall"));
    return new StatedHdr(
        stream.contents().tracks().stream()
            .filter(entry -> entry.stream() == stream.track().stream())
            .map(Contents.Entry::hdr)
            .findFirst()
            .orElse(HdrMetadata.NONE),
        sei.or(av1),
        Arrays.stream(elements.values("preferred_transfer_characteristics"))
            .mapToInt(code -> (int) code)
            .findFirst());
  }

  /**
   * The container's word on a video's colours, for drawing it. Broadcasters label HLG as BT.2020
   * SDR for old receivers, and name the true transfer only in an SEI message.
   */
  public static Appearance lookToDraw(VideoStream stream) {
    Appearance own = stream.track().appearance();
    Appearance stated = stream.sequence().format().appearance().within(own);
    if (stated.curve() != Transfer.SDR || stated.gamut() != Gamut.BT2020) {
      return own;
    }
    int transfer = of(stream).preferredTransfer.orElse(own.transfer());
    return new Appearance(own.primaries(), transfer, own.matrix(), own.range(), own.sampleAspect());
  }

  /** The container's statement goes first, as it does for colours. */
  public HdrMetadata inForce() {
    return container.or(coded);
  }

  private record Elements(List<SyntaxElement> all) {
    double[] values(String name) {
      return all.stream()
          .filter(element -> element.name().equals(name) && element.value().matches("-?\\d{1,10}"))
          .mapToDouble(element -> Long.parseLong(element.value()) & 0xffffffffL)
          .toArray();
    }

    /** Each name is followed by the steps in one unit. A message that ends early gives nothing. */
    Optional<MasteringDisplay> display(
        String primary,
        String white,
        int pointSteps,
        String min,
        int minSteps,
        String max,
        int maxSteps) {
      List<Point> primaries = points(primary, pointSteps);
      List<Point> whites = points(white, pointSteps);
      if (primaries.size() < 3
          || whites.isEmpty()
          || values(min).length == 0
          || values(max).length == 0) {
        return Optional.empty();
      }
      return Optional.of(
          MasteringDisplay.of(
              primaries.subList(0, 3),
              whites.get(0),
              values(min)[0] / minSteps,
              values(max)[0] / maxSteps));
    }

    Optional<ContentLight> light(String max, String average) {
      return values(max).length == 0 || values(average).length == 0
          ? Optional.empty()
          : Optional.of(new ContentLight((int) values(max)[0], (int) values(average)[0]));
    }

    private List<Point> points(String prefix, int steps) {
      double[] x = values(prefix + "x");
      double[] y = values(prefix + "y");
      return IntStream.range(0, Math.min(x.length, y.length))
          .mapToObj(i -> new Point(x[i] / steps, y[i] / steps))
          .toList();
    }
  }
}

package org.refscope.codec.format.h264.svc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.Frame;

/** Worked examples. At QP 28, a DC level of 1 adds 4 to each sample of its 4x4 block. */
class InterLayerPredictionTest {
  private static final String FLAT = "sps svc constrained-intra;IDR mbs=pcm:100;";

  private LayerStreams streams;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    streams = new LayerStreams(folder);
  }

  @Test
  void anIntraMacroblockIsPredictedFromTheSamplesBelow() {
    String script = FLAT + "IDR layer=1,0 qp=28 mbs=base:2;IDR layer=2,0 qp=28 mbs=base:3";
    assertThat(streams.corners(script, "0,0")).containsExactly(100);
    assertThat(streams.corners(script, "1,0")).containsExactly(108);
    assertThat(streams.corners(script, "2,0")).containsExactly(120);
  }

  @Test
  void aLayerMayPassOverTheOneBelowIt() {
    String script = FLAT + "IDR layer=1,0 qp=28 mbs=base:2;IDR layer=2,0 below=0 qp=28 mbs=base:3";
    assertThat(streams.corners(script, "2,0")).containsExactly(112);
  }

  @Test
  void theResidualBelowCountsOnlyWhereItIsPredicted() {
    String base = FLAT + "P qp=28 mbs=mv:0:0:0;P layer=0,1 qp=28 mbs=base:2;P layer=0,2 qp=28 mbs=";
    assertThat(streams.corners(base + "+base:3", "0,2")).containsExactly(100, 120);
    assertThat(streams.corners(base + "base:3", "0,2")).containsExactly(100, 112);
  }

  @Test
  void vectorsAreTakenOrPredictedFromBelow() {
    String base = "sps svc;IDR;P mbs=mv:9:-6:0,mv:-3:2:0;";
    assertThat(streams.hashes(base + "P layer=0,1 mbs=base", "0,1"))
        .isEqualTo(streams.hashes(base, "0,0"));
    assertThat(streams.hashes(base + "P layer=1,0 mbs=^mv:10:-5:0,mv:1:1:0", "1,0"))
        .isEqualTo(streams.hashes("sps;IDR;P mbs=mv:10:-5:0,mv:1:1:0", "0,0"));
  }

  @Test
  void directPredictionAboveTheBaseIgnoresTheColocatedBlock() {
    String start = "IDR;P poc=8;b poc=4 spatial mbs=mv:8:4:0,direct,direct,direct";
    // In the base layer the still co-located blocks make these vectors zero.
    assertThat(
            streams.hashes(
                "sps svc;" + start + ";b layer=0,1 mbs=mv:8:4:0,direct,direct,direct", "0,1"))
        .isEqualTo(streams.hashes("sps;IDR;P poc=8;b poc=4 mbs=mv:8:4:0", "0,0"))
        .isNotEqualTo(streams.hashes("sps;" + start, "0,0"));
  }

  @Test
  void weightsAreInheritedOrCodedAnew() {
    String base = "sps svc weighted;IDR mbs=pcm:100;IDR layer=1,0;P offset=7;";
    assertThat(streams.corners(base + "P layer=0,1", "0,1")).containsExactly(100, 107);
    assertThat(streams.corners(base + "P layer=1,0 base-weights", "1,0")).containsExactly(100, 107);
    assertThat(streams.corners(base + "P layer=1,0 offset=-5;P layer=1,1", "1,1"))
        .containsExactly(100, 95);
  }

  @Test
  void aSkippedSliceRepeatsTheLayerBelow() {
    String base =
        "sps svc constrained-intra;IDR qp=30 deblock mbs=intra:5,pcm:90;%sP qp=30 deblock mbs=mv:5:3:0,intra:-4,skip;%s";
    assertThat(
            streams.hashes(
                base.formatted(
                    "IDR layer=1,0 skipped=4 qp=10 deblock;",
                    "P layer=1,0 skipped=4 qp=10 deblock"),
                "1,0"))
        .isEqualTo(streams.hashes(base.formatted("", ""), "0,0"));
  }

  @ParameterizedTest
  @CsvSource({"IDR, intra:4", "P, mv:5:3:0"})
  void aQualityLayerMayHaveSlicesOfItsOwnAndLeaveSomeOut(String type, String below) {
    String base =
        "sps svc constrained-intra;IDR;"
            + type
            + " qp=28 mbs="
            + below
            + ";"
            + type
            + " layer=0,1 qp=28 ";
    assertThat(
            streams.hashes(
                base
                    + "first=1 count=1 mbs=+base:3;"
                    + type
                    + " layer=0,1 qp=28 first=3 mbs=+base:3",
                "0,1"))
        .isEqualTo(streams.hashes(base + "mbs=+base:0,+base:3", "0,1"))
        .isNotEqualTo(streams.hashes(base + "mbs=+base:0", "0,1"));
  }

  @Test
  void aLayerMayLeaveChromaUnfilteredAndFilterSliceBoundariesLast() {
    IntFunction<Frame> filtered =
        idc -> {
          String slice = ";P layer=0,1 qp=48 mbs=+base:1 filter-idc=" + idc;
          return streams
              .frames(
                  LayerStreams.script(
                      "sps svc;IDR mbs=pcm:100,pcm:108,pcm:116,pcm:104;P mbs=mv:2:2:0,mv:-9:6:0,mv:7:-8:0"
                          + slice
                          + " count=2"
                          + slice
                          + " first=2"),
                  "0,1")
              .get(1);
        };
    Frame all = filtered.apply(0);
    Frame none = filtered.apply(1);
    Frame inside = filtered.apply(2);
    Frame twoStages = filtered.apply(3);
    assertThat(all.plane(1)).isNotEqualTo(none.plane(1));
    assertThat(twoStages.plane(0)).isNotEqualTo(inside.plane(0));
    // The second stage reaches three rows to each side of the boundary, which lies above row 16.
    assertThat(Arrays.copyOf(twoStages.plane(0), 13 * 32))
        .isEqualTo(Arrays.copyOf(inside.plane(0), 13 * 32));
    Map.of(4, all, 5, inside, 6, twoStages)
        .forEach(
            (idc, sameLuma) -> {
              assertThat(filtered.apply(idc).plane(0)).isEqualTo(sameLuma.plane(0));
              assertThat(filtered.apply(idc).plane(1)).isEqualTo(none.plane(1));
            });
  }

  @Test
  void aLayerMayHavePicturesThatTheBaseLacks() {
    String script =
        FLAT
            + "IDR layer=1,0 qp=28 mbs=base:1;P poc=4 temporal=0;P layer=1,0 qp=28 mbs=base:2;b layer=1,0 alone poc=2 temporal=1 spatial";
    assertThat(streams.corners(script, "0,0")).containsExactly(100, 100);
    assertThat(streams.corners(script, "1,0")).containsExactly(104, 108, 112);
  }

  @Test
  void aPictureWithoutOutputFlagIsAReferenceAndNoFrame() {
    assertThat(streams.corners(FLAT + "P;P layer=0,1 hidden qp=28 mbs=base:2;P", "0,1"))
        .containsExactly(100, 108);
  }
}

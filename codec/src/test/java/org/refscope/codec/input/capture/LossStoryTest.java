package org.refscope.codec.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.LossStories;
import org.refscope.codec.study.loss.LossStory;

/** Worked examples of losses, each with the sentences that matter to it. */
class LossStoryTest {
  private static final int STAP_A = 24;

  @TempDir Path folder;

  private List<LossStory> storiesOf(List<Sent> call) {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("call"), new CaptureWriter().pcap(call))) {
      return LossStories.of(stream).all();
    }
  }

  private LossStory without(int frame, List<Sent> call) {
    call.removeIf(sent -> !sent.back() && sent.frame() == frame);
    List<LossStory> stories = storiesOf(call);
    assertThat(stories).hasSize(1);
    return stories.get(0);
  }

  @Test
  void aLongTermPictureRepairsALostReference() {
    List<Sent> call = Calls.ofScript("sps refs=2 fps=25\nIDR long-term\nP\nP\nP\nP\nP list0=L0\nP");
    int lost = call.stream().filter(sent -> sent.frame() == 2).findFirst().orElseThrow().sequence();
    call.addAll(
        List.of(
            Sent.nack(125_000, lost, 0),
            Sent.nack(145_000, lost - 1, 1),
            Sent.pli(170_000),
            Sent.fir(230_000)));
    assertThat(without(2, call).sentences())
        .containsExactly(
            "RTP packet " + lost + " never arrived; the gap shows 0.120 s into the capture.",
            "It held a whole reference picture between P1 and P2.",
            "The damage spreads: P2 refers to the lost picture and P3 refers to P2 in L0.",
            "The receiver asks for packets again (NACK, 2 times) 0.005 s after the gap and reports a lost picture (PLI) 0.050 s after the gap; no retransmission comes.",
            "P4 heals it, 0.200 s into the capture: it refers only to the long-term picture I0, which the loss did not touch.",
            "The viewer sees a damaged or frozen picture for 0.120 s, in frames 2 to 3.");
  }

  @Test
  void aPictureThatIsNoReferenceHarmsNothing() {
    LossStory story = without(2, Calls.ofScript("sps fps=25\nIDR\nP\np\nP\nP"));
    assertThat(story.text())
        .contains("either a whole picture", "No later picture refers to what was lost.");
    assertThat(story.damageUs()).isZero();
  }

  @Test
  void eachLossKeepsItsOwnDamage() {
    List<Sent> call = Calls.ofScript("sps fps=25\nIDR\nP mbs=pcm:9\nP\np mbs=pcm:9\nP\nIDR\nP");
    call.remove(call.stream().filter(sent -> sent.frame() == 1).skip(3).findFirst().orElseThrow());
    call.remove(
        call.stream().filter(sent -> sent.frame() == 3).reduce((one, next) -> next).orElseThrow());
    List<LossStory> stories = storiesOf(call);
    assertThat(stories.get(0).text())
        .contains(
            "It held part of P1.",
            "I5 heals it",
            "random access point (IDR)",
            "0.160 s, in frames 1 to 4");
    assertThat(stories.get(1).text())
        .contains(
            "It held the end of p3.", "another loss damages that picture", "0.040 s, at frame 3");
  }

  @Test
  void aPictureWithoutItsHeaderCountsAsLost() {
    List<Sent> call = Calls.ofScript("sps fps=25\nIDR\nP mbs=pcm:9\nP\nP");
    call.remove(call.stream().filter(sent -> sent.frame() == 1).findFirst().orElseThrow());
    assertThat(storiesOf(call).get(0).text())
        .contains(
            "the start of the picture between I0 and P1",
            "No picture heals it",
            "at least 0.120 s");
  }

  @Test
  void aRecoveryPointGoesWithItsLostPicture() {
    List<Sent> call = Calls.ofScript("sps fps=25\nIDR\nP\nI recovery=0\nP\nP");
    call.remove(call.stream().filter(sent -> sent.frame() == 2).skip(1).findFirst().orElseThrow());
    assertThat(storiesOf(call).get(0).text())
        .contains("has lost its header", "No picture heals it");
  }

  @Test
  void aDuplicateWithAnotherTimestampChangesNothing() {
    List<Sent> call = Calls.ofScript("sps fps=25\nIDR\nP\np\nP");
    List<String> story = without(2, call).sentences();
    Sent last = call.get(call.size() - 1);
    call.add(
        Sent.rtp(
            last.timeUs() + 9000,
            last.bytes()[1],
            last.sequence(),
            last.timestamp() + 1,
            Sent.SSRC,
            last.payload()));

    assertThat(storiesOf(call).get(0).sentences()).isEqualTo(story);
  }

  @Test
  void aHealerInsideADuplicatedPacketArrivesWithTheFirstCopy() {
    List<Sent> call = Calls.ofScript("sps refs=2 fps=25\nIDR long-term\nP\nP\nP list0=L0");
    Sent healer = call.remove(call.size() - 1);
    Sent damaged = call.remove(call.size() - 1);
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(STAP_A);
    for (Sent picture : List.of(damaged, healer)) {
      both.writeBytes(new byte[] {0, (byte) picture.payload().length});
      both.writeBytes(picture.payload());
    }
    for (long timeUs : List.of(80_000L, 90_000L)) {
      call.add(
          Sent.rtp(
              timeUs,
              damaged.bytes()[1],
              damaged.sequence(),
              damaged.timestamp(),
              Sent.SSRC,
              both.toByteArray()));
    }

    assertThat(without(1, call).text()).contains("P2 heals it, 0.080 s into the capture");
  }

  @Test
  void hevcNamesItsMissingReference() {
    assertThat(without(1, Calls.of("weighted.265")).text())
        .contains("whole reference picture", "refers to the lost picture");
  }

  @Test
  void slotsCannotTellWhatALostHeaderReplaced() {
    assertThat(without(3, Calls.of("slots/vp8-altref.ivf")).text())
        .contains(
            "1 whole picture", "picture IDs", "is not known", "may refer to the lost picture");
  }

  @Test
  void aLostPacketOfPaddingIsNoDamage() {
    List<Sent> call = Calls.of("slots/vp8-altref.ivf");
    call.replaceAll(
        sent ->
            sent.frame() < 3
                ? sent
                : Sent.rtp(
                    sent.timeUs(),
                    sent.bytes()[1],
                    sent.sequence() + 1,
                    sent.timestamp(),
                    Sent.SSRC,
                    sent.payload()));
    assertThat(storiesOf(call).get(0).text())
        .contains("It held no picture", "No later picture refers");
  }

  /** Whatever is lost, no frame outside the stories may differ from the sender's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "open-gop.264",
        "intra-refresh.264",
        "open-gop.265",
        "slots/vp8-layers.ivf",
        "slots/vp9-altref.ivf",
        "slots/av1-forward-key.ivf"
      })
  void framesThatNoStoryNamesAreIntact(String fixture) {
    List<String> sent = Calls.hashesOf(fixture);
    List<Sent> whole = Calls.of(fixture);
    int first = (int) whole.stream().filter(packet -> packet.frame() == 0).count();
    Random random = new Random(3);
    for (int round = 0; round < Integer.getInteger("refscope.seeds", 6); round++) {
      List<Sent> call = new ArrayList<>(whole);
      int at = first + random.nextInt(call.size() - first - 4);
      call.subList(at, at + 1 + random.nextInt(3)).clear();
      try (VideoStream stream =
          Fixtures.open(folder.resolve("call"), new CaptureWriter().pcap(call))) {
        LossStories stories = LossStories.of(stream);

        List<String> seen = Fixtures.hashes(stream, Engine.AUTO);
        assertThat(
                IntStream.range(0, seen.size())
                    .filter(
                        frame ->
                            !stories.damage(stream.index().pictureOfFrame(frame).number())
                                && !sent.contains(seen.get(frame))))
            .as(stories.all().get(0).text())
            .isEmpty();
      }
    }
  }
}

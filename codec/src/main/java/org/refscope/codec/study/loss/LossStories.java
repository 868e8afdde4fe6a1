package org.refscope.codec.study.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.input.capture.Outage;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** The stories of a capture's losses, in the order of the packets. */
public final class LossStories {
  /** Each story may have to follow the rest of the stream. */
  public static final int MAX_STORIES = 1000;

  public static final LossStories NONE = new LossStories(List.of(), new BitSet(), new int[0]);

  private final List<LossStory> stories;
  private final BitSet damaged;

  /** By picture, the latest story that it is damaged in or ends. */
  private final int[] storyOfPicture;

  private LossStories(List<LossStory> stories, BitSet damaged, int[] storyOfPicture) {
    this.stories = stories;
    this.damaged = damaged;
    this.storyOfPicture = storyOfPicture;
  }

  /** None unless the stream is a capture whose index is complete. */
  public static LossStories of(VideoStream stream) {
    return stream
        .capturedPackets()
        .filter(packets -> !packets.outages().isEmpty())
        .map(packets -> of(stream, packets))
        .orElse(NONE);
  }

  private static LossStories of(VideoStream stream, CapturedPackets packets) {
    StreamIndex index = stream.index();
    Reach reach = new Reach(index, packets);
    int[] frames = IntStream.range(0, index.pictureCount()).map(index::frameOf).toArray();
    BitSet damaged = new BitSet();
    int[] storyOfPicture = new int[frames.length];
    Arrays.fill(storyOfPicture, -1);
    List<Trail> trails = new ArrayList<>();
    for (Outage outage : packets.outages().stream().limit(MAX_STORIES).toList()) {
      Trail trail = new Trail();
      reach.follow(
          outage,
          (picture, source) -> {
            trail.add(picture, frames[picture], source);
            damaged.set(picture);
            storyOfPicture[picture] = trails.size();
          });
      trails.add(trail);
    }
    LossSentences sentences = new LossSentences(stream, packets, reach, damaged);
    List<LossStory> stories = new ArrayList<>();
    for (Trail trail : trails) {
      Outage outage = packets.outages().get(stories.size());
      int picture = packets.problemOf(outage).picture();
      int healer = sentences.healerOf(trail);
      if (healer != CapturedPackets.NONE && !damaged.get(healer)) {
        storyOfPicture[healer] = stories.size();
      }
      storyOfPicture[picture] = stories.size();
      stories.add(
          new LossStory(
              outage,
              picture,
              healer,
              sentences.damageUs(outage, trail),
              sentences.of(outage, trail)));
    }
    return new LossStories(List.copyOf(stories), damaged, storyOfPicture);
  }

  public List<LossStory> all() {
    return stories;
  }

  /** Whether any loss can damage a picture. */
  public boolean damage(int picture) {
    return damaged.get(picture);
  }

  /** The losses that start at a picture; else the latest that damages it, or that it heals. */
  public List<LossStory> about(int picture) {
    List<LossStory> own = stories.stream().filter(story -> story.picture() == picture).toList();
    return own.isEmpty() && picture < storyOfPicture.length && storyOfPicture[picture] >= 0
        ? List.of(stories.get(storyOfPicture[picture]))
        : own;
  }
}

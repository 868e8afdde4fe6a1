package org.refscope.codec.input.capture.rtp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.refscope.codec.input.FileWindow;

/**
 * Tells what one stream holds from its payloads. A codec fits if its fragments start and end where
 * the timestamps say that frames do. A session description only chooses among the codecs that fit,
 * since a capture may hold several descriptions, and payload types differ from call to call.
 */
public final class Recogniser {
  private static final int MAX_SAMPLES = 2000;
  private static final int ENOUGH_SAMPLES = 64;
  private static final int MIN_SAMPLES = 8;
  private static final int BYTE_VALUES = 256;
  private static final int TS_PACKET_BYTES = 188;
  private static final int TS_SYNC_BYTE = 0x47;

  /** How well one coding fits. */
  private static final class Trial {
    final Coding coding;
    int samples;
    int faults;
    int frames;
    int badFrames;
    boolean opensStream;

    Trial(Coding coding) {
      this.coding = coding;
    }

    boolean fits() {
      return samples > 0 && 5 * faults <= samples && 4 * badFrames <= frames;
    }

    boolean isSettled() {
      return samples >= ENOUGH_SAMPLES && (opensStream || !fits());
    }
  }

  private final PacketLog log;
  private final FileWindow file;

  /** The first entries of each payload type that have a payload. */
  private final Map<Integer, List<Integer>> samples = new LinkedHashMap<>();

  public Recogniser(PacketLog log, FileWindow file) {
    this.log = log;
    this.file = file;
    for (int entry = 0; entry < log.size(); entry++) {
      if (log.payloadBytes(entry) > 0) {
        List<Integer> known =
            samples.computeIfAbsent(log.payloadType(entry), unused -> new ArrayList<>());
        if (known.size() < MAX_SAMPLES) {
          known.add(entry);
        }
      }
    }
  }

  /** The payload types that occur. */
  public Set<Integer> types() {
    return samples.keySet();
  }

  /**
   * One coding for each codec that it holds. {@code named} gives a payload type's described name.
   */
  public List<Coding> codings(List<PayloadFormat> formats, IntFunction<String> named) {
    Map<PayloadFormat, Coding> found = new LinkedHashMap<>();
    for (int type : types()) {
      List<Trial> trials = new ArrayList<>();
      for (int inner : wrappedTypes(type)) {
        formats.forEach(
            format -> trials.add(attempt(type, new Coding(format, Set.of(inner), type))));
      }
      formats.forEach(
          format -> trials.add(attempt(type, new Coding(format, Set.of(type), Coding.NO_TYPE))));
      Predicate<Trial> described =
          trial ->
              trial.coding.types().stream()
                  .anyMatch(own -> named.apply(own).equals(trial.coding.format().encodingName()));
      trials.stream()
          .filter(Trial::fits)
          .filter(
              trial ->
                  trial.opensStream
                      || (!looksRandom(type) && (described.test(trial) || isLikely(trial, type))))
          .max(
              Comparator.<Trial, Boolean>comparing(trial -> trial.opensStream)
                  .thenComparing(described::test)
                  .thenComparing(trial -> -trial.faults))
          .ifPresent(best -> found.merge(best.coding.format(), best.coding, Recogniser::union));
    }
    return List.copyOf(found.values());
  }

  public boolean holdsTransportStream() {
    return log.ssrc().isEmpty()
        || types().stream()
            .anyMatch(
                type ->
                    mostPayloads(
                        type,
                        payload ->
                            payload.length % TS_PACKET_BYTES == 0 && payload[0] == TS_SYNC_BYTE));
  }

  /** Video marks the last packet of each frame; sound marks few packets, if any. */
  public boolean marksFrames(int type) {
    List<Integer> entries = samplesOf(type);
    long frames = entries.stream().map(log::timestamp).distinct().count();
    return 2 * entries.stream().filter(log::marker).count() >= frames;
  }

  /** A payload's first byte takes only a few values, unless it is encrypted. */
  public boolean looksRandom(int type) {
    List<Integer> entries = samplesOf(type).stream().limit(BYTE_VALUES).toList();
    long values = entries.stream().map(entry -> log.payload(entry, file)[0]).distinct().count();
    return entries.size() >= MIN_SAMPLES && 2 * values > entries.size();
  }

  private boolean isLikely(Trial trial, int type) {
    return trial.samples >= MIN_SAMPLES
        && trial.coding.redundantType() == Coding.NO_TYPE
        && marksFrames(type);
  }

  private static Coding union(Coding one, Coding other) {
    Set<Integer> types = new HashSet<>(one.types());
    types.addAll(other.types());
    return new Coding(one.format(), types, Math.max(one.redundantType(), other.redundantType()));
  }

  private List<Integer> samplesOf(int type) {
    return samples.getOrDefault(type, List.of());
  }

  private boolean mostPayloads(int type, Predicate<byte[]> test) {
    List<Integer> entries = samplesOf(type).stream().limit(ENOUGH_SAMPLES).toList();
    return 2 * entries.stream().filter(entry -> test.test(log.payload(entry, file))).count()
        > entries.size();
  }

  /** The types inside, if these payloads could be RED: one for the video, and one for FEC. */
  private Set<Integer> wrappedTypes(int type) {
    Set<Integer> inner =
        samplesOf(type).stream()
            .limit(ENOUGH_SAMPLES)
            .map(entry -> Coding.primaryType(log.payload(entry, file)))
            .collect(Collectors.toSet());
    return inner.size() <= 2 ? inner : Set.of();
  }

  private Trial attempt(int type, Coding coding) {
    Trial trial = new Trial(coding);
    PayloadFormat format = coding.format();
    int previous = -1;
    boolean unitIsOpen = false;
    for (int entry : samplesOf(type)) {
      byte[] video = coding.videoIn(type, log.payload(entry, file));
      if (video.length == 0 || log.isCut(entry)) {
        continue;
      }
      List<Fragment> fragments = format.split(video, log.marker(entry));
      List<byte[]> starts =
          fragments.stream().filter(Fragment::startsUnit).map(Fragment::bytes).toList();
      boolean follows = previous >= 0 && (char) (log.sequence(previous) + 1) == log.sequence(entry);
      boolean startsFrame = follows && log.timestamp(previous) != log.timestamp(entry);
      boolean faulty =
          fragments.isEmpty()
              || !starts.stream().allMatch(format::isPlausible)
              || (follows && !fragments.get(0).startsUnit() && (startsFrame || !unitIsOpen));
      trial.samples++;
      trial.faults += faulty ? 1 : 0;
      trial.frames += startsFrame ? 1 : 0;
      trial.badFrames += startsFrame && faulty ? 1 : 0;
      trial.opensStream |= starts.stream().anyMatch(format::opensStream);
      unitIsOpen = !fragments.isEmpty() && !fragments.get(fragments.size() - 1).endsUnit();
      previous = entry;
      if (trial.isSettled()) {
        break;
      }
    }
    return trial;
  }
}

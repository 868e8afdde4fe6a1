package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.Decoded;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Rule;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * Decodes lab pictures in any order: it first decodes what a picture needs and it does not hold.
 */
public final class LabDecoder implements FrameDecoder {
  private final SequenceHeader sequence;
  private final CodedPictures stream;
  private final RecentCells recent;
  private final Map<Integer, Decoded> held = new HashMap<>();

  /** The pictures whose hash was wrong when they were last decoded. */
  private final BitSet wrong = new BitSet();

  private @Nullable Samples grey;

  /** Whether it decodes all that the lists hold, whatever the map says, and reports nothing. */
  private final boolean ignoresMaps;

  private @Nullable LabDecoder secondOpinion;

  public LabDecoder(SequenceHeader sequence, CodedPictures stream, RecentCells recent) {
    this(sequence, stream, recent, false);
  }

  private LabDecoder(
      SequenceHeader sequence, CodedPictures stream, RecentCells recent, boolean ignoresMaps) {
    this.ignoresMaps = ignoresMaps;
    this.sequence = sequence;
    this.stream = stream;
    this.recent = recent;
  }

  @Override
  public void decode(Picture picture, Output output) {
    Decoded decoded = obtain(picture.number());
    if (output.wants(picture.number())) {
      output.accept(picture.number(), decoded.full().toFrame());
    } else {
      output.passOver(picture.number());
    }
  }

  @Override
  public boolean passesOverFreely() {
    return true;
  }

  @Override
  public void drain(Output output) {
    close();
  }

  @Override
  public void close() {
    held.clear();
    secondOpinion = null;
  }

  /** A picture, or the one that it repeats. */
  Decoded obtain(int number) {
    Picture picture = stream.picture(withSamples(number));
    Decoded known = held.get(picture.number());
    if (known != null) {
      return known;
    }
    decodeNeedsOf(picture);
    Decoded decoded = decodeOne(picture);
    keepOnlyBufferOf(picture, Integer.MAX_VALUE);
    return decoded;
  }

  /**
   * A decoder that stands at the start of a picture with samples; empty if its units are too short.
   */
  Optional<PictureDecoder> rewind(Picture picture) {
    decodeNeedsOf(picture);
    keepOnlyBufferOf(picture, Integer.MAX_VALUE);
    return open(picture);
  }

  private void decodeNeedsOf(Picture target) {
    NavigableSet<Integer> missing = new TreeSet<>(List.of(target.number()));
    for (Integer number = target.number(); number != null; number = missing.lower(number)) {
      needsOf(stream.picture(number)).stream()
          .filter(needed -> !held.containsKey(needed))
          .forEach(missing::add);
    }
    for (int number : missing.headSet(target.number())) {
      decodeOne(stream.picture(number));
      keepOnlyBufferOf(stream.picture(number), number);
    }
  }

  /** Forgets the pictures below {@code end} that are in the buffer neither before nor after one. */
  private void keepOnlyBufferOf(Picture picture, int end) {
    MarkingStep step = requireNonNull(picture.marking());
    Set<Integer> kept =
        Stream.concat(step.before().entries().stream(), step.after().entries().stream())
            .filter(BufferEntry::isReference)
            .map(entry -> withSamples(entry.picture()))
            .collect(Collectors.toSet());
    held.keySet()
        .removeIf(number -> number < end && number != picture.number() && !kept.contains(number));
  }

  private Decoded decodeOne(Picture picture) {
    MarkingStep step = requireNonNull(picture.marking());
    Decoded decoded =
        open(picture)
            .map(decoder -> decodeAndCheck(picture, decoder))
            .orElseGet(
                () ->
                    new Decoded(
                        grey(),
                        grey(),
                        new Cells(sequence.video().format(), step.poc(), step.firstLists())));
    held.put(picture.number(), decoded);
    recent.put(picture.number(), decoded.cells());
    return decoded;
  }

  private Decoded decodeAndCheck(Picture picture, PictureDecoder decoder) {
    List<String> wrongLayers = new ArrayList<>();
    Decoded decoded = decoder.decode(wrongLayers::add);
    wrong.set(picture.number(), !wrongLayers.isEmpty());
    if (wrongLayers.isEmpty() || LabState.of(picture).drifts()) {
      return decoded;
    }
    // Only decoding shows that a map leaves out a picture which the blocks use.
    if (!needsOf(picture).containsAll(listedBy(picture))
        && needsOf(picture).stream().noneMatch(wrong::get)) {
      if (secondOpinion == null) {
        secondOpinion = new LabDecoder(sequence, stream, new RecentCells(), true);
      }
      Decoded byLists = secondOpinion.obtain(picture.number());
      if (!secondOpinion.wrong.get(picture.number())) {
        wrong.clear(picture.number());
        report(
            picture,
            Rule.MAP_MISMATCH,
            "the stored map leaves out a picture that it uses; play goes by its header");
        return byLists;
      }
    }
    report(
        picture,
        Rule.HASH_MISMATCH,
        "the picture hash"
            + wrongLayers.get(0)
            + " does not match: its data are damaged, or a reference differs from the encoder's");
    return decoded;
  }

  private List<Integer> needsOf(Picture picture) {
    return ignoresMaps && !picture.access().isRepeat()
        ? listedBy(picture)
        : LabState.of(picture).needs();
  }

  private List<Integer> listedBy(Picture picture) {
    return requireNonNull(picture.marking()).references().stream()
        .map(reference -> withSamples(reference.picture()))
        .toList();
  }

  private Optional<PictureDecoder> open(Picture picture) {
    LabState state = LabState.of(picture);
    if (!state.header().kind().hasSamples()) {
      return Optional.empty();
    }
    MarkingStep step = requireNonNull(picture.marking());
    List<Integer> needs = needsOf(picture);
    Reference colocated = Surroundings.colocatedIn(step.firstLists());
    Decoded lender =
        colocated == null || withSamples(colocated.picture()) != colocated.picture()
            ? null
            : needed(needs, colocated);
    Surroundings around =
        new Surroundings(
            sequence,
            state.header().qp(),
            step.poc(),
            step.firstLists(),
            Surroundings.gather(step.firstLists(), reference -> samplesOf(needs, reference)),
            lender == null ? null : lender.cells(),
            Kernels.BEST);
    try {
      List<Unit> units = Unit.split(stream.packet(picture.location().firstPacket()).data());
      // The index may have it from a map, or from before the file changed.
      if (units.get(0).type() != Unit.Type.PICTURE
          || !PictureHeader.read(BitReader.of(units.get(0).payload()), sequence)
              .equals(state.header())) {
        throw new StreamException("its header is not the one that was indexed");
      }
      return Optional.of(new PictureDecoder(units, around));
    } catch (StreamException damaged) {
      report(picture, Rule.BROKEN_SLICE, damaged.reason() + "; grey stands in");
      return Optional.empty();
    }
  }

  /** The nearest reference stands in for one that is missing, and grey if there is none. */
  private Samples samplesOf(List<Integer> needs, @Nullable Reference reference) {
    Decoded decoded = reference == null ? null : needed(needs, reference);
    if (decoded != null && reference != null) {
      return decoded.as(reference.entry().role());
    }
    return needs.isEmpty() ? grey() : requireNonNull(held.get(needs.get(0))).full();
  }

  /** Only what a picture says it needs is looked at, so it decodes alike however it is reached. */
  private @Nullable Decoded needed(List<Integer> needs, Reference reference) {
    int source = withSamples(reference.picture());
    return needs.contains(source) ? held.get(source) : null;
  }

  private int withSamples(int number) {
    return stream.picture(number).access().withSamples(number);
  }

  private Samples grey() {
    if (grey == null) {
      grey = Samples.grey(sequence.video().format());
    }
    return grey;
  }

  private void report(Picture picture, Rule rule, String message) {
    if (picture.access().decodable() && !ignoresMaps) {
      stream.report(new Problem(picture.number(), picture.location().offsetBytes(), rule, message));
    }
  }
}

package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.KeyPictures;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.reference.LabBuffer;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Runs a lab stream's picture headers through numbering and marking, and follows its maps. */
public final class LabScanner implements PacketScanner {
  private static final List<Layering.Layer> BASE = List.of(new Layering.Layer(0, 0));
  private static final List<Layering.Layer> BOTH =
      List.of(new Layering.Layer(0, 0), new Layering.Layer(0, 1));

  private final SequenceHeader sequence;
  private final PictureSink sink;
  private final FrameFormat format;
  private final LabBuffer buffer;
  private final KeyPictures keys;
  private final DeclaredBuffer declared;
  private final MapFollower maps;
  private final Drift drift = new Drift();

  /** How to get to each picture in the buffer. */
  private final Map<Integer, Access> stored = new HashMap<>();

  private int count;
  private int latestRefresh = -1;

  /** Whether the pictures before the latest refresh picture are not those it was coded after. */
  private boolean brokenLink;

  private PictureHeader.@Nullable Place previousPlace;
  private int previousDisplay = Integer.MIN_VALUE;
  private boolean ended;
  private long startBytes;
  private long endBytes;

  public LabScanner(SequenceHeader sequence, PictureSink sink) {
    this.sequence = sequence;
    this.sink = sink;
    format = sequence.video().format();
    buffer = new LabBuffer(sequence);
    keys = new KeyPictures(sequence.tools());
    maps =
        new MapFollower(
            sequence,
            words -> sink.problem(new Problem(count, startBytes, Rule.MAP_MISMATCH, words)));
    declared =
        new DeclaredBuffer(
            DeclaredBuffer.UNSTATED, false, sequence.reorderDepth(), DeclaredBuffer.UNSTATED);
    sink.sequence(
        new SequenceInfo(
            "format " + sequence.version(), "", sequence.video().framesPerSecond(), format));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    long position = packet.header().positionBytes();
    startBytes = position;
    endBytes = position + packet.header().sizeBytes();
    ended = false;
    if (packet.header().corrupt()) {
      sink.problem(
          new Problem(
              count,
              position,
              Rule.DAMAGED_FILE,
              packet.header().sizeBytes()
                  + " bytes here are damaged or cut short: they hold no whole unit"));
      return;
    }
    Outline unit = Outline.of(packet);
    int sizeBytes = packet.header().sizeBytes();
    try {
      switch (unit.type) {
        case MAP ->
            maps.start(MapSyntax.read(new Unit(unit.type, unit.payload), sequence), sizeBytes);
        case PICTURE ->
            addPicture(
                unit, new Location(position, sizeBytes, packetNumber, 0, packetNumber, sizeBytes));
        case END -> ended = true;
        case ENHANCEMENT, SEQUENCE -> throw new StreamException("it is out of place");
      }
    } catch (StreamException damaged) {
      sink.problem(
          new Problem(
              count,
              position,
              Rule.ofHeader(damaged),
              "a "
                  + unit.type.name().toLowerCase(Locale.ROOT)
                  + " unit is passed over: "
                  + damaged.reason()));
    }
  }

  @Override
  public void finish() {
    buffer.flush().forEach(sink::show);
    if (!ended) {
      String promised =
          maps.outstanding() > 0
              ? ", and its map lists " + maps.outstanding() + " more pictures"
              : "";
      sink.problem(
          new Problem(
              count,
              endBytes,
              Rule.DAMAGED_FILE,
              "the file is cut short: its end mark is missing" + promised));
    }
  }

  private void addPicture(Outline unit, Location location) {
    PictureHeader header = PictureHeader.read(BitReader.of(unit.payload), sequence);
    LabBuffer.Begun begun = buffer.begin(count, header.place());
    boolean refresh = header.kind() == Kind.REFRESH;
    if (refresh) {
      brokenLink = !header.place().instant() && (latestRefresh < 0 || begun.skippedNumbers() > 0);
      latestRefresh = count;
    }
    boolean cutOff = latestRefresh < 0 || (begun.leading() && brokenLink);
    BufferEntry repeated = begun.repeated();
    Access source = repeated == null ? null : stored.get(repeated.picture());
    boolean decodable =
        header.kind().hasSamples()
            ? !cutOff || (header.lists().isEmpty() && latestRefresh >= 0)
            : source != null && source.decodable();
    LabBuffer.Finished finished = buffer.finish(begun, header, decodable);
    StoredMap.Entry mapped =
        maps.follow(new MapFollower.Found(header, unit.unitBytes, location.sizeBytes()), begun);
    List<Integer> needs =
        repeated != null
            ? List.of(repeated.picture())
            : finished.step().references().stream().map(Reference::picture).toList();
    if (mapped != null) {
      needs = narrowed(needs, mapped, cutOff || !finished.faults().isEmpty());
    }
    Access access = accessOf(header, needs, repeated, decodable);
    boolean layered = sequence.tools().enhances(header.kind());
    boolean lacksEnhancement = layered && unit.unitBytes == location.sizeBytes();
    LabState state =
        new LabState(
            header,
            needs.stream().map(this::withSamples).distinct().toList(),
            mapped != null,
            lacksEnhancement,
            drift.add(count, finished.step(), repeated, needs, lacksEnhancement),
            maps.facts(),
            finished.step().firstLists().list0().present().stream()
                .map(Reference::picture)
                .findFirst()
                .orElse(-1),
            declared);

    sink.picture(
        new Picture(
            count,
            count,
            header.kind().type(),
            header.kind().label(),
            Structure.FRAME,
            header.place().reference(),
            header.cadence(),
            format,
            location,
            access,
            layeringOf(header.place(), layered, lacksEnhancement),
            finished.step(),
            state));
    if (!cutOff && !(refresh && brokenLink)) {
      report(header, begun, finished, location);
    }
    previousPlace = header.place();
    previousDisplay = begun.display();
    finished.output().forEach(sink::show);
    stored.put(count++, access);
    stored
        .keySet()
        .retainAll(finished.step().after().entries().stream().map(BufferEntry::picture).toList());
  }

  private Layering layeringOf(
      PictureHeader.Place place, boolean layered, boolean lacksEnhancement) {
    List<Layering.Layer> layers = lacksEnhancement ? BASE : BOTH;
    return new Layering(
        place.level(), 0, layered ? layers : List.of(), keys.isKey(place), false, true);
  }

  /** Of the pictures that a header lists or repeats, those that the map says are used. */
  private List<Integer> narrowed(
      List<Integer> listed, StoredMap.Entry mapped, boolean lacksReferences) {
    List<Integer> named = mapped.uses().stream().map(back -> count - back).toList();
    if (listed.containsAll(named) && (mapped.kind().hasSamples() || !named.isEmpty())) {
      return named;
    }
    if (!lacksReferences) {
      maps.reject("says that it uses pictures " + named + ", but its header offers " + listed);
    }
    return listed;
  }

  private Access accessOf(
      PictureHeader header,
      List<Integer> needs,
      @Nullable BufferEntry repeated,
      boolean decodable) {
    int entry =
        needs.stream()
            .mapToInt(used -> requireNonNull(stored.get(used)).entryPicture())
            .reduce(Math.max(0, latestRefresh), Math::min);
    return new Access(
        header.kind() == Kind.REFRESH,
        entry,
        decodable,
        header.place().reference() && header.kind().hasSamples(),
        repeated == null ? Access.OWN_SAMPLES : withSamples(repeated.picture()));
  }

  private int withSamples(int picture) {
    return requireNonNull(stored.get(picture)).withSamples(picture);
  }

  private void report(
      PictureHeader header, LabBuffer.Begun begun, LabBuffer.Finished finished, Location location) {
    BiConsumer<Rule, String> faults =
        (rule, fault) -> sink.problem(new Problem(count, location.offsetBytes(), rule, fault));
    boolean sameNumber = header.place().reference() && header.place().equals(previousPlace);
    if (header.kind() != Kind.REFRESH && (sameNumber || begun.display() == previousDisplay)) {
      faults.accept(
          Rule.REPEATED_PICTURE,
          (sameNumber ? "its picture number" : "its display number")
              + " comes twice: the picture before has it too");
    } else if (begun.skippedNumbers() > 0 && !begun.endsWait() && header.kind() != Kind.REFRESH) {
      // Leading pictures may be cut out, so numbers may be missing just after them.
      faults.accept(
          Rule.FRAME_NUM_GAP,
          "a reference picture before it is missing: its picture number is "
              + begun.number()
              + ", not "
              + (begun.number() - begun.skippedNumbers()));
    }
    finished.faults().forEach(fault -> faults.accept(fault.rule(), fault.words()));
    if (!header.kind().hasSamples() && begun.repeated() == null) {
      faults.accept(Rule.MISSING_REFERENCE, "the buffer holds no reference for it to repeat");
    }
  }
}

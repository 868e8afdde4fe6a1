package org.refscope.ui.findings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Startup;
import org.refscope.ui.model.Worker;

/** Keeps the findings of the open stream up to date. Use it on the JavaFX thread. */
public final class FindingsLoader implements AutoCloseable {
  /** How far the pictures' data have been checked. */
  enum DataCheck {
    NOT_RUN,
    RUNNING,
    DONE
  }

  final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<DataCheck> dataCheck = new SimpleObjectProperty<>(DataCheck.NOT_RUN);
  final IntegerProperty checkedPercent = new SimpleIntegerProperty();

  /** Whether the findings are those of a whole index. */
  final BooleanProperty complete = new SimpleBooleanProperty();

  private final ObjectProperty<Map<Integer, String>> signsByPicture =
      new SimpleObjectProperty<>(Map.of());
  private final OpenVideo video;

  private final Worker gatherer;
  private final Worker decoder;
  private Optional<VideoStream> stream = Optional.empty();

  public FindingsLoader(OpenVideo video, Notices notices, Startup startup) {
    this.video = video;

    gatherer = new Worker("findings", notices::report);
    decoder =
        new Worker(
            "check",
            failure -> {
              dataCheck.set(DataCheck.NOT_RUN);
              notices.report(failure);
            });
    startup.afterwards(
        () -> {
          Listeners.onChange(this::followStream, video.focus());
          Listeners.onChange(this::gather, video.indexRevision());
          followStream();
        });
  }

  public List<Finding> findings() {
    return findings.get();
  }

  /** By picture: the sign that its worst finding leaves on the timeline. */
  public ReadOnlyObjectProperty<Map<Integer, String>> signs() {
    return signsByPicture;
  }

  public boolean isIdle() {
    return gatherer.isIdle() && decoder.isIdle();
  }

  @Override
  public void close() {
    gatherer.close();
    decoder.close();
  }

  static String signOf(Severity severity) {
    return switch (severity) {
      case ERROR -> "⚠";
      case WARNING -> "!";
      case NOTE -> "•";
    };
  }

  /** Reads all pictures' data; what that finds arrives through the index. */
  void startDataCheck() {
    stream.ifPresent(
        open -> {
          checkedPercent.set(0);
          dataCheck.set(DataCheck.RUNNING);
          decoder.submit(
              stale -> {
                DecodingCheck.run(
                    open,
                    Worker.eachPercent(
                        percent -> Worker.deliver(stale, () -> checkedPercent.set(percent))),
                    stale);
                Worker.deliver(stale, () -> dataCheck.set(DataCheck.DONE));
              });
        });
  }

  void stopDataCheck() {
    decoder.cancel();
    dataCheck.set(DataCheck.NOT_RUN);
  }

  private void followStream() {
    Optional<VideoStream> open = video.stream();
    if (!open.equals(stream)) {
      stream = open;
      stopDataCheck();
      complete.set(false);
      findings.set(List.of());
      signsByPicture.set(Map.of());
      gather();
    }
  }

  private void gather() {
    Optional<VideoStream> wanted = stream;
    gatherer.submit(
        stale ->
            wanted.ifPresent(
                open -> {
                  boolean whole = open.index().isComplete();
                  List<Finding> found = Findings.of(open);
                  Map<Integer, String> signs = new HashMap<>();
                  found.forEach(
                      finding -> signs.putIfAbsent(finding.picture(), signOf(finding.severity())));
                  Worker.deliver(
                      () -> !wanted.equals(stream),
                      () -> {
                        if (!found.equals(findings.get())) {
                          findings.set(found);
                          signsByPicture.set(signs);
                        }
                        complete.set(whole);
                      });
                }));
  }
}

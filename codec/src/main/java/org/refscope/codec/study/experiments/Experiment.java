package org.refscope.codec.study.experiments;

import org.refscope.codec.model.Words;

/** The five experiments, one for each idea. Every figure is computed on every run. */
public enum Experiment {
  REFRESH("Deferred against instant refresh"),
  TRICK_PLAY("Trick play with and without the map, stills and BI"),
  KEY_PICTURES("Key pictures after a lost enhancement"),
  SCENE_MEMORY("Scene memory and direct mode"),
  RECONSTRUCTION_VECTORS("Reconstruction vectors");

  private final String title;

  Experiment(String title) {
    this.title = title;
  }

  /** Such as "trick-play". */
  public String label() {
    return Words.hyphenated(this);
  }

  public String title() {
    return title;
  }

  public Report run(Bench bench) {
    return switch (this) {
      case REFRESH -> new RefreshExperiment(bench).run();
      case TRICK_PLAY -> new TrickPlayExperiment(bench).run();
      case KEY_PICTURES -> new KeyPictureExperiment(bench).run();
      case SCENE_MEMORY -> new SceneMemoryExperiment(bench).run();
      case RECONSTRUCTION_VECTORS -> new VectorExperiment(bench).run();
    };
  }
}

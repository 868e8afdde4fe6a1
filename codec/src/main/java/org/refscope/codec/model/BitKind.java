package org.refscope.codec.model;

/** What bits are spent on. Every bit of a picture is of exactly one kind. */
public enum BitKind {
  PARAMETER_SETS("parameterSets", "Parameter sets"),
  METADATA("metadata", "SEI and metadata"),
  HEADERS("headers", "Headers"),
  MODES("modes", "Block types and splits"),
  INTRA_MODES("intraModes", "Intra modes"),
  REFERENCE_INDICES("referenceIndices", "Reference indices"),
  VECTORS("vectors", "Vectors and merge"),
  QP_DELTAS("qpDeltas", "QP deltas"),
  RESIDUAL_FLAGS("residualFlags", "Transform size and CBF"),
  LUMA("lumaCoefficients", "Luma coefficients"),
  CHROMA("chromaCoefficients", "Chroma coefficients"),
  PCM("pcm", "PCM samples"),
  SAMPLE_OFFSETS("sao", "SAO parameters"),
  FILTER_PARAMETERS("filterParameters", "Loop filter parameters"),
  SEGMENTS("segmentIds", "Segment ids"),
  OTHER_LAYERS("otherLayers", "Other layers and views"),
  /** Coded data that no parser has broken down, for want of one or because they are damaged. */
  UNPARSED("unparsed", "Data, not parsed"),
  FILLER("filler", "Filler"),
  /** Start codes, length fields, emulation prevention, alignment and end flags. */
  FRAMING("framing", "Framing and alignment");

  private final String key;
  private final String label;

  BitKind(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }
}

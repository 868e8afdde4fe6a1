package org.refscope.codec.model;

/** What a codec's scanner leaves with a picture for that codec's decoder, and for nobody else. */
public interface CodecState {}

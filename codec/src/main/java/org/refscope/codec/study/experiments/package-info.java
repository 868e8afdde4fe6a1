/**
 * Measures each idea of the lab codec against its baseline. An {@link Experiment} encodes a {@link
 * Bench}'s clips into {@link Trial}s, and gives a {@link Report}.
 */
@NullMarked
package org.refscope.codec.study.experiments;

import org.jspecify.annotations.NullMarked;

/**
 * A small video codec that holds five reference-picture ideas; see docs/lab.md.
 *
 * <p>{@code plan} decides a stream's pictures and {@code encode} codes them; {@code decode} reads
 * them back. Both sides share {@code file} (the file), {@code reference} (the buffer), {@code
 * blocks}, {@code pixels}, {@code entropy} and {@code ideas}.
 *
 * <p>Three things are called a unit: a piece of the file ({@code Unit}), a square that is predicted
 * in one way ({@code CodingUnit}), and the pictures from one refresh picture up to the next (a
 * random access unit).
 */
@NullMarked
package org.refscope.codec.format.lab;

import org.jspecify.annotations.NullMarked;

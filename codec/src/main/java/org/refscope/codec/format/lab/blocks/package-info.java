/** A lab picture's blocks: their syntax and their reconstruction, shared by encoder and decoder. */
@NullMarked
package org.refscope.codec.format.lab.blocks;

import org.jspecify.annotations.NullMarked;

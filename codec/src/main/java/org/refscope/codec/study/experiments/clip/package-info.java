/** Sources for the lab encoder: files, the built-in scene, and edits of them. */
@NullMarked
package org.refscope.codec.study.experiments.clip;

import org.jspecify.annotations.NullMarked;

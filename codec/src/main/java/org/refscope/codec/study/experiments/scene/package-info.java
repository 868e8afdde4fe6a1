/** The built-in scene, drawn in code ({@link InterviewScene}). */
@NullMarked
package org.refscope.codec.study.experiments.scene;

import org.jspecify.annotations.NullMarked;

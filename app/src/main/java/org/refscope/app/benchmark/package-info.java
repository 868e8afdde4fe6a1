/**
 * Measures Refscope beside other programs, and reports each ratio against its target. A probe is a
 * measurement that runs in a process of its own.
 */
@NullMarked
package org.refscope.app.benchmark;

import org.jspecify.annotations.NullMarked;

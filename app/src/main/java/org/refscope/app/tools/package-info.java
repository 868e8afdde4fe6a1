/**
 * Programs for developers: remaking the samples, and benchmarks. They are not part of the public
 * surface.
 */
@NullMarked
package org.refscope.app.tools;

import org.jspecify.annotations.NullMarked;

/**
 * The library's public classes, which keep working from one version to the next. Every other
 * package is internal.
 */
@NullMarked
package org.refscope.codec.api;

import org.jspecify.annotations.NullMarked;

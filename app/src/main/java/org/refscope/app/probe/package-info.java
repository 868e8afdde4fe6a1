/** The benchmark's measurements that run in a process of their own, and print named numbers. */
@NullMarked
package org.refscope.app.probe;

import org.jspecify.annotations.NullMarked;

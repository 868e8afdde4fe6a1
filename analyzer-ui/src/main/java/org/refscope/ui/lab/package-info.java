/** The parts of the lab's forms: its switches, a report with its chart, and a task's progress. */
@NullMarked
package org.refscope.ui.lab;

import org.jspecify.annotations.NullMarked;

/** Programs that the launcher and the scripts run. They are not part of the public surface. */
@NullMarked
package org.refscope.app.tools;

import org.jspecify.annotations.NullMarked;

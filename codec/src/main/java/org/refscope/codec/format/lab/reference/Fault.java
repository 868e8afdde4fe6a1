package org.refscope.codec.format.lab.reference;

import org.refscope.codec.model.Rule;

/** Something that a picture asks of the buffer and that cannot be done. */
public record Fault(Rule rule, String words) {}

package org.refscope.codec.input.capture.wire;

/** One direction of a UDP exchange or of a TCP connection. */
public record Flow(
    Host source, int sourcePort, Host destination, int destinationPort, boolean tcp) {
  /** An rtpdump file does not say where each packet went. */
  static final Flow UNKNOWN = new Flow(Host.UNKNOWN, 0, Host.UNKNOWN, 0, false);

  public boolean isKnown() {
    return !equals(UNKNOWN);
  }

  public Flow reversed() {
    return new Flow(destination, destinationPort, source, sourcePort, tcp);
  }

  /** Whether both go from the same host to the same host. */
  public boolean sharesHosts(Flow other) {
    return source.equals(other.source) && destination.equals(other.destination);
  }

  @Override
  public String toString() {
    return source
        + ":"
        + sourcePort
        + " to "
        + destination
        + ":"
        + destinationPort
        + (tcp ? " over TCP" : "");
  }
}

package org.refscope.codec.input.capture.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins IP fragments. A datagram that lacks one is dropped, as its receiver would drop it. */
final class Fragments {
  private static final int MAX_OPEN_DATAGRAMS = 256;
  private static final int MAX_FRAGMENTS = 256;
  private static final int MAX_DATAGRAM_BYTES = 65_535;

  /** IPv4's identification soon comes round again, so an old fragment must not wait for it. */
  private static final long MAX_WAIT_US = 2_000_000;

  /** What the fragments of one datagram share. */
  record Key(Host source, Host destination, int protocol, int id) {}

  private static final class Parts {
    final NavigableMap<Integer, Span> byOffset = new TreeMap<>();
    final long startUs;
    int heldBytes;
    int totalBytes = Integer.MAX_VALUE;

    Parts(long startUs) {
      this.startUs = startUs;
    }
  }

  private final Map<Key, Parts> open = new LinkedHashMap<>();

  /** Returns the datagram if this fragment completes it. */
  @Nullable Span add(Key key, long nowUs, int offsetBytes, boolean more, Span fragment) {
    if (offsetBytes + fragment.length() > MAX_DATAGRAM_BYTES) {
      return null;
    }
    Parts parts = open.get(key);
    if (parts == null || Math.abs(nowUs - parts.startUs) > MAX_WAIT_US) {
      parts = new Parts(nowUs);
      open.put(key, parts);
    }
    if (parts.byOffset.putIfAbsent(offsetBytes, fragment) == null) {
      parts.heldBytes += fragment.length();
    }
    parts.totalBytes = more ? parts.totalBytes : offsetBytes + fragment.length();
    Span whole = parts.heldBytes >= parts.totalBytes ? join(parts) : null;
    if (whole != null
        || parts.byOffset.size() > MAX_FRAGMENTS
        || parts.heldBytes > 2 * MAX_DATAGRAM_BYTES) {
      open.remove(key);
    } else if (open.size() > MAX_OPEN_DATAGRAMS) {
      open.remove(open.keySet().iterator().next());
    }
    return whole;
  }

  private static @Nullable Span join(Parts parts) {
    List<Span> inOrder = new ArrayList<>();
    int end = 0;
    for (Map.Entry<Integer, Span> part : parts.byOffset.entrySet()) {
      if (part.getKey() > end) {
        return null;
      }
      Span fresh = part.getValue().from(end - part.getKey());
      inOrder.add(fresh);
      end += fresh.length();
    }
    return end < parts.totalBytes ? null : Span.join(inOrder);
  }
}

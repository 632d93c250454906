package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.Location;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Knows where the exceptions that pass through a scan came from. An error is the cursor's own if
 * the cursor located it; a decoder or callback may also let one through from a scan of some other
 * text, or throw anything else. No exception is kept alive.
 */
public final class ErrorOrigins {
  private final ReferenceQueue<Location> collected = new ReferenceQueue<>();
  private final Set<Identity> locations = new HashSet<>();

  /** For each exception that came from a caller's code, the value which that was reading. */
  private final Map<Throwable, Location> blames = new WeakHashMap<>();

  private final Set<Throwable> passing = Collections.newSetFromMap(new WeakHashMap<>());

  private static final class Identity extends WeakReference<Location> {
    private final int hash;

    Identity(Location location, @Nullable ReferenceQueue<Location> queue) {
      super(location, queue);
      hash = System.identityHashCode(location);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Location location = get();
      return other == this
          || (location != null && other instanceof Identity that && that.refersTo(location));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public synchronized Location addOwn(Location location) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      locations.remove(gone);
    }
    locations.add(new Identity(location, collected));
    return location;
  }

  public synchronized boolean isOwn(JsonException error) {
    return locations.contains(new Identity(error.location(), null));
  }

  /** Notes the value that a caller's code was reading when it threw. */
  public synchronized void blame(Throwable thrown, Location value) {
    blames.put(thrown, value);
  }

  public synchronized @Nullable Location blamed(Throwable thrown) {
    return blames.get(thrown);
  }

  /** Notes an error about some other input that a callback threw, and that must pass unchanged. */
  public synchronized void letPass(JsonException error) {
    passing.add(error);
  }

  public synchronized boolean mustPass(JsonException error) {
    return passing.contains(error);
  }
}

package dev.fieldscan.reader;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.Location;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the errors about one input from those that a decoder or callback lets through from a scan
 * of some other text. It knows them by the identity of their locations, and keeps none alive.
 */
final class OwnErrors {
  private final ReferenceQueue<Location> collected = new ReferenceQueue<>();
  private final Set<Identity> locations = new HashSet<>();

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

  synchronized Location add(Location location) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      locations.remove(gone);
    }
    locations.add(new Identity(location, collected));
    return location;
  }

  synchronized boolean contains(JsonException error) {
    return locations.contains(new Identity(error.location(), null));
  }
}

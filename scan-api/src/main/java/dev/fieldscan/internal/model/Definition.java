package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.Step;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a record or a sealed interface is read. */
public sealed interface Definition {
  JavaType type();

  /** A record, with a property for each component. */
  record Product(JavaType type, List<Property> properties) implements Definition {
    /** Returns whether some property has exactly this path. */
    public boolean names(List<Step> path) {
      return properties.stream().anyMatch(property -> property.paths().contains(path));
    }
  }

  /** A sealed interface whose first alternative that reads a value is taken. */
  record Untagged(JavaType type, List<Form> alternatives) implements Definition {}

  /**
   * A sealed interface whose record is picked by a string.
   *
   * @param records the record of each tag, in the order of {@code tags}
   * @param otherwise the record of every other string
   */
  record Tagged(
      JavaType type,
      List<Step> tagPath,
      List<String> tags,
      List<JavaType> records,
      @Nullable JavaType otherwise)
      implements Definition {
    /** Returns the record of each tag and then, if there is one, that of every other string. */
    public List<JavaType> recordsAndOtherwise() {
      return Stream.concat(records.stream(), Stream.ofNullable(otherwise)).toList();
    }
  }
}

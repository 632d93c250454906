package dev.fieldscan.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A required field is absent or null. The position is that of the object that lacks it. */
public final class MissingFieldException extends FieldException {
  private static final long serialVersionUID = 1;

  private final String[] paths;

  /** Creates the exception; the location's path is the first of {@code paths}. */
  public MissingFieldException(
      String reason, @Nullable String advice, Location location, List<String> paths) {
    this(reason, advice, location, paths, true);
  }

  /** Also called by Trials, through a method handle. */
  MissingFieldException(
      String reason,
      @Nullable String advice,
      Location location,
      List<String> paths,
      boolean traced) {
    super(reason, advice, location, null, traced);
    this.paths = paths.toArray(new String[0]);
  }

  /** Returns every required path that the same object lacks, starting with {@link #path()}. */
  public List<String> paths() {
    return List.of(paths);
  }
}

package dev.fieldscan.cli;

/** The arguments ask for something that cannot be done. Thrown before any input is read. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}

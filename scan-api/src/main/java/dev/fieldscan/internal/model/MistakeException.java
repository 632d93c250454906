package dev.fieldscan.internal.model;

/** Ends the analysis of one declaration. Its message becomes a {@link Mistake}. */
final class MistakeException extends Exception {
  private static final long serialVersionUID = 1;

  private final String problem;

  MistakeException(String problem) {
    super(problem, null, false, false);
    this.problem = problem;
  }

  String problem() {
    return problem;
  }
}

package dev.fieldscan.internal.cursor;

/** What a cursor's bytes are, which the wording of errors depends on. */
public enum Extent {
  /** All of an input. */
  INPUT(
      "input",
      "the input is cut off",
      "to read more than one value, use a scanner's lines or sequence"),

  /** One line of JSON Lines. */
  LINE("line", "the line is cut off; " + SyntaxErrors.OTHER_LAYOUT, SyntaxErrors.OTHER_LAYOUT),

  /** The data of one server-sent event. */
  EVENT("event", "the event's data is cut off", "a blank line has to end each event");

  final String noun;
  final String adviceIfCut;
  final String adviceOnSecondValue;

  Extent(String noun, String adviceIfCut, String adviceOnSecondValue) {
    this.noun = noun;
    this.adviceIfCut = adviceIfCut;
    this.adviceOnSecondValue = adviceOnSecondValue;
  }
}

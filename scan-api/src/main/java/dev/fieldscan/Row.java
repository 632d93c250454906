package dev.fieldscan;

import dev.fieldscan.internal.match.Cells;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The fields that a compiled scanner found in one value. Immutable. */
public final class Row {
  private final RowScanner scanner;
  private final @Nullable Object[] cells;

  Row(RowScanner scanner, @Nullable Object[] cells) {
    this.scanner = scanner;
    this.cells = cells;
  }

  /**
   * Returns a field's value.
   *
   * @throws IllegalArgumentException if the field was not compiled into this row's scanner
   */
  public <T> T get(Field<T> field) {
    return Cells.value(cells[scanner.cellOf(field)]);
  }

  /**
   * Returns whether the field's key was there, even with a null, as {@link Slot#found} does.
   *
   * @throws IllegalArgumentException if the field was not compiled into this row's scanner
   */
  public boolean found(Field<?> field) {
    return Cells.isFound(cells[scanner.cellOf(field)]);
  }

  @Nullable Object cellOf(Field<?> field) {
    return cells[scanner.cellOf(field)];
  }

  /** Returns whether the other is a row of the same fields, with equal values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that
        && scanner.fields.equals(that.scanner.fields)
        && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    var text = new StringJoiner(", ", "Row[", "]");
    scanner.fields.forEach(field -> text.add(field + "=" + get(field)));
    return text.toString();
  }

  private List<Object> values() {
    return scanner.fields.stream().<Object>map(this::get).toList();
  }
}

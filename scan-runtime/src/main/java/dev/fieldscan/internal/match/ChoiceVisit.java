package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.scan.PendingErrors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value that holds a field's alternative paths, and then picks among them. The first
 * alternative that fits wins: for an integer at {@code a} or {@code b} in {@code {"a": "x", "b":
 * 2}}, that is {@code b}. If none fits, the first mismatch is the error. See also {@link
 * FieldRoute#firstKeyDecides}.
 */
final class ChoiceVisit extends Visit {
  private static final int UNREAD = -1;

  /** How many of the node's choices have been made. */
  private int made;

  private @Nullable List<Integer> lacking;

  /** The errors of the fields for which no alternative fits. */
  private final List<FieldException> mismatches = new ArrayList<>();

  ChoiceVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    made = UNREAD;
    lacking = null;
    mismatches.clear();
  }

  /** Takes the errors of the value just read, to report them together with those of the choices. */
  void takeOver(@Nullable PendingErrors faults, @Nullable List<Integer> lacking) {
    this.faults = faults;
    this.lacking = lacking;
  }

  @Override
  boolean step() {
    if (made == UNREAD) {
      made = 0;
      pass.read(node, node.reading);
      return true;
    }
    while (made < node.choices.length) {
      int choice = node.choices[made++];
      try {
        choose(choice);
      } finally {
        for (int alternative : pass.matcher.routes[choice].alternatives) {
          pass.cells[alternative] = null;
        }
      }
    }
    if (!mismatches.isEmpty()) {
      reportMismatches();
    }
    return false;
  }

  /** Turns the mismatches into errors, and sorts them by offset among the value's other errors. */
  private void reportMismatches() {
    List<FieldException> errors = new ArrayList<>();
    try {
      PendingErrors.raise(faults, null);
    } catch (FieldException earlier) {
      errors.addAll(earlier.all());
    }
    for (FieldException mismatch : mismatches) {
      int place = 0;
      while (place < errors.size() && errors.get(place).offset() <= mismatch.offset()) {
        place++;
      }
      // Several routes may share a remembered error, so later ones must be attached to a copy.
      errors.addAll(
          place,
          mismatch.all().stream().map(e -> FieldErrors.copy(e, !Trials.isOn(pass.c))).toList());
    }
    mismatches.clear();
    faults = null;
    errors.forEach(error -> postpone(FieldErrors.alone(error)));
  }

  private void choose(int choice) {
    FieldRoute route = pass.matcher.routes[choice];
    if (metDuplicate(route)) {
      if (route.isAlternative) {
        pass.storeMismatch(choice, Mismatch.DUPLICATE);
      }
      return;
    }
    Mismatch first = null;
    boolean found = false;
    Object noMatches = null;
    for (int alternative : route.alternatives) {
      Object cell = pass.cells[alternative];
      Mismatch mismatch =
          cell instanceof Gathered all
              ? all.firstMismatch()
              : cell instanceof Mismatch m ? m : null;
      if (pass.matcher.routes[alternative].descends
          && cell instanceof Gathered all
          && all.list().isEmpty()) {
        // A path with ** fits any value, so that no path after it could ever win.
        noMatches = cell;
      } else if (mismatch == null && Cells.isPresent(cell)) {
        take(choice, cell);
        return;
      }
      first = first != null ? first : mismatch;
      found |= Cells.isFound(cell);
      if (found && route.firstKeyDecides) {
        break;
      }
    }
    if (noMatches != null) {
      take(choice, noMatches);
    } else if (first == null) {
      lacking = pass.absent(new int[] {choice}, node.depth, found, lacking);
    } else if (route.isAlternative) {
      pass.storeMismatch(choice, first);
    } else {
      first.reportTo(mismatches);
    }
  }

  private boolean metDuplicate(FieldRoute choice) {
    for (int alternative : choice.alternatives) {
      Object cell = pass.cells[alternative];
      if (cell == Mismatch.DUPLICATE || (cell instanceof Gathered all && all.holdsDuplicate())) {
        return true;
      }
    }
    return false;
  }

  private void take(int choice, @Nullable Object winner) {
    if (!(winner instanceof Gathered matches)) {
      pass.store(choice, Cells.<Object>value(winner));
    } else if (pass.cells[choice] instanceof Gathered earlier) {
      earlier.addAll(matches);
    } else {
      pass.cells[choice] = matches;
    }
  }

  @Override
  @Nullable List<Integer> finish() {
    return lacking;
  }
}

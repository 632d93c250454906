package dev.fieldscan.cli;

import dev.fieldscan.Edit;
import dev.fieldscan.path.FieldPath;
import java.util.List;

/**
 * One {@code --mask} or {@code --drop}.
 *
 * @param option its position among those options
 */
record Change(int option, FieldPath path, boolean drops) {
  static final String MASK = "***";

  Edit edit() {
    return drops ? Edit.remove(path) : Edit.replace(path, MASK);
  }

  Change at(FieldPath other) {
    return new Change(option, other, drops);
  }

  /**
   * Returns what is left of a path with {@code **} that names a key on the way to a row. For the
   * row {@code user}, {@code **.user.pw} leaves {@code pw}. An empty path means the whole row.
   */
  List<Change> insideRowAt(FieldPath row) {
    if (!PathOverlap.hasAnyDepth(path)
        || PathOverlap.keysOf(path).noneMatch(PathOverlap.keysOf(row).toList()::contains)) {
      return List.of();
    }
    for (int length = 1; length <= row.getNameCount(); length++) {
      if (PathOverlap.restsBelow(path, row.subpath(0, length)).contains(FieldPath.of())) {
        return List.of(at(FieldPath.of()));
      }
    }
    return PathOverlap.restsBelow(path, row).stream().map(this::at).toList();
  }
}

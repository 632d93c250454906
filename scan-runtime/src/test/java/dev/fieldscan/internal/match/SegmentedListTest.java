package dev.fieldscan.internal.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentedListTest {
  @Test
  void cutAtAnySizeItGrowsOnAsAnArrayListDoes() {
    for (int size = 0; size < 130; size++) {
      for (int kept = 0; kept <= size; kept++) {
        List<Integer> actual = new SegmentedList<>();
        List<Integer> expected = new ArrayList<>();
        for (List<Integer> list : List.of(actual, expected)) {
          fill(list, 0, size);
          list.subList(kept, size).clear();
          fill(list, 1_000, 70);
        }
        assertEquals(expected, actual);
      }
    }
  }

  @Test
  void itRefusesAnIndexPastItsEndAndACutBeforeIt() {
    List<Integer> list = fill(new SegmentedList<>(), 0, 10);
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(10));
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(-1));
    assertThrows(UnsupportedOperationException.class, () -> list.subList(2, 9).clear());
  }

  @Test
  void itIsSerializedWithoutItsOwnClass() throws Exception {
    List<Integer> list = fill(new SegmentedList<>(), 0, 100_000);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(Collections.unmodifiableList(list));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("java.base/*;!*"));
      assertEquals(fill(new ArrayList<>(), 0, 100_000), in.readObject());
    }
  }

  private static List<Integer> fill(List<Integer> list, int first, int count) {
    for (int i = 0; i < count; i++) {
      list.add(i % 11 == 5 ? null : first + i);
    }
    return list;
  }
}

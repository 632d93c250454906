package dev.fieldscan.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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
  void addingAndCuttingAtEverySizeAllocatesInProportionToTheAdditions() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<String> list = new SegmentedList<>();
    int additions = 0;
    long before = threads.getCurrentThreadAllocatedBytes();
    // Segments start at 11 elements, and then at each size that is half as large again.
    for (int full = 11; full < 100_000; full += full / 2) {
      for (; list.size() < full - 1; additions++) {
        list.add("kept");
      }
      for (int round = 0; round < 1_000; round++, additions += 2) {
        list.add("cut");
        list.add("cut");
        list.subList(full - 1, full + 1).clear();
      }
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(allocated).isLessThan(100L * additions);
    assertThat(list).containsOnly("kept");
  }

  @Test
  void cutAndGrownAtRandomItHoldsWhatAnArrayListDoes() {
    var random = new Random(1);
    List<Integer> actual = new SegmentedList<>();
    List<Integer> expected = new ArrayList<>();
    for (int round = 0; round < 2_000; round++) {
      int kept = random.nextInt(expected.size() + 1);
      int added = random.nextInt(100);
      for (List<Integer> list : List.of(actual, expected)) {
        list.subList(kept, list.size()).clear();
        fill(list, 100 * round, added);
      }
      assertEquals(expected, actual);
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

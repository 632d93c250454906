package dev.fieldscan.internal.front;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fieldscan.internal.match.Matcher;
import org.junit.jupiter.api.Test;

class MatcherCacheTest {
  @Test
  void twoSetsOfPathsWithOneHashAreBothKept() {
    Matcher first = MatcherCache.get(new String[] {"Aa", "cached"});
    Matcher second = MatcherCache.get(new String[] {"BB", "cached"});
    assertNotEquals(first, second);
    assertSame(first, MatcherCache.get(new String[] {"Aa", "cached"}));
    assertSame(second, MatcherCache.get(new String[] {"BB", "cached"}));
  }
}

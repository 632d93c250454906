package released;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import java.util.List;

@Scan
public record Overlaps(
    Point p, @At("p.x") int x, @At("xs[*]") List<Integer> all, @At("xs[1]") int second) {
  public record Point(int x, int y) {}
}

package released;

import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import java.util.List;

@Scan(tag = "type", otherwise = Tagged.Other.class)
public sealed interface Tagged {
  @Tag("circle")
  record Circle(double radius) implements Tagged {}

  record Group(List<Tagged> of) implements Tagged {}

  record Other(String type) implements Tagged {}
}

package released;

import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A list over {@code *} beside a named key makes the scanner run on {@code Json.compile}. */
@Scan
public record Gathered(
    @At("m.*") List<Integer> all,
    @At("m.k") int named,
    @At({"a", "b"}) @Default("5") int either,
    OptionalInt count,
    @At("xs[*]") Optional<List<Byte>> small) {}

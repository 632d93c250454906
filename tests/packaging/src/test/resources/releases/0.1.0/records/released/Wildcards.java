package released;

import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

@Scan
public record Wildcards(
    @At("users[*].id") List<Long> ids,
    @At("users[*].age") List<OptionalInt> ages,
    @At("tags[*]") Optional<Set<String>> tags,
    @At("stock.*") @Default("{}") Map<String, Integer> stock,
    @At("[...]") Map<String, JsonValue> rest) {}

package released;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import java.util.Optional;

@Scan
public record Fallbacks(
    @At({"full_text", "text"}) String text,
    @At({"user.name", "author", "by[0]"}) Optional<String> name) {}

package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.TagReader;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.Match;
import dev.fieldscan.internal.front.TagFinder;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a sealed interface whose record is picked by a string. */
public final class TaggedDecoder<T> extends Builtin<T> implements JsonScanner<T> {
  private final TagReader tagReader;
  private final TagFinder tagFinder;
  private final List<Builtin<? extends T>> records = new ArrayList<>();
  private final Token first;
  private final boolean entersEither;

  /**
   * Takes the record of each tag and then, perhaps, that of every other string. Each follows the
   * tag's path too.
   */
  public TaggedDecoder(
      String path, List<String> tags, List<? extends Decoder<? extends T>> records) {
    List<Step> steps = PathText.parse(path);
    tagReader = new TagReader(path, records.size() > tags.size(), tags);
    tagFinder = new TagFinder(steps, tags);
    records.forEach(record -> this.records.add(Builtin.of(record)));
    first =
        steps.isEmpty()
            ? Token.STRING
            : steps.get(0).entersArray() ? Token.BEGIN_ARRAY : Token.BEGIN_OBJECT;
    entersEither = !steps.isEmpty() && steps.get(0).entersEither();
  }

  @Override
  public T decode(JsonReader reader) {
    int tag = tagReader.applyAsInt(reader);
    return records.get(tag < 0 ? records.size() - 1 : tag).decode(reader);
  }

  @Override
  public T scan(JsonSource in) {
    return FrontDoor.scan(in, this);
  }

  @Override
  public @Nullable Object match(Match match, JsonView view, byte[] b) {
    int tag = tagFinder.find(match, view, b);
    return tag < 0 || tag == records.size() ? MISSED : records.get(tag).match(match, view, b);
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == first || kind == Token.NULL || entersEither;
  }
}

package dev.fieldscan.examples.spring;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/**
 * Reads JSON into {@link Scan} types, and into collections, arrays, maps and generic records of
 * them. It claims no other type and writes nothing, so put it before Jackson's converter.
 *
 * <p>Bad input is an {@link HttpMessageNotReadableException} whose cause is the {@link
 * JsonException}. One instance serves all threads.
 */
public final class FieldscanMessageConverter implements GenericHttpMessageConverter<Object> {
  private static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private final JsonOptions options;

  /** Holds nothing for a type that is left to other converters. */
  private final Map<Type, Optional<JsonScanner<?>>> scanners = new ConcurrentHashMap<>();

  /** Reads with {@link JsonOptions#STRICT}. */
  public FieldscanMessageConverter() {
    this(JsonOptions.STRICT);
  }

  /** Reads with these options, but in the charset that a message names, if it names one. */
  public FieldscanMessageConverter(JsonOptions options) {
    this.options = options;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return JSON;
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return canRead(type, null, mediaType);
  }

  @Override
  public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
    return (mediaType == null || JSON.stream().anyMatch(json -> json.includes(mediaType)))
        && scannerOf(type, context).isPresent();
  }

  @Override
  public Object read(Class<?> type, HttpInputMessage message) throws IOException {
    return read(type, null, message);
  }

  @Override
  public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message)
      throws IOException {
    JsonScanner<?> scanner =
        scannerOf(type, context)
            .orElseThrow(() -> new IllegalArgumentException(type + " holds no @Scan type"));
    MediaType mediaType = message.getHeaders().getContentType();
    Charset charset = mediaType == null ? null : mediaType.getCharset();
    JsonOptions inCharset = charset == null ? options : options.withCharset(charset);
    try {
      return scanner.scan(Json.view(message.getBody()).with(inCharset));
    } catch (JsonException e) {
      // A bad reply to a controller's own call is not the fault of that controller's caller.
      throw message instanceof ClientHttpResponse
          ? new HttpMessageNotReadableException(e.getMessage(), e, message)
          : new BadBodyException(e, message);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Optional<JsonScanner<?>> scannerOf(Type type, @Nullable Class<?> context) {
    return scanners.computeIfAbsent(
        BodyTypes.resolve(type, context),
        resolved ->
            BodyTypes.holdsScanType(resolved)
                ? Optional.of(Json.scanner(resolved))
                : Optional.empty());
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public boolean canWrite(@Nullable Type type, Class<?> raw, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) {
    write(value, null, mediaType, message);
  }

  @Override
  public void write(
      Object value, @Nullable Type type, @Nullable MediaType mediaType, HttpOutputMessage message) {
    throw new UnsupportedOperationException("this converter only reads");
  }
}

package dev.fieldscan.examples.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Spring shows an empty body to no converter. Where the body is required, this does, so that it is
 * refused like any other that ends too early.
 */
@ControllerAdvice
final class EmptyBodyAdvice extends RequestBodyAdviceAdapter {
  private final FieldscanMessageConverter converter = new FieldscanMessageConverter();

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> chosen) {
    return true;
  }

  @Override
  public @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage request,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> chosen) {
    RequestBody annotation = parameter.getParameterAnnotation(RequestBody.class);
    boolean isRequired = annotation != null && annotation.required() && !parameter.isOptional();
    Class<?> controller = parameter.getContainingClass();
    if (body != null || !isRequired || !converter.canRead(type, controller, null)) {
      return body;
    }
    try {
      return converter.read(type, controller, request);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

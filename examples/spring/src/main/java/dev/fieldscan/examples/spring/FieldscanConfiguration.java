package dev.fieldscan.examples.spring;

import dev.fieldscan.reader.JsonOptions;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Import this to have Spring MVC read request bodies with a {@link FieldscanMessageConverter}, and
 * answer a bad one with a problem detail. A bean of type {@link JsonOptions} sets the options.
 */
@Configuration(proxyBeanMethods = false)
@Import({BadBodyAdvice.class, EmptyBodyAdvice.class})
// Converters are asked in the order of their configurers, and Jackson's would take any record.
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class FieldscanConfiguration implements WebMvcConfigurer {
  private final ObjectProvider<JsonOptions> options;

  FieldscanConfiguration(ObjectProvider<JsonOptions> options) {
    this.options = options;
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
    builder.addCustomConverter(
        new FieldscanMessageConverter(options.getIfAvailable(() -> JsonOptions.STRICT)));
  }
}

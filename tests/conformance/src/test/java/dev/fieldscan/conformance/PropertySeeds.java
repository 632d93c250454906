package dev.fieldscan.conformance;

import dev.fieldscan.testing.Seeds;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Puts the seed of every jqwik property under {@link Seeds}. jqwik loads it as a service. */
public final class PropertySeeds implements AroundPropertyHook {
  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    long fixed = context.attributes().seed().map(Long::parseLong).orElse(1L);
    context.attributes().setSeed(String.valueOf(Seeds.of(fixed)));
    PropertyExecutionResult result = property.execute();
    return result.status() == PropertyExecutionResult.Status.FAILED
        ? result.mapToFailed(
            new AssertionError("Failed with " + Seeds.option(), result.throwable().orElse(null)))
        : result;
  }
}

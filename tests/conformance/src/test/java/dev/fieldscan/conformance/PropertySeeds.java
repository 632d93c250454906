package dev.fieldscan.conformance;

import dev.fieldscan.testing.Seeds;
import dev.fieldscan.testing.Sweeps;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Puts the seed of every jqwik property under {@link Seeds}, and its tries under {@link Sweeps}.
 * jqwik loads it as a service.
 */
public final class PropertySeeds implements AroundPropertyHook {
  private static final int DEFAULT_TRIES = 1000;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    long fixed = context.attributes().seed().map(Long::parseLong).orElse(1L);
    context.attributes().setSeed(String.valueOf(Seeds.of(fixed)));
    int tries = context.attributes().tries().orElse(DEFAULT_TRIES);
    context.attributes().setTries(Sweeps.size(tries, Math.max(2, tries / 10)));
    PropertyExecutionResult result = property.execute();
    return result.status() == PropertyExecutionResult.Status.FAILED
        ? result.mapToFailed(
            new AssertionError("Failed with " + Seeds.option(), result.throwable().orElse(null)))
        : result;
  }
}

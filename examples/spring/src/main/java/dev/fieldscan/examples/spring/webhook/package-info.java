/** A small service that receives webhooks, which {@code examples/spring/run} starts. */
@NullMarked
package dev.fieldscan.examples.spring.webhook;

import org.jspecify.annotations.NullMarked;

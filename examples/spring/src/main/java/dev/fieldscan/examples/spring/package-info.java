/**
 * Fieldscan in Spring MVC: {@code FieldscanConfiguration} sets up a server, and {@code
 * FieldscanMessageConverter} also serves a client. It uses Fieldscan's public API alone.
 */
@NullMarked
package dev.fieldscan.examples.spring;

import org.jspecify.annotations.NullMarked;

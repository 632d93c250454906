/**
 * What docs/command-line.md says the command prints, worked out on a plain tree, and random samples
 * to hold it to that. Nothing here may use the command's or the library's classes.
 *
 * <p>A tree is made of maps, lists, strings, booleans, null and the two records in {@code Tree}.
 */
package dev.fieldscan.cli.model;

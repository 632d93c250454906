/**
 * An independent model of a scan: a plain recogniser of RFC 8259, a tree that Jackson reads, a
 * naive evaluator over it, and generators of documents and queries. It shares no code with the
 * scan.
 */
package dev.fieldscan.conformance.model;

/**
 * The REST API, at {@code /api/v1}. A resource only turns a request into one call on the department's services, which
 * enforce the rights. What goes in and out is in {@code json}, and how it travels is in {@code http}.
 */
package dev.tardif.web.rest;

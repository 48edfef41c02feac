/**
 * The JSON of the REST API, which scripts rely on for years: add optional fields, and never rename or remove one. No
 * record of the services is ever sent as it is. A {@code @Nullable} component may be absent, and any other is always
 * there, which both the reader and the OpenAPI document take from here.
 */
package dev.tardif.web.rest.json;

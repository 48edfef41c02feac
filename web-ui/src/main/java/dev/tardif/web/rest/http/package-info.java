/**
 * What every route shares: tokens, the reader's language, strict JSON, paging, uploads, downloads, problem details and
 * the OpenAPI document.
 */
package dev.tardif.web.rest.http;

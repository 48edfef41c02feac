/**
 * Results as JSON. {@link dev.tardif.io.json.OutcomeJson} writes the public form, in one language, and the stored form,
 * which is the same with both languages and the simulations, and reads back whole.
 */
package dev.tardif.io.json;

package dev.tardif.io.read;

import dev.tardif.api.Text;

/**
 * One thing that the reader worked out for itself.
 *
 * @param option the read option that corrects it, or nothing if none does
 * @param label what it is about
 * @param value what was found
 */
public record Inference(String option, Text label, Text value) {}

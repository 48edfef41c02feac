package dev.tardif.engine.plugin;

import dev.tardif.api.Descriptor;
import dev.tardif.api.ReservingMethod;

/** A method that is ready to run, with the plugin that it came from. */
public record InstalledMethod(ReservingMethod method, Descriptor descriptor, Plugin plugin) {}

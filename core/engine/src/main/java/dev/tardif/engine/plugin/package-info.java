/** Finds methods. A {@link dev.tardif.engine.plugin.PluginCatalog} scans folders for each {@link dev.tardif.engine.plugin.Plugin}, whose class loader shares the API with the host and nothing else. */
package dev.tardif.engine.plugin;

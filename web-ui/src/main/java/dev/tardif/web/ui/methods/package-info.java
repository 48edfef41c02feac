/**
 * The Methods page: a study's runs in a {@code RunList}, beside either the {@code Catalogue} of methods, the form of
 * one of them, or a {@code RunView}.
 */
package dev.tardif.web.ui.methods;

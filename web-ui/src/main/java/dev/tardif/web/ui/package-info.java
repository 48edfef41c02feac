/**
 * The pages, one package each. They are built from {@code parts}, {@code figures}, {@code form} and {@code result}, in
 * the frame of {@code shell}, and speak through {@code look}. A page lays out and calls the services: it holds no rule
 * and names no method.
 */
package dev.tardif.web.ui;

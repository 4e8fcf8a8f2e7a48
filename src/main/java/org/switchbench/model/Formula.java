package org.switchbench.model;

/** An expression as the user wrote it, and where. A plain number in the file is a formula too. */
public record Formula(String text, KeyPath key) {}

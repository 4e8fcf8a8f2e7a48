package org.switchbench.model;

/** A constant of the model. {@code min} and {@code max} span its slider and are infinite when not given. */
public record Parameter(
        String name,
        Quantity value,
        @ReadBy({}) double min,
        @ReadBy({}) double max,
        @ReadBy({}) String unit,
        @ReadBy({}) String label) {}

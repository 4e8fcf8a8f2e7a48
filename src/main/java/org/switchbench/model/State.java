package org.switchbench.model;

/** A differential state. Its bounds, infinite when not given, bind in optimal control only. */
public record State(
        String name,
        Quantity initial,
        double min,
        double max,
        @ReadBy({}) String unit,
        @ReadBy({}) String label) {}

package org.switchbench.model;

import java.util.Map;

/** A set of sign patterns with its vector field. Name, colour and group are empty when not given. */
public record Region(
        @ReadBy({}) String name,
        @ReadBy({}) String color,
        String group,
        Formula where,
        Map<String, Formula> dynamics) {}

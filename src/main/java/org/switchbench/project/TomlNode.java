package org.switchbench.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;

/** A TOML value and where it stands. Only {@link TomlOutline} changes one. */
abstract sealed class TomlNode {
    /** The value as written, or for a table made by a header or a dotted key, that header or key. */
    Span span;

    TomlNode(Span span) {
        this.span = span;
    }

    /** Whether {@link #span} holds the whole value. */
    abstract boolean literal();

    /** As a {@code Long}, {@code Double}, {@code Boolean}, {@code String}, {@code List} or {@code Map}. */
    abstract Object plain();

    @Nullable
    TomlNode child(Object segment) {
        return null;
    }

    static final class Scalar extends TomlNode {
        final Object value;

        Scalar(Span span, Object value) {
            super(span);
            this.value = value;
        }

        @Override
        boolean literal() {
            return true;
        }

        @Override
        Object plain() {
            return value;
        }
    }

    static final class Array extends TomlNode {
        final List<TomlNode> items = new ArrayList<>();
        private final boolean bracketed;

        /** An array is either written in brackets or made of {@code [[sections]]}. */
        Array(Span span, boolean bracketed) {
            super(span);
            this.bracketed = bracketed;
        }

        @Override
        boolean literal() {
            return bracketed;
        }

        @Override
        Object plain() {
            return items.stream().map(TomlNode::plain).toList();
        }

        @Override
        @Nullable
        TomlNode child(Object segment) {
            return segment instanceof Integer index && index >= 0 && index < items.size() ? items.get(index) : null;
        }
    }

    static final class Table extends TomlNode {
        enum Style {
            /** The top level, or a table with its own header. */
            SECTION,
            /** Named only in the header of a table inside it. */
            IMPLICIT,
            DOTTED,
            INLINE
        }

        final Map<String, TomlNode> members = new LinkedHashMap<>();

        /** Where each member is first named. */
        final Map<String, Span> keys = new LinkedHashMap<>();

        /** The pairs written in this section or between these braces. */
        final List<Statement> pairs = new ArrayList<>();

        Style style;

        Table(Span span, Style style) {
            super(span);
            this.style = style;
        }

        /** The member of a name, which is {@code fresh} if the name is new. */
        TomlNode open(String name, Span key, TomlNode fresh) {
            keys.putIfAbsent(name, key);
            return members.computeIfAbsent(name, unused -> fresh);
        }

        @Override
        boolean literal() {
            return style == Style.INLINE;
        }

        @Override
        Object plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            members.forEach((name, member) -> plain.put(name, member.plain()));
            return plain;
        }

        @Override
        @Nullable
        TomlNode child(Object segment) {
            return segment instanceof String name ? members.get(name) : null;
        }
    }

    /**
     * A header, or a key with its value.
     *
     * @param path from the top level to what is defined
     * @param keys the parts of the key as written, which spell the last names of {@code path}
     * @param owner the section or inline table in which a pair is written; for a header, the table that it opens
     */
    record Statement(boolean header, KeyPath path, List<Span> keys, Span span, Table owner) {}
}

package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Span;

/** A TOML value and where it stands. Only {@link TomlOutline} changes one. */
@API(status = INTERNAL)
public abstract sealed class TomlNode {
    /** The value as written, or for a table made by a header or a dotted key, that header or key. */
    Span span;

    TomlNode(Span span) {
        this.span = span;
    }

    public Span span() {
        return span;
    }

    /** Whether {@link #span} holds the whole value. */
    public abstract boolean literal();

    /** As a {@code Long}, {@code Double}, {@code Boolean}, {@code String}, {@code List} or {@code Map}. */
    public abstract Object plain();

    @Nullable
    public TomlNode child(Object segment) {
        return null;
    }

    public static final class Scalar extends TomlNode {
        public final Object value;

        Scalar(Span span, Object value) {
            super(span);
            this.value = value;
        }

        @Override
        public boolean literal() {
            return true;
        }

        @Override
        public Object plain() {
            return value;
        }
    }

    public static final class Array extends TomlNode {
        public final List<TomlNode> items = new ArrayList<>();
        private final boolean bracketed;

        /** An array is either written in brackets or made of {@code [[sections]]}. */
        Array(Span span, boolean bracketed) {
            super(span);
            this.bracketed = bracketed;
        }

        @Override
        public boolean literal() {
            return bracketed;
        }

        @Override
        public Object plain() {
            return items.stream().map(TomlNode::plain).toList();
        }

        @Override
        @Nullable
        public TomlNode child(Object segment) {
            return segment instanceof Integer index && index >= 0 && index < items.size() ? items.get(index) : null;
        }
    }

    public static final class Table extends TomlNode {
        enum Style {
            /** The top level, or a table with its own header. */
            SECTION,
            /** Named only in the header of a table inside it. */
            IMPLICIT,
            DOTTED,
            INLINE
        }

        public final Map<String, TomlNode> members = new LinkedHashMap<>();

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
        public boolean literal() {
            return style == Style.INLINE;
        }

        @Override
        public Object plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            members.forEach((name, member) -> plain.put(name, member.plain()));
            return plain;
        }

        @Override
        @Nullable
        public TomlNode child(Object segment) {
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

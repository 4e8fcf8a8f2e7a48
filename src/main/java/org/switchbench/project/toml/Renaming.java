package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.expr.Functions;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lexer.Token;
import org.switchbench.model.Fit;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.Overrides;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Schema;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;

/** Finds where a symbol is written, as a key or inside a value, by walking the document beside the schema. */
@API(status = INTERNAL)
public final class Renaming {
    private static final Set<String> RESERVED = Set.of("t", "pi", "π", "and", "or", "not", "otherwise");

    private final TomlDocument document;
    private final String symbol;
    private final List<Use> uses = new ArrayList<>();
    private final List<KeyPath> keys = new ArrayList<>();

    private record Use(KeyPath key, Span span) {}

    private Renaming(TomlDocument document, String symbol) {
        this.document = document;
        this.symbol = symbol;
        visit(KeyPath.ROOT, document.root(), Schema.ROOT);
    }

    public static List<KeyPath> uses(TomlDocument document, String symbol) {
        Renaming found = new Renaming(document, symbol);
        List<KeyPath> all = new ArrayList<>(found.keys);
        all.removeIf(key -> KeyPaths.depth(key) == 2
                && Schema.SYMBOL_TABLES.contains(key.segments().get(0).toString()));
        found.uses.stream().map(Use::key).distinct().forEach(all::add);
        return List.copyOf(all);
    }

    public static String symbol(TomlDocument document, String symbol, String name) {
        if (symbol.equals(name)) {
            return document.text();
        }
        String obstacle = obstacle(document, name);
        if (!obstacle.isEmpty()) {
            throw refusal(name, obstacle);
        }
        Renaming found = new Renaming(document, symbol);
        Replacements changes = new Replacements();
        found.uses.forEach(use -> changes.add(use.span(), name));
        for (KeyPath key : found.keys) {
            String written = KeyPaths.last(key).toString();
            Replacements inKey = new Replacements();
            found.inFormula(written, 0).forEach(span -> inKey.add(span, name));
            respell(document, key, written.equals(symbol) ? name : inKey.apply(written), changes);
        }
        return changes.apply(document.text());
    }

    /** Why no further symbol can have a name, or nothing. */
    public static String obstacle(TomlDocument document, String name) {
        if (!Lexer.isName(name)) {
            return "a name starts with a letter and holds only letters, digits and _";
        } else if (RESERVED.contains(name)) {
            return "'" + name + "' has a meaning of its own";
        }
        return new Renaming(document, name).keys.isEmpty() ? "" : "the name '" + name + "' is taken";
    }

    public static String key(TomlDocument document, KeyPath key, String name) {
        if (KeyPaths.last(key).equals(name)) {
            return document.text();
        } else if (document.find(KeyPaths.parent(key).child(name)) != null) {
            throw refusal(name, "the name '" + name + "' is taken");
        }
        return respell(document, key, name, new Replacements()).apply(document.text());
    }

    private static ProjectException refusal(String name, String message) {
        return new ProjectException(name, new Span(0, name.length()), message);
    }

    /** One key may be spelled in several headers and dotted keys. */
    private static Replacements respell(TomlDocument document, KeyPath key, String name, Replacements changes) {
        for (Statement statement : new Layout(document).within(key)) {
            long later = KeyPaths.tail(statement.path(), KeyPaths.depth(key)).stream()
                    .filter(String.class::isInstance)
                    .count();
            int index = statement.keys().size() - 1 - (int) later;
            if (index >= 0) {
                changes.add(statement.keys().get(index), TomlWriter.key(name));
            }
        }
        return changes;
    }

    private void visit(KeyPath path, TomlNode node, Field field) {
        if (node instanceof Table table) {
            if (path.equals(Fit.KEY.child("data"))) {
                // These keys are expressions.
                table.members.keySet().stream()
                        .filter(key -> !inFormula(key, 0).isEmpty())
                        .forEach(key -> keys.add(path.child(key)));
            } else if (Schema.keyedBySymbols(field) && table.members.containsKey(symbol)) {
                keys.add(path.child(symbol));
            }
            table.members.forEach((name, member) -> visit(path, name, member, field));
        } else if (node instanceof Array array) {
            for (int i = 0; i < array.items.size(); i++) {
                visit(path, i, array.items.get(i), field);
            }
        } else if (node instanceof Scalar scalar && scalar.value instanceof String text && text.contains(symbol)) {
            TomlStrings source = new TomlStrings(document.text(), node.span);
            for (Span span : mentions(text, field)) {
                uses.add(new Use(path, source.source(span.start(), span.end())));
            }
        }
    }

    private void visit(KeyPath parent, Object segment, TomlNode node, Field owner) {
        Field field = owner.field(segment);
        if (field != null) {
            visit(parent.child(segment), node, field);
        }
    }

    private List<Span> mentions(String text, Field field) {
        return switch (field.type()) {
            case TEXT, COLUMN, COLOR, BOOLEAN, CHOICE -> List.of();
            case OVERRIDE -> inOverride(text);
            default -> field.choices().contains(text.strip()) ? List.of() : inFormula(text, 0);
        };
    }

    /** A name before a bracket is a function's or one of and, or and not, unless it is a signal that is read as a table. */
    private List<Span> inFormula(String text, int offset) {
        List<Span> spans = new ArrayList<>();
        List<Token> tokens = Lexer.tokens(text);
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is(symbol) && (!tokens.get(i + 1).is("(") || isTable())) {
                spans.add(new Span(offset + token.start(), offset + token.end()));
            }
        }
        return spans;
    }

    private boolean isTable() {
        return document.find(KeyPath.of("signals", symbol)) != null && !Functions.isReserved(symbol);
    }

    private List<Span> inOverride(String text) {
        Overrides.Setting setting;
        try {
            setting = Overrides.parse(document, text);
        } catch (ProjectException unreadable) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>();
        Field owner = Schema.ROOT;
        int at = 0;
        for (Object segment : setting.key().segments()) {
            if (segment instanceof String name) {
                at = text.indexOf(name, at) + name.length();
                if (Schema.keyedBySymbols(owner) && name.equals(symbol)) {
                    spans.add(new Span(at - name.length(), at));
                }
            }
            owner = owner.known(segment);
        }
        int offset = setting.valueStart();
        if (setting.field().type() != Field.Type.OVERRIDE) {
            mentions(text.substring(offset), setting.field())
                    .forEach(span -> spans.add(new Span(offset + span.start(), offset + span.end())));
        }
        return spans;
    }
}

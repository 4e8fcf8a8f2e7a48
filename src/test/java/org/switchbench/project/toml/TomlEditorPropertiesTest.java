package org.switchbench.project.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlEditor;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Makes each edit both in a randomly spelled text and in plain maps and lists; tomlj must find the two equal. */
class TomlEditorPropertiesTest {
    private static final int TRIES = 300;

    @Property(tries = TRIES, seed = "1", shrinking = ShrinkingMode.OFF)
    void anySequenceOfEditsMeansWhatItSays(@ForAll long seed) {
        Random random = new Random(seed);
        RandomToml toml = new RandomToml(random);
        Map<String, Object> root = toml.table(4);
        String text = toml.spell(root);
        assertThat(TomlEditor.get(text, KeyPath.ROOT)).as(text).isEqualTo(root);
        for (int step = 0; step < 5; step++) {
            List<KeyPath> paths = RandomToml.paths(KeyPath.ROOT, root);
            KeyPath path = toml.pick(paths);
            String before = text;
            text = edit(text, root, path, toml, random);
            assertThat(TomlEditor.get(text, KeyPath.ROOT)).as(text).isEqualTo(root);
            TomlParseResult parsed = Toml.parse(text);
            assertThat(parsed.errors())
                    .as("%s in%n%s%nto%n%s", path, before, text)
                    .isEmpty();
            assertThat(plain(parsed))
                    .as("%s in%n%s%nto%n%s", path, before, text)
                    .isEqualTo(root);
        }
    }

    @SuppressWarnings("unchecked")
    private static String edit(String text, Map<String, Object> root, KeyPath path, RandomToml toml, Random random) {
        Object target = at(root, path);
        int kind = random.nextInt(5);
        if (target == root || (kind == 0 && target instanceof Map)) {
            String name = toml.name();
            Object value = toml.value(2);
            ((Map<String, Object>) target).put(name, value);
            return TomlEditor.set(text, path.child(name), value);
        } else if (kind == 0 && target instanceof List) {
            List<Object> list = (List<Object>) target;
            int index = random.nextInt(list.size() + 1);
            list.add(index, toml.table(2));
            return TomlEditor.insert(text, path, index, list.get(index));
        } else if (at(root, KeyPaths.parent(path)) instanceof List<?> siblings) {
            List<Object> list = (List<Object>) siblings;
            Object item = list.remove((int) (Integer) KeyPaths.last(path));
            int index = random.nextInt(list.size() + 1);
            if (kind == 2) {
                list.add((Integer) KeyPaths.last(path), toml.value(2));
                return TomlEditor.set(text, path, at(root, path));
            } else if (kind < 2) {
                list.add(index, item);
                return TomlEditor.move(text, path, index);
            }
            String removed = TomlEditor.remove(text, path);
            // A list of sections ends with its last entry.
            return list.isEmpty() ? TomlEditor.set(removed, KeyPaths.parent(path), list) : removed;
        }
        Map<String, Object> table = (Map<String, Object>) at(root, KeyPaths.parent(path));
        String name = (String) KeyPaths.last(path);
        if (kind == 1 && !table.containsKey("é")) {
            table.put("é", table.remove(name));
            return TomlEditor.renameKey(text, path, "é");
        } else if (kind == 2 && table != root) {
            int index = random.nextInt(table.size());
            String moved = TomlEditor.move(text, path, index);
            assertThat(TomlEditor.keys(moved, KeyPaths.parent(path)).get(index)).isEqualTo(name);
            return moved;
        } else if (kind == 3) {
            table.remove(name);
            return TomlEditor.remove(text, path);
        }
        table.put(name, toml.value(2));
        return TomlEditor.set(text, path, table.get(name));
    }

    @Property(tries = TRIES, seed = "2", shrinking = ShrinkingMode.OFF)
    void anEditTouchesOnlyItsOwnValue(@ForAll long seed) {
        RandomToml toml = new RandomToml(new Random(seed));
        Map<String, Object> root = toml.table(4);
        String text = toml.spell(root);
        List<KeyPath> paths = RandomToml.paths(KeyPath.ROOT, root);
        KeyPath path = toml.pick(paths);
        Object old = at(root, path);

        assertThat(TomlEditor.set(text, path, old)).isEqualTo(text);
        if (old instanceof Map || old instanceof List) {
            Object segment = old instanceof List<?> list ? list.size() : "new";
            String added = TomlEditor.set(text, path.child(segment), Map.of());
            int kept = 0;
            String written = text.replaceAll("\\s", "");
            for (int i = 0; i < added.length(); i++) {
                kept += kept < written.length() && written.charAt(kept) == added.charAt(i) ? 1 : 0;
            }
            assertThat(kept).as("characters of%n%s%nleft in%n%s", text, added).isEqualTo(written.length());
        } else {
            String spelling = TomlWriter.value(old, Lines.separator(text));
            String[] around = TomlEditor.set(text, path, "marker").split("\"marker\"", -1);
            assertThat(around[0] + spelling + around[1]).isEqualTo(text);
        }
    }

    private static Object at(Object root, KeyPath path) {
        Object value = root;
        for (Object segment : path.segments()) {
            value = segment instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(segment);
        }
        return value;
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            Map<String, Object> members = new LinkedHashMap<>();
            table.entrySet().forEach(entry -> members.put(entry.getKey(), plain(entry.getValue())));
            return members;
        } else if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlEditorPropertiesTest::plain).toList();
        }
        return value instanceof String text ? text.replace("\r\n", "\n") : value;
    }
}

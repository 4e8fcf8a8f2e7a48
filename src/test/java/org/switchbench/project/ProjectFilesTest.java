package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFilesTest {
    private static final String TEXT = "title = \"Bürste\"\r\nunit = \"m/s² €\"\r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,0", "UTF-8,1", "UTF-8,2", "UTF-16LE,0", "UTF-16LE,1", "UTF-16BE,0", "UTF-16BE,1", "UTF-32LE,1"})
    void unicodeIsReadWithOrWithoutItsMark(String charset, int marks) throws IOException {
        byte[] bytes = ("\uFEFF".repeat(marks) + TEXT).getBytes(Charset.forName(charset));
        assertThat(TextFile.decode(bytes, "p.toml")).isEqualTo(new TextFile(TEXT, ""));
    }

    @Test
    void aGuessedCodePageIsAnnounced() throws IOException {
        TextFile western = TextFile.decode(TEXT.getBytes(Charset.forName("windows-1252")), "p.toml");
        assertThat(western.text()).isEqualTo(TEXT);
        assertThat(western.note()).contains("line 1", "Windows-1252");

        byte[] mixed = (TEXT + "?").getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 1] = (byte) 0xe9;
        assertThat(TextFile.decode(mixed, "p.toml").text()).isEqualTo(TEXT + "é");
    }

    @Test
    void whatIsNoTextFileIsRefusedByName() throws IOException {
        Path large = Files.writeString(folder.resolve("large.toml"), "#".repeat(Limits.PROJECT_BYTES + 1));
        Path workbook = Files.writeString(folder.resolve("data.xlsx"), "PK\3\4\0\0 and more bytes");

        assertThatThrownBy(() -> ProjectFiles.read(large)).hasMessageContaining("limit of 4 MB");
        assertThatThrownBy(() -> ProjectFiles.read(workbook)).hasMessageContaining("workbook");
        assertThatThrownBy(() -> ProjectFiles.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> ProjectFiles.save(folder.resolve("no/p.toml"), ""))
                .hasMessageContaining("does not exist");
    }

    @Test
    void aWriteThatStopsHalfwayKeepsTheOldFileAndLeavesNoOther() throws IOException {
        Path file = folder.resolve("p.toml");
        ProjectFiles.save(file, TEXT);

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Files.readString(file)).isEqualTo(TEXT);
        assertThat(folder.toFile().list()).containsExactly("p.toml");
    }

    @Test
    void aDraftThatAKillLeftIsClearedAwayButNotOneThatIsBeingWritten() throws IOException {
        FileTime earlier = FileTime.fromMillis(0);
        Files.setLastModifiedTime(Files.writeString(folder.resolve(".switchbench-1f.tmp"), "half"), earlier);
        Files.setLastModifiedTime(Files.writeString(folder.resolve(".switchbench-mine.tmp"), "kept"), earlier);

        AtomicFile.replace(folder.resolve("slow"), draft -> {
            Files.setLastModifiedTime(Files.writeString(draft, "whole"), earlier);
            ProjectFiles.save(folder.resolve("quick"), TEXT);
        });

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow", "quick", ".switchbench-mine.tmp");
        assertThat(folder.resolve("slow")).hasContent("whole");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.toml"), file);

        ProjectFiles.save(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}

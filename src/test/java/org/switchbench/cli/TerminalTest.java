package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.switchbench.result.Progress;

class TerminalTest {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(System.out, new PrintStream(written, true, StandardCharsets.UTF_8));

    @Test
    @Timeout(30)
    void aStageIsShownOnceItHasProvedSlowThoughItReportsNoMore() {
        String shown = terminal.during("reading", monitor -> {
            monitor.report(Progress.of("events", 0.25));
            assertThat(written.size()).isZero();
            while (written.size() == 0 && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(10_000_000);
            }
            return written.toString(StandardCharsets.UTF_8);
        });
        terminal.finish();
        assertThat(shown).startsWith("reading: events 25 %");
    }
}

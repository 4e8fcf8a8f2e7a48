package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Picture;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.VideoSampleEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.figure.scene.Scene;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

class AnimationTest {
    private static final Animation BLOCK = Animation.of(Scene.of(Runs.sample("thrown-block"), Theme.DARK));

    @TempDir
    Path folder;

    @Test
    void theFramesOfAGifAddUpToTheLastPicture() throws IOException {
        Path file = folder.resolve("a.gif");
        BLOCK.write(file, PageSize.parse("320x240"), 0.4, Monitor.NONE);

        BufferedImage shown = new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(11);
            for (int i = 0; i < 11; i++) {
                shown.getGraphics().drawImage(reader.read(i), 0, 0, null);
            }
        }
        BufferedImage last = BLOCK.frame(1).toImage(320, 240, 1);
        int worst = 0;
        for (int i = 0; i < 320 * 240; i++) {
            worst = Math.max(
                    worst,
                    Runs.difference(shown, i % 320, Math.floorDiv(i, 320), new Color(last.getRGB(i % 320, i / 320))));
        }
        assertThat(worst).isLessThan(40);
        assertThat(Runs.difference(shown, 0, 0, Theme.DARK.background())).isZero();
    }

    @Test
    void anMp4HasEvenSidesAndStudioRangeColours() throws IOException, JCodecException {
        Path file = folder.resolve("a.mp4");
        BLOCK.write(file, PageSize.parse("201x151"), 0.2, Monitor.NONE);

        try (SeekableByteChannel in = NIOUtils.readableChannel(file.toFile())) {
            FrameGrab video = FrameGrab.createFrameGrab(in);
            assertThat(video.getVideoTrack().getMeta().getTotalFrames()).isEqualTo(6);
            Picture frame = video.getNativeFrame();
            assertThat(List.of(frame.getCroppedWidth(), frame.getCroppedHeight()))
                    .containsExactly(202, 152);
            // BT.709 gives #0d1117 the luma 16 + 219 · 16.6/255 = 30.
            assertThat(frame.getPlaneData(0)[0] + 128).isCloseTo(30, within(2));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1920,1080,19,40",
        "1920,1080,21,41",
        "2048,1080,9,42",
        "1920,1080,60,50",
        "3840,2160,45,51",
        "4096,2304,9,51",
        "3074,3068,9,60"
    })
    void theLevelOfAnMp4HoldsItsFramesAndItsBitRate(int width, int height, long megabits, int level) {
        assertThat(H264Level.of(width, height, megabits * 1_000_000).code()).isEqualTo(level);
    }

    @Test
    void theFileDeclaresThatLevel() throws IOException {
        Path file = folder.resolve("a.mp4");
        BLOCK.write(file, PageSize.parse("2048x1080"), 0.2, Monitor.NONE);

        VideoSampleEntry entry = (VideoSampleEntry)
                MP4Util.parseMovie(file.toFile()).getVideoTrack().getSampleEntries()[0];
        AvcCBox configuration = H264Utils.parseAVCC(entry);
        assertThat(configuration.getLevel()).isEqualTo(42);
        assertThat(H264Utils.readSPS(configuration.getSpsList().get(0)).levelIdc)
                .isEqualTo(42);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.mp4"})
    void cancellingStopsAtOnceAndKeepsTheOldFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        List<Double> reported = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void report(Progress progress) {
                reported.add(progress.fraction());
            }

            @Override
            public boolean cancelled() {
                return reported.size() == 3;
            }
        };

        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> BLOCK.write(file, PageSize.parse("160x120"), 4, impatient));

        assertThat(reported).containsExactly(0.0, 1.0 / 101, 2.0 / 101);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }
}

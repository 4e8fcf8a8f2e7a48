package org.switchbench.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder.EncodedFrame;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/**
 * A film as H.264 in MP4. Colours are converted here, to BT.709 in the studio range: JCodec's own conversion uses the
 * full range without saying so, and players then bleach pale fills to white.
 */
final class Mp4Writer {
    /** H.264's quantiser; at this one thin lines and small text show no ringing, and a white background is off by one level at most. */
    private static final int QUANTISER = 14;

    private static final int BT_709 = 1;
    private static final int UNSPECIFIED_FORMAT = 5;
    static final int MACROBLOCK = 16;

    private Mp4Writer() {}

    static void write(Film film, Path file) throws IOException {
        H264Encoder encoder = new Encoder();
        encoder.setKeyInterval(Film.FRAMES_PER_SECOND);
        // Most of a frame is plain background, where a search for motion takes time and finds nothing.
        encoder.setMotionSearchRange(0);
        Picture picture = Picture.create(film.width(), film.height(), ColorSpace.YUV420J);
        ByteBuffer buffer = ByteBuffer.allocate(3 * (film.width() + MACROBLOCK) * (film.height() + MACROBLOCK));
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(channel));
            MuxerTrack track = muxer.addVideoTrack(
                    Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(picture.getSize(), ColorSpace.YUV420));
            long[] bitsBySecond = new long[film.frames() / Film.FRAMES_PER_SECOND + 1];
            for (int frame = 0; frame < film.frames(); frame++) {
                convert(film.next(frame), picture);
                EncodedFrame encoded = encoder.encodeFrame(picture, buffer.clear());
                bitsBySecond[frame / Film.FRAMES_PER_SECOND] +=
                        (long) Byte.SIZE * encoded.getData().remaining();
                Packet.FrameType type = encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
                track.addFrame(
                        Packet.createPacket(encoded.getData(), frame, Film.FRAMES_PER_SECOND, 1, frame, type, null));
            }
            long header = channel.position();
            muxer.finish();
            H264Level.of(
                            film.width(),
                            film.height(),
                            Arrays.stream(bitsBySecond).max().orElseThrow())
                    .declare(channel, header);
        }
    }

    /** JCodec stores each sample less 128. Chroma is the mean of a square of four pixels. */
    private static void convert(int[] pixels, Picture picture) {
        int width = picture.getWidth();
        byte[][] planes = picture.getData();
        for (int block = 0; block < pixels.length / 4; block++) {
            int corner = block / (width / 2) * 2 * width + block % (width / 2) * 2;
            double blueness = 0;
            double redness = 0;
            for (int k = 0; k < 4; k++) {
                int i = corner + (k >> 1) * width + (k & 1);
                int red = (pixels[i] >> 16) & 255;
                int blue = pixels[i] & 255;
                // Y = 0.2126 R + 0.7152 G + 0.0722 B; Cb = (B − Y)/1.8556; Cr = (R − Y)/1.5748
                double luma = 0.2126 * red + 0.7152 * ((pixels[i] >> 8) & 255) + 0.0722 * blue;
                planes[0][i] = (byte) ((int) (16.5 + luma * (219.0 / 255)) - 128);
                blueness += blue - luma;
                redness += red - luma;
            }
            planes[1][block] = (byte) Math.round(blueness * (224.0 / 255 / 1.8556 / 4));
            planes[2][block] = (byte) Math.round(redness * (224.0 / 255 / 1.5748 / 4));
        }
    }

    private static final class Encoder extends H264Encoder {
        Encoder() {
            super(new ConstantQuality());
        }

        @Override
        public SeqParameterSet initSPS(Size size) {
            SeqParameterSet parameters = super.initSPS(size);
            VUIParameters colors = new VUIParameters();
            colors.videoSignalTypePresentFlag = true;
            colors.videoFormat = UNSPECIFIED_FORMAT;
            colors.colourDescriptionPresentFlag = true;
            colors.colourPrimaries = BT_709;
            colors.transferCharacteristics = BT_709;
            colors.matrixCoefficients = BT_709;
            parameters.vuiParams = colors;
            return parameters;
        }
    }

    private static final class ConstantQuality implements RateControl {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return QUANTISER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}

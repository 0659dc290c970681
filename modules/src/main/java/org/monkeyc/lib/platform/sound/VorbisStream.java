package org.monkeyc.lib.platform.sound;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBVorbis;
import org.lwjgl.stb.STBVorbisInfo;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.sound.SampleSource;

/** Decodes an Ogg Vorbis file a piece at a time. More than two channels are mixed down to stereo. */
final class VorbisStream implements SampleSource {
    private final ByteBuffer file;
    private final long decoder;
    private final int channels;
    private final int rate;

    private VorbisStream(ByteBuffer file, long decoder) {
        this.file = file;
        this.decoder = decoder;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            STBVorbisInfo info = STBVorbis.stb_vorbis_get_info(decoder, STBVorbisInfo.malloc(stack));
            channels = Math.min(info.channels(), 2);
            rate = info.sample_rate();
        }
    }

    /** Null if the headers are corrupt, or no sound follows them. */
    static @Nullable VorbisStream open(byte[] bytes) {
        ByteBuffer file = MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
        long decoder = STBVorbis.stb_vorbis_open_memory(file, new int[1], null);
        if (decoder == 0) {
            MemoryUtil.memFree(file);
            return null;
        }
        VorbisStream stream = new VorbisStream(file, decoder);
        if (stream.read(new short[2]) == 0) {
            stream.close();
            return null;
        }
        stream.rewind();
        return stream;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int read(short[] samples) {
        return STBVorbis.stb_vorbis_get_samples_short_interleaved(decoder, channels, samples) * channels;
    }

    @Override
    public void rewind() {
        STBVorbis.stb_vorbis_seek_start(decoder);
    }

    @Override
    public void close() {
        STBVorbis.stb_vorbis_close(decoder);
        MemoryUtil.memFree(file);
    }
}

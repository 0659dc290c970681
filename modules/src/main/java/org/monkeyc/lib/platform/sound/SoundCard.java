package org.monkeyc.lib.platform.sound;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.EXTDisconnect;
import org.lwjgl.openal.EXTFloat32;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.system.JNI;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.monkeyc.lib.platform.desktop.Desktop;

/** One OpenAL source, fed with blocks of mixed stereo. OpenAL Soft limits whatever exceeds full scale. */
final class SoundCard implements AutoCloseable {
    /** The queue starts short, for prompt sound effects, and grows on a machine that lets it run dry. */
    private static final int FEWEST_BLOCKS = 4;

    private static final int MOST_BLOCKS = 12;

    /** How often per second the driver should ask for more. */
    private static final int REFRESH = 100;

    private final long device;
    private final long context;
    private final int source;
    private int depth = FEWEST_BLOCKS;

    private SoundCard(long device, long context) {
        this.device = device;
        this.context = context;
        source = AL10.alGenSources();
        AL10.alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, AL10.AL_TRUE);
    }

    /** Null if the machine has no sound card, or none that OpenAL can drive. */
    static @Nullable SoundCard open() {
        try {
            if (Desktop.current() == Desktop.UNIX) {
                silenceAlsa();
            }
            long device = ALC10.alcOpenDevice((ByteBuffer) null);
            if (device == 0) {
                return null;
            }
            long context = ALC10.alcCreateContext(device, new int[] {ALC10.ALC_REFRESH, REFRESH, 0});
            if (context == 0) {
                ALC10.alcCloseDevice(device);
                return null;
            }
            ALC10.alcMakeContextCurrent(context);
            AL.createCapabilities(ALC.createCapabilities(device));
            return new SoundCard(device, context);
        } catch (IllegalStateException | LinkageError unusable) {
            return null;
        }
    }

    /** With no card, ALSA fills standard error. A function of its own that has no effect serves as a quiet handler. */
    private static void silenceAlsa() {
        long alsa = DynamicLinkLoader.dlopen("libasound.so.2", DynamicLinkLoader.RTLD_LAZY);
        if (alsa != 0) {
            long setHandler = DynamicLinkLoader.dlsym(alsa, "snd_lib_error_set_handler");
            long harmless = DynamicLinkLoader.dlsym(alsa, "snd_asoundlib_version");
            if (setHandler != 0 && harmless != 0) {
                JNI.invokePI(harmless, setHandler);
            }
        }
    }

    boolean isConnected() {
        return ALC10.alcGetInteger(device, EXTDisconnect.ALC_CONNECTED) != ALC10.ALC_FALSE;
    }

    boolean hasRoom() {
        return ask(AL10.AL_BUFFERS_QUEUED) - ask(AL10.AL_BUFFERS_PROCESSED) < depth;
    }

    void queue(float[] block) {
        if (ask(AL10.AL_SOURCE_STATE) == AL10.AL_STOPPED) {
            // It ran dry. Playing again would repeat the old blocks, so they go first.
            deletePlayed();
            AL10.alSourceRewind(source);
            depth = Math.min(depth + 1, MOST_BLOCKS);
        }
        int buffer = ask(AL10.AL_BUFFERS_PROCESSED) > 0 ? AL10.alSourceUnqueueBuffers(source) : AL10.alGenBuffers();
        AL10.alBufferData(buffer, EXTFloat32.AL_FORMAT_STEREO_FLOAT32, block, Mixer.RATE);
        AL10.alSourceQueueBuffers(source, buffer);
        if (ask(AL10.AL_SOURCE_STATE) == AL10.AL_INITIAL && !hasRoom()) {
            AL10.alSourcePlay(source);
        }
    }

    @Override
    public void close() {
        AL10.alSourceStop(source);
        deletePlayed();
        AL10.alDeleteSources(source);
        ALC10.alcMakeContextCurrent(0);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }

    private void deletePlayed() {
        while (ask(AL10.AL_BUFFERS_PROCESSED) > 0) {
            AL10.alDeleteBuffers(AL10.alSourceUnqueueBuffers(source));
        }
    }

    private int ask(int property) {
        return AL10.alGetSourcei(source, property);
    }
}

package org.monkeyc.lib.reload;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.mojo.LiveData;
import org.monkeyc.lib.mojo.LiveLoop;
import org.monkeyc.lib.reload.Mailbox.Message;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.runtime.Resources;

/** The main class of a jar that reloads. It starts the first build, and puts each later one in its place. */
public final class Host extends Launcher {
    /** The packages whose objects a reload looks into, as a manifest's {@code Add-Opens} has them. */
    public static final String OPENS = "java.base/java.lang java.base/java.util java.base/java.util.concurrent"
            + " java.base/java.util.concurrent.atomic java.base/jdk.internal.misc";

    private static final long POLL_NANOS = 4_000_000;

    /** How long the game stands still for its other threads to leave the old code. */
    private static final long THREADS_PATIENCE_NANOS = 1_000_000_000;

    private final Mailbox mailbox = new Mailbox(new File(System.getProperty("java.class.path")));
    private final Set<Class<?>> javaClassesUsed = ConcurrentHashMap.newKeySet();
    private final LiveLoop loop = new LiveLoop(this::betweenFrames);
    private Generation generation;
    private volatile @Nullable Update pending;

    private record Update(int round, Build build, Map<String, byte[]> data) {}

    private Host(Build first) {
        generation = adopt(first);
    }

    public static void main(String[] arguments) throws IOException {
        new Host(Build.of(Objects.requireNonNull(Resources.read(Host.class, Build.RESOURCE)))).launch(arguments);
    }

    @Override
    protected void runProgram() {
        Thread listener = new Thread(this::listen, "monkeyc reload");
        listener.setDaemon(true);
        listener.start();
        loop.attach();
        Object main;
        try {
            main = generation
                    .loadClass(generation.build().mainClass())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the program's main class is broken", e);
        }
        ((Runnable) main).run();
    }

    private Generation adopt(Build build) {
        Generation adopted = new Generation(build, javaClassesUsed);
        findCodeIn(adopted);
        return adopted;
    }

    /** The compiler sends no update before it has the outcome of the last. */
    private void listen() {
        try {
            for (int round = 1; ; round++) {
                Map<String, byte[]> files;
                while ((files = mailbox.take(Message.UPDATE, round)) == null) {
                    LockSupport.parkNanos(POLL_NANOS);
                }
                pending = new Update(round, Build.of(Objects.requireNonNull(files.remove(Build.RESOURCE))), files);
                loop.wake();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void betweenFrames(Object game) {
        Update update = pending;
        if (update == null) {
            return;
        }
        pending = null;
        try {
            mailbox.post(Message.BEGUN, update.round(), Map.of());
            String obstacle = apply(update, game);
            mailbox.post(Message.OUTCOME, update.round(), obstacle == null ? Map.of() : Map.of(obstacle, new byte[0]));
            if (obstacle != null) {
                exit(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null, or why the game cannot go on. */
    private @Nullable String apply(Update update, Object game) {
        try {
            awaitOtherThreads();
            Generation old = generation;
            generation = adopt(update.build());
            Newcomers newcomers = new Newcomers(generation);
            List<Object> held =
                    new Transfer(old, generation, new JavaObjects(), newcomers).run(game, List.copyOf(javaClassesUsed));
            if (!update.data().isEmpty()) {
                Assets.refresh(held, LiveData.install(update.data()));
            }
            newcomers.initialise();
            return null;
        } catch (CannotCarry e) {
            return e.getMessage();
        } catch (OutOfMemoryError e) {
            return "the heap has no room for a copy of the game's objects";
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return "the game's state could not be copied: " + e;
        }
    }

    private static void awaitOtherThreads() throws CannotCarry {
        long began = System.nanoTime();
        while (isCodeRunningElsewhere()) {
            if (System.nanoTime() - began > THREADS_PATIENCE_NANOS) {
                throw new CannotCarry("another thread is running the old code");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private static boolean isCodeRunningElsewhere() {
        Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
        stacks.remove(Thread.currentThread());
        for (StackTraceElement[] stack : stacks.values()) {
            for (StackTraceElement frame : stack) {
                if (Generation.NAME.equals(frame.getClassLoaderName())) {
                    return true;
                }
            }
        }
        return false;
    }
}

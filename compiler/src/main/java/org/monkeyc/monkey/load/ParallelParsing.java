package org.monkeyc.monkey.load;

import java.util.List;
import org.monkeyc.parallel.Batch;

/** Parses modules, sharing them among threads when there is enough text to repay starting any. */
final class ParallelParsing extends Batch {
    /** About what a cold JVM parses in the time that another thread needs to become useful. */
    private static final int CHARACTERS_PER_THREAD = 100_000;

    private final List<LoadedModule> modules;

    private ParallelParsing(List<LoadedModule> modules) {
        super(modules.size());
        this.modules = modules;
    }

    static void parse(List<LoadedModule> modules) {
        long total = 0;
        long largest = 0;
        for (LoadedModule module : modules) {
            total += module.source.text().length();
            largest = Math.max(largest, module.source.text().length());
        }
        new ParallelParsing(modules)
                .start((total - largest) / CHARACTERS_PER_THREAD)
                .finish();
    }

    @Override
    protected void perform(int module) {
        modules.get(module).tree();
    }
}

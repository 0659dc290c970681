package org.monkeyc.runtime.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Checks the structures that share storage against plain copies, over seeded random histories that branch. */
class CollectionsTest {
    private static final int STEPS = 1500;

    private final Random random = new Random(1);

    @Test
    void everyVersionOfAnArrayKeepsItsElements() {
        List<Vector> versions = new ArrayList<>(List.of((Vector) Vector.of(new Object[0])));
        List<List<@Nullable Object>> models = new ArrayList<>(List.of(new ArrayList<>()));
        for (long step = 0; step < STEPS; step++) {
            int from = pickVersion(versions.size());
            List<@Nullable Object> model = new ArrayList<>(models.get(from));
            Vector rest = versions.get(from).rest();
            if (rest != null && random.nextInt(3) == 0) {
                model.remove(0);
                versions.add(rest);
            } else {
                Long value = random.nextInt(5) == 0 ? null : step;
                model.add(value);
                versions.add(versions.get(from).push(value));
            }
            models.add(model);
        }
        for (int i = 0; i < versions.size(); i++) {
            assertThat(Display.of(versions.get(i))).isEqualTo(models.get(i).toString());
        }
    }

    @Test
    void everyVersionOfAHashKeepsItsEntries() {
        List<Hash> versions = new ArrayList<>(List.of((Hash) Hash.of(new Object[0])));
        List<Map<Object, Long>> models = new ArrayList<>(List.of(Map.of()));
        for (long step = 0; step < STEPS; step++) {
            int from = pickVersion(versions.size());
            Object key = pickKey();
            Map<Object, Long> model = new HashMap<>(models.get(from));
            model.put(key, step);
            models.add(model);
            versions.add(versions.get(from).with(key, step));
        }
        for (int i = 0; i < versions.size(); i++) {
            Map<Object, @Nullable Object> found = new HashMap<>();
            for (Hash.Entry entry : versions.get(i).entries()) {
                found.put(entry.key(), versions.get(i).get(entry.key()));
            }
            assertThat(found)
                    .isEqualTo(models.get(i))
                    .hasSameSizeAs(versions.get(i).entries());
        }
    }

    /** Mostly one of the newest, so that histories grow long. */
    private int pickVersion(int count) {
        return count - 1 - (random.nextInt(8) == 0 ? random.nextInt(Math.min(count, 6)) : 0);
    }

    private Object pickKey() {
        long number = random.nextInt(60);
        return switch (random.nextInt(3)) {
            case 0 -> number;
            case 1 -> "key" + number;
            default -> number << Integer.SIZE | number; // These all have the hash code 0.
        };
    }
}

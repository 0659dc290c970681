// Plain Java baseline for savegame.monkey.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;

class savegame {
    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static final class Item {
        String name;
        int count, x, y;
        float weight;

        void save(StringBuilder out) {
            out.append("name = ").append(name).append("; count = ");
            String digits = Integer.toString(count);
            for (int i = digits.length(); i < 4; i++) out.append('0');
            out.append(digits).append("; at = ").append(x).append(',').append(y);
            out.append("; weight = ").append(weight);
        }
    }

    static Item load(String line) {
        HashMap<String, String> values = new HashMap<>();
        for (String pair : line.split(";")) {
            String[] parts = pair.split("=");
            values.put(parts[0].trim().toUpperCase(Locale.ROOT), parts[1].trim());
        }
        Item item = new Item();
        item.name = values.get("NAME").replace("old", "worn");
        item.count = Integer.parseInt(values.get("COUNT"));
        String at = values.get("AT");
        int comma = at.indexOf(',');
        item.x = Integer.parseInt(at, 0, comma, 10);
        item.y = Integer.parseInt(at, comma + 1, at.length(), 10);
        item.weight = Float.parseFloat(values.get("WEIGHT"));
        return item;
    }

    public static void main(String[] args) {
        String[] names = {"old sword", "shield", "healing potion", "old map", "rope", "lantern"};
        ArrayList<Item> items = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            Item item = new Item();
            item.name = names[(int) rnd(0, names.length)];
            item.x = (int) rnd(0, 2000);
            item.y = (int) rnd(0, 2000);
            item.weight = (int) rnd(1, 400) / 4f;
            items.add(item);
        }
        int sum = 0;
        for (int round = 0; round < 400; round++) {
            StringBuilder file = new StringBuilder();
            for (Item item : items) {
                item.count = (int) rnd(0, 300);
                item.save(file);
                file.append('\n');
            }
            for (String line : file.toString().split("\n")) {
                Item item = load(line);
                sum = (sum * 31 + item.name.length() + item.count + item.x - item.y + (int) (item.weight * 4))
                        & 0xFFFFFF;
            }
        }
        System.out.println("sum " + sum);
    }
}

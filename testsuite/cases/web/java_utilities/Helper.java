import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

class Helper {
    static void report() {
        Random random = new Random(5);
        for (int bound : new int[] {1, 6, 64, 100, 1_500_000_000, 1_500_000_000, 1_500_000_000}) {
            System.out.printf("%d %b%n", random.nextInt(bound), random.nextBoolean());
        }
        List<Integer> cards = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        Collections.shuffle(cards, random);
        System.out.print(String.format("%s%n%n%d%%n%%%n", cards, 7));
        System.out.println(random.nextLong() + " " + random.nextDouble() + " " + (float) random.nextGaussian());
    }
}

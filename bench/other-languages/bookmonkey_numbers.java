// Plain Java baseline for bookmonkey_numbers.mky.
class bookmonkey_numbers {
    static long partitions(long n, long largest) {
        if (n == 0) return 1;
        if (n < 0 || largest == 0) return 0;
        return partitions(n - largest, largest) + partitions(n, largest - 1);
    }

    static long hailstones(long n) {
        long steps = 0;
        while (n != 1) {
            n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            steps++;
        }
        return steps;
    }

    static long[] longestFlight(long limit) {
        long[] best = {1, 0};
        for (long start = 1; start < limit; start++) {
            long steps = hailstones(start);
            if (steps > best[1]) best = new long[] {start, steps};
        }
        return best;
    }

    public static void main(String[] args) {
        System.out.println(partitions(50, 50));
        System.out.println(java.util.Arrays.toString(longestFlight(40000)));
    }
}

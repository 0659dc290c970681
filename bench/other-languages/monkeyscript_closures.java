// Plain Java baseline for monkeyscript_closures.ms.
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

class monkeyscript_closures {
    static long rest(long a, long b) {
        return a - a / b * b;
    }

    static LongSupplier counting(long start, long stride) {
        long[] next = {start};
        return () -> next[0] += stride;
    }

    static LongSupplier only(LongSupplier source, LongPredicate test) {
        return () -> {
            long value = source.getAsLong();
            while (!test.test(value)) value = source.getAsLong();
            return value;
        };
    }

    static LongSupplier mapped(LongSupplier source, LongUnaryOperator change) {
        return () -> change.applyAsLong(source.getAsLong());
    }

    static long sum(LongSupplier source, long count) {
        long total = 0;
        for (; count > 0; count--) total += source.getAsLong();
        return total;
    }

    static boolean isOddPrime(long n) {
        long factors = 0;
        for (long divisor = 3; divisor * divisor < n + 1; divisor += 2) {
            if (rest(n, divisor) == 0) {
                factors++;
                divisor += n;
            }
        }
        return factors == 0;
    }

    static long digitSum(long n) {
        long digits = 0;
        for (; n > 0; n /= 10) digits += rest(n, 10);
        return digits;
    }

    public static void main(String[] args) {
        System.out.println(sum(only(counting(1, 2), monkeyscript_closures::isOddPrime), 25000));
        System.out.println(sum(mapped(counting(0, 7919), monkeyscript_closures::digitSum), 500000));
    }
}

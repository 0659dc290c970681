// Plain Java baseline for monkeyscript_recursion.ms.
class monkeyscript_recursion {
    static long partitions(long n, long largest) {
        if (n < 1) return n == 0 ? 1 : 0;
        if (largest == 0) return 0;
        return partitions(n - largest, largest) + partitions(n, largest - 1);
    }

    static long tak(long x, long y, long z) {
        return y < x ? tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) : z;
    }

    public static void main(String[] args) {
        System.out.println(partitions(56, 56));
        System.out.println(tak(27, 18, 9));
    }
}

class Two {
    static int sum(int a, long b) { return 1; }
    static int sum(long a, int b) { return 2; }
}

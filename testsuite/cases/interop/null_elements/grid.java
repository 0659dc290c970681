class Grid {
    static String[] names = {"a", null, "c"};

    static int[][] rows() {
        return new int[2][];
    }

    static void forget(String[][] table) {
        table[0][0] = null;
    }

    static boolean stillNull() {
        return names[1] == null;
    }
}

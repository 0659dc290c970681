class Kinds {
    static byte small = -3;
    static long large = 0x1_0000_0007L;
    static double exact = 0.25;
    static String nothing;
    char letter = 'A';
    int[] none;

    static String all(byte b, short s, char c, long l, double d) {
        return b + " " + s + " " + c + " " + l + " " + d;
    }

    static char highest() {
        return '\uffff';
    }

    static String noText() {
        return null;
    }

    static String[] noRows() {
        return null;
    }

    static CharSequence built() {
        return new StringBuilder("built");
    }

    static void quiet() {}

    static long dropped() {
        return 1;
    }
}

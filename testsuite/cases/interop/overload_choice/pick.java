class Pick {
    static String number(byte value) { return "byte"; }
    static String number(long value) { return "long"; }
    static String number(double value) { return "double"; }
    static String number(float value) { return "float"; }

    static String text(Object value) { return "Object"; }
    static String text(CharSequence value) { return "CharSequence"; }

    static String hidden(long value) { return "long"; }
    private static String hidden(int value) { return "int"; }
}

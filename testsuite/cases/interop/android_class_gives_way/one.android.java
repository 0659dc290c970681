class One { static String name() { return "android"; } }

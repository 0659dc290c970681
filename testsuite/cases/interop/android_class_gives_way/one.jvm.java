class One { static String name() { return "jvm"; } }

class Two { static String name() { return "android"; } }

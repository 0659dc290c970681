class Two { static String name() { return "desktop"; } }

class Helper {
	static void fill(BBDataBuffer data) {
		data.GetByteBuffer().putInt(0).putInt(new AtomicInteger(Phone.twice(4)).get());
	}

	static String chosen() { return "plain"; }

	static String model() { return Phone.model; }
}

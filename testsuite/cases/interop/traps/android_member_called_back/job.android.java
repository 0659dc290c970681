class Job implements Runnable {
	public void run() { Toast.makeText(null, "", 0).show(); }

	static void start() { ((Runnable) new Job()).run(); }
}

class Phone {
	static int level = Build.VERSION.SDK_INT;

	static void ring() { buzz(1); }

	static void buzz(long time) {}

	static void buzz(int time) { BBAndroidGame.AndroidGame().GetActivity(); }

	static Toast show(String text) { return null; }
}

class Screen extends Activity {
	void open() {}
}

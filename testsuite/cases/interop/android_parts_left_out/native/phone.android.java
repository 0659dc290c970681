import android.os.Vibrator;
import android.util.Log;
import java.util.concurrent.atomic.AtomicInteger;

class Phone {
	static int calls;
	static Vibrator motor, spare;
	static int level = Build.VERSION.SDK_INT;
	static final String model;
	static { model = Build.MODEL; }

	enum Side { LEFT(Gravity.LEFT); Side(int gravity) {} }

	static int twice(int value) {
		calls++;
		Log.d("phone", "twice");
		android.util.Log.i("phone", "twice");
		return value * 2;
	}

	static void greet(String name) {
		Log.w("phone", "no signal", new IOException("tunnel"));
		bb_std_lang.print("hello " + name);
	}

	static String words(String text) {
		return bb_std_lang.join("-", bb_std_lang.split(text, " ")) + bb_std_lang.stringArray(1)[0];
	}

	static void buzz() { motor.vibrate(level); }

	static void open(Intent intent) { BBAndroidGame.AndroidGame().GetActivity().startActivity(intent); }

	static class Listener implements LocationListener {
		@Override public void onLocationChanged(Location location) {}
	}
}

import android.widget.Toast;

class Screen extends Activity {
	Screen() { super(); }
}

package org.monkeyc.jvm.javac;

import java.util.List;
import java.util.Set;

/** Tells whether a name that Java source cannot resolve is one that an Android build of the original would have had. */
final class AndroidNames {
    /** Android's packages and those of its usual libraries, and then the beginnings of what the original generates. */
    private static final List<String> BEGINNINGS = List.of(
            "android",
            "dalvik.",
            "javax.microedition.",
            "org.json",
            "org.apache.http",
            "com.android.",
            "com.google.android.",
            "com.google.ads",
            "com.monkey",
            "bb_",
            "c_",
            "gxtk",
            "BBAndroid",
            "BBGame",
            "BBMonkey",
            "BBCerberus",
            "BBStream",
            "BBThread",
            "Android",
            "GLES");

    /** What fragments commonly use through the original's imports. A name that the JDK has too would prove nothing. */
    private static final Set<String> CLASSES = Set.of(
            ("Activity ActivityDelegate AlertDialog AssetManager AsyncTask AudioManager Bitmap BitmapFactory Build"
                            + " Bundle CerberusConfig CerberusGame Debug DialogInterface DisplayMetrics"
                            + " EditText Environment GL10 GLUtils InputMethodManager Intent JSONArray JSONObject Log"
                            + " Looper MediaPlayer MonkeyConfig MonkeyData MonkeyGame MotionEvent PowerManager R"
                            + " Sensor SensorManager SharedPreferences SoundPool StatFs SystemClock TextUtils Toast"
                            + " Typeface Vibrator WindowManager")
                    .split(" ", -1));

    /** Those that {@link Installation#ORIGINAL_NAMES} has. */
    private static final Set<String> SUPPLIED = Set.of("android.media.MediaPlayer", "android.util.Log");

    private AndroidNames() {}

    /** How much to take off the front of a class's full name to name our version of it; 0 if there is none. */
    static int packageOfSupplied(String name) {
        return SUPPLIED.contains(name) ? name.lastIndexOf('.') + 1 : 0;
    }

    /** The name may be dotted. */
    static boolean covers(String name) {
        return BEGINNINGS.stream().anyMatch(name::startsWith) || CLASSES.contains(name.split("\\.", -1)[0]);
    }
}

class Seek {
	static void to(int milliseconds) {
		android.media.MediaPlayer player = bb_audio.g_device.music;
		player.seekTo(milliseconds);
	}
}

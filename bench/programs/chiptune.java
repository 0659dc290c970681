// Plain Java baseline for chiptune.monkey.
import java.util.*;

class chiptune {
  static final int ROUNDS = 200;
  static final String NOTE_NAMES = "C-C#D-D#E-F-F#G-G#A-A#B-";
  static final int SQUARE = 0, SAW = 1, TRIANGLE = 2, ROWS = 32, ROW_LENGTH = 2000;
  static final float SAMPLE_RATE = 22050, MASTER_VOLUME = 0.3f;
  static final List<Voice> voices = new ArrayList<>();
  static final Effect[] effects = {new LowPass(), new Echo(0.25f), new Overdrive()};
  static int notes, clipped;

  static final class Envelope {
    static final float ATTACK = 0.01f, DECAY = 0.0004f, SUSTAIN = 0.5f, RELEASE = 0.0005f;
    float level;
    int stage, hold = ROW_LENGTH;
    boolean finished() { return stage == 4; }
    float advance() {
      switch (stage) {
        case 0 -> { level += ATTACK; if (level >= 1) stage = 1; }
        case 1 -> { level -= DECAY; if (level <= SUSTAIN) stage = 2; }
        case 2 -> { if (--hold <= 0) stage = 3; }
        case 3 -> { level -= RELEASE; if (level <= 0) { level = 0; stage = 4; } }
        default -> {}
      }
      return level;
    }
  }
  static final class Voice {
    final Envelope envelope = new Envelope();
    final int wave;
    final float volume;
    float frequency = 32.703f, phase;
    Voice(String cell) {
      int semitones = NOTE_NAMES.indexOf(cell.substring(0, 2)) / 2 + 12 * (cell.charAt(2) - '0');
      for (int i = 0; i < semitones; i++) frequency *= 1.059463f;
      wave = cell.charAt(4) - '0';
      volume = Integer.parseInt(cell.substring(6)) / 64f;
    }
    float sample() {
      phase += frequency / SAMPLE_RATE;
      if (phase >= 1) phase -= 1;
      float value = switch (wave) {
        case SQUARE -> phase < 0.5f ? 1 : -1;
        case SAW -> phase * 2 - 1;
        case TRIANGLE -> Math.abs(phase * 4 - 2) - 1;
        default -> rand(256) / 128f - 1;
      };
      return value * envelope.advance() * volume;
    }
  }
  interface Effect { float apply(float value); }
  static final class LowPass implements Effect {
    static final float CUTOFF = 0.3f;
    float low, band;
    public float apply(float value) {
      low += CUTOFF * band;
      band += CUTOFF * (value - low - band * 0.8f);
      return low;
    }
  }
  static final class Echo implements Effect {
    final float[] memory;
    int cursor;
    Echo(float seconds) { memory = new float[(int) (seconds * SAMPLE_RATE)]; }
    public float apply(float value) {
      value += memory[cursor] * 0.35f;
      memory[cursor] = value;
      cursor = (cursor + 1) % memory.length;
      return value;
    }
  }
  static final class Overdrive implements Effect {
    public float apply(float value) { return value * 1.5f / (1 + Math.abs(value) * 0.5f); }
  }

  static String composeRow() {
    StringBuilder row = new StringBuilder();
    for (int channel = 0; channel < 4; channel++) {
      if (channel > 0) row.append('|');
      if (rand(2) == 0 && channel > 0) {
        row.append("...");
      } else {
        int note = rand(12) * 2;
        row.append(NOTE_NAMES, note, note + 2).append(1 + rand(4));
        row.append(' ').append(channel).append(' ').append(16 + rand(48));
      }
    }
    return row.toString();
  }
  static short nextSample() {
    float value = 0;
    for (var it = voices.iterator(); it.hasNext();) {
      Voice voice = it.next();
      value += voice.sample();
      if (voice.envelope.finished()) it.remove();
    }
    for (Effect effect : effects) value = effect.apply(value);
    value *= MASTER_VOLUME * 2;
    if (Math.abs(value) > 1) clipped++;
    return (short) (Math.max(-1, Math.min(1, value)) * 32767);
  }
  static void renderRow(String row, short[] samples, int start) {
    for (String cell : row.split("\\|")) if (!cell.equals("...")) { voices.add(new Voice(cell)); notes++; }
    for (int i = 0; i < ROW_LENGTH; i++) samples[start + i] = nextSample();
  }
  static void renderPattern() {
    String[] rows = new String[ROWS];
    for (int i = 0; i < ROWS; i++) rows[i] = composeRow();
    short[] samples = new short[ROWS * ROW_LENGTH];
    for (int i = 0; i < ROWS; i++) renderRow(rows[i], samples, i * ROW_LENGTH);
    for (short sample : samples) mix(sample);
  }
  public static void main(String[] args) {
    for (int pattern = 0; pattern < ROUNDS; pattern++) renderPattern();
    System.out.println("notes " + notes);
    System.out.println("clipped " + clipped);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}

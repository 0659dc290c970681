// Plain Java baseline for puppets.monkey.
import java.util.*;

class puppets {
  static final int ROUNDS = 30000;
  static final String SKELETON =
      "hip:,chest:hip,head:chest,armL:chest,handL:armL,armR:chest,handR:armR,legL:hip,footL:legL,legR:hip,footR:legR";
  static final String[] CLIP_NAMES = {"idle", "walk", "run", "jump", "punch"};
  static final int EASE_IN = 1, EASE_OUT = 2, SMOOTH = 3;
  static final float FRAME_TIME = 16.5f;
  static final float[] sines = new float[360];
  static final Map<String, Clip> clips = new HashMap<>();
  static int touches;

  static float tableSin(float angle) { return sines[Math.floorMod((int) angle, 360)]; }
  static float lerp(float a, float b, float t) { return a + (b - a) * t; }

  record Matrix(float a, float b, float c, float d, float x, float y) {
    Matrix times(Matrix n) {
      return new Matrix(a * n.a + c * n.b, b * n.a + d * n.b, a * n.c + c * n.d, b * n.c + d * n.d,
          a * n.x + c * n.y + x, b * n.x + d * n.y + y);
    }
  }
  record KeyFrame(float time, float angle, int easing) {
    float ease(float t) {
      return switch (easing) {
        case EASE_IN -> t * t;
        case EASE_OUT -> t * (2 - t);
        case SMOOTH -> t * t * (3 - 2 * t);
        default -> t;
      };
    }
  }
  static final class Clip {
    final float duration;
    final Map<String, List<KeyFrame>> tracks = new HashMap<>();
    Clip(int keys) {
      duration = keys * 150;
      for (String part : SKELETON.split(",")) {
        List<KeyFrame> track = new ArrayList<>();
        for (int i = 0; i <= keys; i++) track.add(new KeyFrame(i * 150, rand(120) - 60, rand(4)));
        tracks.put(part.substring(0, part.indexOf(':')), track);
      }
    }
    float sample(String bone, float time) {
      time %= duration;
      KeyFrame before = null;
      for (KeyFrame key : tracks.get(bone)) {
        if (key.time > time) return lerp(before.angle, key.angle, key.ease((time - before.time) / (key.time - before.time)));
        before = key;
      }
      return before.angle;
    }
  }
  static final class Bone {
    final String name;
    final float length = 10 + rand(12);
    final List<Bone> children = new ArrayList<>();
    Matrix world;
    Bone(String name) { this.name = name; }
    void pose(Puppet puppet, Matrix parent) {
      float angle = clips.get(puppet.clip).sample(name, puppet.time);
      if (puppet.fading()) angle = lerp(clips.get(puppet.lastClip).sample(name, puppet.time), angle, puppet.blend);
      float s = tableSin(angle), c = tableSin(angle + 90);
      world = parent.times(new Matrix(c, s, -s, c, c * length, s * length));
      for (Bone child : children) child.pose(puppet, world);
    }
  }
  static final class Puppet {
    final Map<String, Bone> bones = new HashMap<>();
    final float x;
    String clip = "idle", lastClip;
    float time, blend = 1;
    Puppet(float x) {
      this.x = x;
      for (String part : SKELETON.split(",")) {
        String[] names = part.split(":", -1);
        Bone bone = new Bone(names[0]);
        bones.put(bone.name, bone);
        if (!names[1].isEmpty()) bones.get(names[1]).children.add(bone);
      }
    }
    boolean fading() { return blend < 1; }
    void play(String name) {
      if (name.equals(clip)) return;
      lastClip = clip;
      clip = name;
      blend = 0;
    }
    void update() {
      time += FRAME_TIME;
      if (time > 9000) time -= 9000;
      if (fading()) blend += 0.0625f;
      if (rand(60) == 0) play(CLIP_NAMES[rand(CLIP_NAMES.length)]);
      bones.get("hip").pose(this, new Matrix(1, 0, 0, 1, x, 0));
      if (bones.get("footL").world.y > 20) touches++;
      mix((int) bones.get("handR").world.x);
    }
  }

  public static void main(String[] args) {
    for (int i = 0; i < 360; i++) sines[i] = Math.round(Math.sin(Math.toRadians(i)) * 256) / 256f;
    for (String name : CLIP_NAMES) clips.put(name, new Clip(4 + rand(6)));
    List<Puppet> crowd = new ArrayList<>();
    for (int i = 0; i < 40; i++) crowd.add(new Puppet(i * 30));
    for (int frame = 0; frame < ROUNDS; frame++) for (Puppet puppet : crowd) puppet.update();
    System.out.println("touches " + touches);
    System.out.println("last clip " + crowd.get(crowd.size() - 1).clip);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}

// Plain Java baseline for weblog.monkey.
import java.util.*;

class weblog {
  static final int ROUNDS = 60;
  static final int VISIT_GAP = 1800;
  static final String[] FOLDERS = {"games", "News", "forum", "docs", "Shop"};
  static final String[] ENDINGS = {".html", ".html", ".php", ".png", ".css"};
  static final int[] ODD_STATUSES = {301, 304, 404, 500};
  static final Map<String, PageStats> pages = new HashMap<>();
  static final Map<String, Visit> visitors = new HashMap<>();
  static final Map<Integer, Integer> statuses = new TreeMap<>();
  static final int[] hours = new int[24];
  static int visits, longest;

  static StringBuilder pad(StringBuilder s, int value, int width, char fill) {
    String digits = Integer.toString(value);
    for (int i = digits.length(); i < width; i++) s.append(fill);
    return s.append(digits);
  }
  static String makeLine(int time) {
    StringBuilder s = new StringBuilder("10.0.").append(rand(4)).append('.').append(rand(60)).append(" [");
    pad(s, time / 3600, 2, '0').append(':');
    pad(s, time / 60 % 60, 2, '0').append(':');
    pad(s, time % 60, 2, '0').append("] \"GET /").append(FOLDERS[rand(5)]);
    s.append("/item").append(rand(1 + rand(40))).append(ENDINGS[rand(5)]);
    if (rand(4) == 0) s.append("?id=").append(rand(1000));
    int status = rand(10) == 0 ? ODD_STATUSES[rand(4)] : 200;
    return s.append("\" ").append(status).append(' ').append(rand(50000)).toString();
  }
  static List<String> makeLog() {
    List<String> lines = new ArrayList<>();
    for (int time = 0; time < 86400; time += rand(40)) lines.add(makeLine(time));
    return lines;
  }
  static String between(String s, char opening, char closing) {
    int start = s.indexOf(opening) + 1;
    return s.substring(start, s.indexOf(closing, start));
  }

  record Hit(String address, String path, int time, int status, int bytes) {
    static Hit parse(String line) {
      int time = 0;
      for (String part : between(line, '[', ']').split(":")) time = time * 60 + Integer.parseInt(part);
      String path = between(line, '"', '"').split(" ")[1].toLowerCase(Locale.ROOT);
      int query = path.indexOf('?');
      String[] rest = line.substring(line.lastIndexOf('"') + 1).trim().split(" ");
      return new Hit(line.substring(0, line.indexOf(' ')), query < 0 ? path : path.substring(0, query), time,
          Integer.parseInt(rest[0]), Integer.parseInt(rest[1]));
    }
    boolean isPage() { return path.endsWith(".html") || path.endsWith(".php"); }
  }
  static final class PageStats implements Comparable<PageStats> {
    final String path;
    int hits, entries;
    float kilobytes;
    PageStats(String path) { this.path = path; }
    public int compareTo(PageStats b) { return hits != b.hits ? b.hits - hits : path.compareTo(b.path); }
    void describe(StringBuilder s) {
      pad(s, hits, 6, ' ');
      pad(s, entries, 6, ' ');
      pad(s, (int) (kilobytes / hits), 6, ' ').append("K ").append(path).append('\n');
    }
  }
  static final class Visit {
    final Set<String> trail = new HashSet<>();
    int lastSeen;
  }

  static void count(Hit hit) {
    statuses.put(hit.status, statuses.getOrDefault(hit.status, 0) + 1);
    hours[hit.time / 3600]++;
    if (hit.status >= 400 || !hit.isPage()) return;
    PageStats page = pages.get(hit.path);
    if (page == null) pages.put(hit.path, page = new PageStats(hit.path));
    page.hits++;
    page.kilobytes += hit.bytes / 1024f;
    Visit visit = visitors.get(hit.address);
    if (visit == null || hit.time - visit.lastSeen > VISIT_GAP) {
      visitors.put(hit.address, visit = new Visit());
      page.entries++;
      visits++;
    }
    visit.lastSeen = hit.time;
    visit.trail.add(hit.path);
    longest = Math.max(longest, visit.trail.size());
  }
  static String report() {
    List<PageStats> ranking = new ArrayList<>(pages.values());
    Collections.sort(ranking);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20; i++) ranking.get(i).describe(pad(text, i + 1, 2, ' ').append('.'));
    return text.toString();
  }
  public static void main(String[] args) {
    for (int day = 0; day < ROUNDS; day++) {
      pages.clear();
      visitors.clear();
      for (String line : makeLog()) count(Hit.parse(line));
      for (char c : report().toCharArray()) mix(c);
    }
    for (int count : hours) mix(count);
    for (var entry : statuses.entrySet()) System.out.println("status " + entry.getKey() + ": " + entry.getValue());
    System.out.println("visits " + visits + ", longest " + longest);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}

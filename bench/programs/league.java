// Plain Java baseline for league.monkey.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

class league {
    static final String[] TOWNS = {
        "Ash", "Birch", "Cold", "Deep", "Elm", "Fox", "Green", "High", "Iron", "King", "Long", "Mill"
    };
    static final String[] ENDINGS = {"ford", "ton", "bury", "wick", "field", " United", " Town", " Rovers"};
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static int hash(int sum, String text) {
        for (int i = 0; i < text.length(); i++) {
            sum = sum * 31 + text.charAt(i);
        }
        return sum;
    }

    static final class Team implements Comparable<Team> {
        final String name;
        int played;
        int points;
        int scored;
        int conceded;

        Team(String name) {
            this.name = name;
        }

        void record(int us, int them) {
            played++;
            scored += us;
            conceded += them;
            if (us > them) {
                points += 3;
            }
            if (us == them) {
                points += 1;
            }
        }

        @Override
        public int compareTo(Team b) {
            if (points != b.points) {
                return b.points - points;
            }
            return scored != b.scored ? b.scored - scored : name.compareTo(b.name);
        }
    }

    static String teamName() {
        return TOWNS[(int) rnd(TOWNS.length)] + ENDINGS[(int) rnd(ENDINGS.length)];
    }

    static String season() {
        List<String> lines = new ArrayList<>();
        lines.add("# day, home, away, score");
        for (int day = 1; day <= 1000; day++) {
            lines.add(day + ", " + teamName() + " , " + teamName() + ", " + (int) rnd(5) + "-" + (int) rnd(4));
        }
        return String.join("\n", lines);
    }

    static Team find(Map<String, Team> teams, String name) {
        String key = name.toLowerCase(Locale.ROOT);
        Team team = teams.get(key);
        if (team == null) {
            team = new Team(name);
            teams.put(key, team);
        }
        return team;
    }

    static void pad(StringBuilder to, String text, int width) {
        to.append(" ".repeat(Math.max(0, width - text.length()))).append(text);
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int year = 1; year <= 1000; year++) {
            Map<String, Team> teams = new HashMap<>();
            for (String line : season().split("\n")) {
                if (line.isBlank() || line.startsWith("#")) {
                    continue;
                }
                String[] parts = line.split(",");
                String[] score = parts[3].trim().split("-");
                int home = Integer.parseInt(score[0]);
                int away = Integer.parseInt(score[1]);
                find(teams, parts[1].trim()).record(home, away);
                find(teams, parts[2].trim()).record(away, home);
            }
            List<Team> table = new ArrayList<>(teams.values());
            table.sort(null);
            StringBuilder report = new StringBuilder();
            for (Team team : table) {
                pad(report, team.name, 16);
                pad(report, String.valueOf(team.played), 4);
                pad(report, String.valueOf(team.scored - team.conceded), 5);
                pad(report, String.valueOf(team.points), 5);
                report.append('\n');
            }
            sum = hash(sum, report.toString());
        }
        System.out.println("checksum " + sum);
    }
}

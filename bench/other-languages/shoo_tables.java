// Plain Java baseline for shoo_tables.shoo.
class shoo_tables {
    static int seed = 2024;

    static int draw(int below) {
        seed = (seed * 1103 + 12347) % 1000003;
        return seed % below;
    }

    static int[] word(int size) {
        int[] letters = new int[size];
        for (int i = 0; i < size; i++) letters[i] = draw(4);
        return letters;
    }

    static int editDistance(int[] a, int[] b, int size) {
        int[] above = new int[size + 1];
        int[] row = new int[size + 1];
        for (int j = 0; j <= size; j++) above[j] = j;
        for (int i = 1; i <= size; i++) {
            row[0] = i;
            for (int j = 1; j <= size; j++) {
                int best = above[j - 1];
                if (a[i - 1] != b[j - 1]) best++;
                if (above[j] + 1 < best) best = above[j] + 1;
                if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
                row[j] = best;
            }
            int[] spare = above;
            above = row;
            row = spare;
        }
        return above[size];
    }

    static int totalOfShortestPaths(int towns) {
        int[][] cost = new int[towns][];
        for (int i = 0; i < towns; i++) {
            cost[i] = new int[towns];
            for (int j = 0; j < towns; j++) cost[i][j] = 1 + draw(9973);
            cost[i][i] = 0;
        }
        for (int via = 0; via < towns; via++) {
            for (int i = 0; i < towns; i++) {
                for (int j = 0; j < towns; j++) {
                    if (cost[i][via] + cost[via][j] < cost[i][j]) cost[i][j] = cost[i][via] + cost[via][j];
                }
            }
        }
        int total = 0;
        for (int i = 0; i < towns; i++) {
            for (int j = 0; j < towns; j++) total += cost[i][j];
        }
        return total;
    }

    public static void main(String[] args) {
        int size = 5000;
        int distances = 0;
        for (int round = 0; round < 20; round++) {
            int[] a = word(size);
            int[] b = word(size);
            distances += editDistance(a, b, size);
        }
        System.out.println("edit distances " + distances);
        System.out.println("shortest paths " + totalOfShortestPaths(1100));
    }
}

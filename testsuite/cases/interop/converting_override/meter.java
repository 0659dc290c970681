abstract class Meter {
    Meter() {
        System.out.println("starts at " + scale(1, 2));
    }

    abstract double scale(double value, long times);

    protected String label(String unit) {
        return "in " + unit;
    }

    String read() {
        return scale(1.5, 3) + " " + label(null);
    }
}

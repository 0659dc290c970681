import java.time.Duration;

class First {
    static String read(String text) throws IOException {
        return new BufferedReader(new StringReader(text)).readLine() + " " + Second.minutes();
    }

    static Duration wait(int hours) {
        return Duration.ofHours(hours);
    }
}

// This comment mentions a package name; the file has none.
public class Second {
    static long minutes() {
        Duration length = First.wait(2);
        return length.toMinutes();
    }
}

// Plain Java baseline for hello.monkey. Compiling it is the unit of the compiler's table.
class hello {
    public static void main(String[] args) {
        System.out.println("Hello, world!");
    }
}

import java.util.Date;

class Helper {
    static synchronized void report(int[] values, int index) {
        try {
            int year = 1900 + new Date(200L * 24 * 60 * 60 * 1000).getYear();
            System.out.println(14 / values[index] + " " + year + " " + "a  b".replaceAll(" +", "-"));
        } catch (ArithmeticException e) {
            System.out.println("no quotient");
        } catch (IndexOutOfBoundsException e) {
            System.out.println("no element");
        }
    }
}

import java.sql.*;

class Dates {
    static String kind() {
        return Date.class.getName();
    }
}

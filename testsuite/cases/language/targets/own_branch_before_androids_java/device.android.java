class Device {
    static String kind() {
        return "phone";
    }
}

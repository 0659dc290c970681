class Fields {
    static String describe(Object value) {
        java.util.TreeSet<String> names = new java.util.TreeSet<>();
        for (java.lang.reflect.Field field : value.getClass().getDeclaredFields()) {
            if (!field.isSynthetic()) {
                names.add(field.getName() + ":" + field.getType().getSimpleName());
            }
        }
        return String.join(" ", names);
    }
}

class Each {
    static void twice(Runnable task) {
        task.run();
        task.run();
    }
}

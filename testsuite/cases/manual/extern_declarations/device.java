class NativeDevice {
    static NativeDevice active = new NativeDevice();

    int Open() {
        return 1;
    }

    int Close() {
        return 2;
    }
}

class Box<T> {
    T value;

    static class Inner {
        int size = 4;
    }
}

enum Colour { RED, GREEN }

record Point(int x) {}

import java.util.function.DoubleSupplier;

interface Shape {
    int SIDES = 3;

    double area();

    default String name() {
        return "shape";
    }

    static Shape unit() {
        DoubleSupplier one = () -> 1.0;
        return one::getAsDouble;
    }
}

class Base {
    Base(int unused) {
        prepare();
    }

    void prepare() {}
}

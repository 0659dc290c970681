package client;

import geometry.GeometryModule;
import geometry.Refusal;
import geometry.Shape;
import geometry.Sized;
import geometry.Square;
import geometry.Ticket;
import java.util.stream.IntStream;
import org.monkeyc.runtime.Stop;

public class Client {
    static class Dot extends Shape {
        Dot() {
            super("dot");
        }

        @Override
        public float Area() {
            return 0.5f;
        }
    }

    public static void main(String[] arguments) {
        System.out.println("start");
        Square square = new Square(3f);
        System.out.println(square.Describe());
        square.side = 2f;
        square.run();
        System.out.println(new Square().Describe() + ", " + Square.Unit().serial + ", " + Shape.last().serial);
        System.out.println(new Dot().Describe());
        System.out.println(GeometryModule.Total(new Sized[] {square, new Dot(), () -> 10f}));
        System.out.println(GeometryModule.Total(null) + GeometryModule.Remember(null));
        GeometryModule.made(GeometryModule.made() + GeometryModule.SIDES());
        System.out.println(GeometryModule.made() + " " + new Ticket(2).incrementAndGet());
        System.out.println(square.toString_() + " " + square.toString().startsWith("geometry.Square@"));
        System.out.println(IntStream.of(21).map(GeometryModule::double_).sum());
        try {
            GeometryModule.double_(-1);
        } catch (Refusal refusal) {
            System.out.println(refusal.reason);
        }
        try {
            GeometryModule.double_(0);
        } catch (Stop stop) {
            System.out.println(stop.getMessage());
        }
        System.out.println(com.example.tally.TallyModule.Sum(new int[] {1, 2, 3}));
    }
}

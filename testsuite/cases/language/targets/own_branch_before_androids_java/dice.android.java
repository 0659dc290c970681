class Dice {
    static int roll() {
        return 7;
    }
}

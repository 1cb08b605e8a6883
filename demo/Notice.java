/** Tells the user that the demo has started, since a quiet Maven says nothing while it downloads and compiles. */
final class Notice {
    private Notice() {}

    public static void main(String[] args) {
        System.out.println("Building the launcher. The first time, Maven downloads its plugins and libraries.");
    }
}

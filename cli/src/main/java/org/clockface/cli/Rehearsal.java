package org.clockface.cli;

import java.nio.file.Path;
import org.clockface.instances.Instances;
import org.clockface.instances.ProblemFiles;

/** Loads the classes that usual commands need, in one JVM, so that the launcher can archive them for quick starts. */
final class Rehearsal {

    private Rehearsal() {}

    /** The one argument is a folder for the results. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        rehearse("compare", "regional", "--iterations=2", "--threads=1", "--out=" + folder.resolve("comparison"));
        for (ProblemFiles problem : Instances.problems()) {
            String example = problem.examples().get(0).name();
            rehearse("solve", example, "--time=0.5s", "--json", "--out=" + folder.resolve(example));
        }
        System.exit(ExitCode.SUCCESS);
    }

    private static void rehearse(String... arguments) {
        Main.run(Console.ofProcess(), () -> false, arguments);
    }
}

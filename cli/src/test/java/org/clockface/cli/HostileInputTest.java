package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clockface.instances.Instances;
import org.clockface.instances.OutputFolder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every problem's files must survive. */
@Timeout(300)
class HostileInputTest {
    private static final int MUTANTS = System.getenv("CLOCKFACE_THOROUGH") == null ? 40 : 80;
    private static final List<String> CELLS = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e9",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e-9",
            "NaN",
            "x",
            "\"",
            "0:00",
            "47:59",
            "99:59",
            "8:00:01",
            "=1+1",
            "yes");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"junction", "mathworld", "four-lines", "valley", "shuttle", "two-trains", "choice"})
    void aDamagedFileGivesAResultOrAMessage(String example) throws IOException {
        Map<String, String> files = new TreeMap<>(filesOf(example));
        Invocation.of("solve " + example + " --solver ga --iterations 2 --out @", folder);
        for (String name : Instances.open(example).solutionFiles().fileNames()) {
            if (name.endsWith(".csv") && Files.exists(folder.resolve(name))) {
                files.put("solution/" + name, Files.readString(folder.resolve(name)));
            }
        }
        Path instance = folder.resolve("instance");
        Files.createDirectories(instance.resolve("solution"));
        Set<Integer> exitCodes = new HashSet<>();
        for (int seed = 0; seed < MUTANTS; seed++) {
            Random random = new Random(31L * seed + example.length());
            String damaged = List.copyOf(files.keySet()).get(random.nextInt(1 << 20) % files.size());
            String mutant = mutated(files.get(damaged), random);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(
                        instance.resolve(file.getKey()), file.getKey().equals(damaged) ? mutant : file.getValue());
            }
            Invocation run = seed % 3 == 0
                    ? Invocation.of("solve @ --solver local-search --iterations 1 --set chains=1 --time 5s", instance)
                    : Invocation.of("check @ @", instance, instance.resolve("solution"));
            assertThat(run.exitCode())
                    .as("%s%n%s%n%s", damaged, mutant, run.err())
                    .isNotEqualTo(ExitCode.DEFECT);
            exitCodes.add(run.exitCode());
        }
        assertThat(exitCodes).contains(ExitCode.SUCCESS, ExitCode.BAD_INPUT);
    }

    @ParameterizedTest
    @CsvSource({"four-lines,north-west", "valley,Mill", "shuttle,Market", "two-trains,B"})
    void aNameStaysTextInEveryFile(String example, String name) throws IOException {
        String hostile = "=1+1</script><i>";
        Map<String, String> files = new HashMap<>(filesOf(example));
        files.replaceAll((file, text) -> text.replaceAll("(?m)(?<=^|,)" + name + "(?=,|$)", hostile));
        OutputFolder.at(folder.resolve("instance")).write(files);
        Path out = folder.resolve("out");

        assertThat(Invocation.of("solve @ --solver ga --iterations 5 --out @", folder.resolve("instance"), out)
                        .exitCode())
                .isZero();

        assertThat(Invocation.of("check @ @", folder.resolve("instance"), out).exitCode())
                .isZero();
        assertThat(out.resolve("report.html")).content().contains("1+1").doesNotContain("</script><i>");
        try (Stream<Path> written = Files.walk(out)) {
            for (Path file :
                    written.filter(path -> path.toString().endsWith(".csv")).toList()) {
                assertThat(file).content().doesNotContainPattern("(?m)(^|,)\"?=");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        valley     | routes.csv | route,trains;up,2000;down,2000             | limit of 2000
        valley     | demand.csv | origin,destination,passengers;Town,Peak,1e9 | limit of 100000000
        two-trains | points.csv | point,km,blocks;A,0,1;B,6,1999;C,12,1999    | limit of 2000
        two-trains | config.csv | key,value;step,60;running-price,1e9         | limit for exact objectives
        shuttle    | config.csv | key,value;start,1:00;end,99:00              | limit of 47
        """)
    void whatIsPastALimitIsRefusedByName(String example, String file, String rows, String message) {
        Map<String, String> files = new HashMap<>(filesOf(example));
        files.put(file, rows.replace(';', '\n'));
        OutputFolder.at(folder).write(files);

        Invocation run = Invocation.of("solve @", folder);

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    private static Map<String, String> filesOf(String example) {
        return Instances.examples().stream()
                .filter(own -> own.name().equals(example))
                .findFirst()
                .orElseThrow()
                .files();
    }

    private static String mutated(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int place = random.nextInt(lines.size());
        switch (random.nextInt(9)) {
            case 0 -> lines.remove(place);
            case 1 -> lines.add(lines.get(place));
            case 2 -> Collections.swap(lines, place, random.nextInt(lines.size()));
            case 3 -> lines.subList(Math.max(1, place), lines.size()).clear();
            default -> {
                String separator = text.contains(";") ? ";" : ",";
                String[] cells = lines.get(place).split(separator, -1);
                String[] others = lines.get(random.nextInt(lines.size())).split(separator, -1);
                cells[random.nextInt(cells.length)] = random.nextInt(4) == 0
                        ? others[random.nextInt(others.length)]
                        : CELLS.get(random.nextInt(CELLS.size()));
                lines.set(place, String.join(separator, cells));
            }
        }
        return String.join("\n", lines);
    }
}

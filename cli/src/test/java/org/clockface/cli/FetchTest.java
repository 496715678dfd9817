package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clockface.cli.LibraryServer.publicFile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.instances.BestKnown;
import org.clockface.instances.Resources;
import org.clockface.model.testing.PublicData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every download here goes through {@link #fetch}, to a server of the test's own. */
@Timeout(120)
class FetchTest {

    private static final String RAILWAYS = "pesplib/set-01.tar.gz";
    private static final byte[] OTHER_NETWORK = "1 2 60\n1; 1; 2; 3; 4; 5\n".getBytes(StandardCharsets.UTF_8);

    @TempDir
    private Path folder;

    private LibraryServer server;
    private Path out;

    @BeforeEach
    void startServer() throws IOException {
        server = new LibraryServer();
        out = folder.resolve("sets/out");
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void anInstanceIsFoundByContentAfterABrokenDownloadAndIsNotFetchedTwice() throws IOException {
        byte[] instance = publicFile("pesplib/R1L1.txt");
        server.serveTar(RAILWAYS, Map.of("../first.dat", instance, "../../README", OTHER_NETWORK));
        server.breakOnce(RAILWAYS);

        Invocation first = fetch("pesplib --only R1L1,R1L2");

        assertThat(first.exitCode()).as(first.err()).isZero();
        assertThat(first.err()).contains("trying again", "the archives lack R1L2");
        assertThat(out.resolve("R1L1.txt")).hasBinaryContent(instance);
        assertThat(files()).containsExactly(out.resolve("R1L1.txt"));
        assertThat(fetch("pesplib --only R1L1").exitCode()).isZero();
        assertThat(server.requests).containsExactly(RAILWAYS, RAILWAYS);
    }

    @Test
    void aFailureLeavesNothingAndSaysWhatToDownloadByHand() throws IOException {
        server.serveTar(RAILWAYS, Map.of("set-01/R1L1.txt", OTHER_NETWORK));

        Invocation fetch = fetch("pesplib");

        assertThat(fetch.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(fetch.err())
                .contains(
                        "the content of R1L1 is not the published one",
                        server.address() + "/pesplib/set-03.tar.gz: the server answers 404",
                        "by hand");
        assertThat(files()).isEmpty();
    }

    @Test
    void tablesAreCheckedAndAUsersEditIsKept() throws IOException {
        Map<String, byte[]> tables = new HashMap<>();
        for (String table : List.of("Config.csv", "Events.csv", "Activities.csv", "OD.csv")) {
            tables.put("../../" + table, publicFile("timpasslib/toy_2/" + table));
        }
        server.serveZip("toy_2.zip", tables);
        server.serveZip("grid.zip", tables);

        assertThat(fetch("timpasslib --only toy_2,grid").err()).contains("1 of 2", "the content of grid is not");
        assertThat(files()).hasSize(4).allMatch(file -> file.getParent().equals(out.resolve("toy_2")));

        Path edited = Files.writeString(out.resolve("toy_2/OD.csv"), "1; 2; 3\n");
        assertThat(fetch("timpasslib --only toy_2").err()).contains("--force");
        assertThat(edited).hasContent("1; 2; 3");
        assertThat(fetch("timpasslib --only toy_2 --force").exitCode()).isZero();
        assertThat(edited).hasBinaryContent(tables.get("../../OD.csv"));
    }

    /** The other ten are opened and recognised in {@code PublicInstancesTest}. */
    @Test
    void theTwelveOtherInstancesOfPesplibHaveTheirPublishedValues() throws IOException {
        String listed = Resources.text(BestKnown.class, "best-known.csv");
        String published = Files.readString(PublicData.path("pesplib/best-known.csv"));

        assertThat(Files.readAllLines(PublicData.path("fingerprints.csv")).stream()
                        .skip(1))
                .hasSize(12)
                .allSatisfy(line -> {
                    String[] cells = line.split(",");
                    String value = published.split("\n" + cells[0] + ";")[1].split(";")[0];
                    assertThat(listed).contains(cells[1] + "," + cells[0] + ",periodic," + value + ",");
                });
    }

    private Invocation fetch(String arguments) {
        return Invocation.of("fetch " + arguments + " --from @ --out @", server.address(), out);
    }

    private List<Path> files() throws IOException {
        try (var tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile).toList();
        }
    }
}

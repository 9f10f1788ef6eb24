package org.calorix.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calorix.tests.Run;
import org.junit.jupiter.api.Test;

/** Writes docs/validation.md from real runs, and fails when the committed page differs. */
class ValidationPageTest {
  private static final Path PAGE = Run.ROOT.resolve("docs/validation.md");
  private static final String REWRITE =
      "mvn -q verify -pl tests -am -Dtest=ValidationPageTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dcalorix.rewrite=true";

  private static List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(new DoublePipeRig());
    sections.add(new DoublePipeTextbooks());
    sections.add(new ShellRig());
    sections.add(new BaffledShellTextbook());
    sections.add(new PackedTubeRig());
    sections.add(new PackedPlates());
    sections.add(new CoilsAndRibs());
    sections.add(new AceticAcidEvaporator());
    return sections;
  }

  @Test
  void thePageShowsWhatCalorixCalculatesToday() throws IOException {
    Page page = new Page().heading(1, "Validation");
    page.paragraph(
        """
        Calorix's predictions beside measurements and published examples, with the deviations as they
        are. No constant is fitted to these cases. A test calculates every figure of Calorix's on this
        page, and fails when the page is out of date. This command rewrites it:
        """);
    page.paragraph("    " + REWRITE);
    sections().forEach(section -> section.writeTo(page));
    if (Boolean.getBoolean("calorix.rewrite")) {
      Files.writeString(PAGE, page.toString());
    }
    assertThat(Files.readString(PAGE).lines())
        .as("docs/validation.md is stale. Rewrite it, and read the difference: %s", REWRITE)
        .containsExactlyElementsOf(page.toString().lines().toList());
  }
}

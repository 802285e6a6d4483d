package org.pcasedoclint.cli.integrations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.testing.Prerequisites;

/** Runs the shell steps of the jobs in docs/ci on shallow clones of a project that has one old fault. */
class CiJobsTest {
    private static final Path JOBS = Prerequisites.projectRoot().resolve("docs/ci");
    private static final String NO_COMMIT = "0".repeat(40);
    private static final String OLD_FAULT = "(pcase 1 (1 'old))";
    private static final String NEW_FAULT = "(pcase 2 (2 'new))";

    private Scratch root;
    private Scratch project;
    private String firstCommit;

    @BeforeEach
    void createProject(@TempDir Path folder) throws Exception {
        Prerequisites.program("git");
        root = new Scratch(folder).subfolder("root");
        project = root.subfolder("project");
        project.shell("git init -q -b main; printf '@node Top\\n@section pcase\\n' > a.texi; git add a.texi");
        firstCommit = commitFalseClaim(OLD_FAULT);
    }

    @Test
    void gitlabReportsOnlyWhatAPushBringsIn() throws Exception {
        commitFalseClaim(NEW_FAULT);
        project.shell("git commit -q --allow-empty -m later");
        Scratch clone = shallowClone();

        Scratch.Run job = runJob(
                clone,
                "gitlab-ci.yml",
                Map.of("CI_COMMIT_REF_NAME", "main", "CI_DEFAULT_BRANCH", "main", "CI_COMMIT_BEFORE_SHA", firstCommit));

        assertOnlyTheNewFault(job);
        assertTrue(clone.shell("cat pcase-doclint-reports/junit.xml").contains("type=\"error\""));
        assertTrue(clone.shell("cat pcase-doclint-reports/code-quality.json").contains("example-result"));
        assertTrue(clone.shell("cat pcase-doclint-reports/report.html").contains("<h1>1 error</h1>"));
    }

    @Test
    void githubComparesANewBranchWithTheDefaultOne() throws Exception {
        project.shell("git checkout -q -b topic");
        commitFalseClaim(NEW_FAULT);

        Scratch.Run job = runGithubJob("topic", NO_COMMIT);

        assertOnlyTheNewFault(job);
        assertTrue(job.output().contains("::error file=a.texi,line=9,"), job.output());
    }

    @Test
    void aHarmlessPushPasses() throws Exception {
        project.shell("printf '\\nMore text.\\n' >> a.texi; git commit -q -am more");
        Scratch.Run job = runGithubJob("main", firstCommit);
        assertEquals(0, job.status(), job.output());
    }

    @Test
    void onTheFirstPushEveryFindingCounts() throws Exception {
        Scratch.Run job = runGithubJob("main", NO_COMMIT);
        assertEquals(1, job.status(), job.output());
        assertTrue(job.output().contains(OLD_FAULT), job.output());
    }

    @Test
    void findsABaseFarBeyondTheShallowHistory() throws Exception {
        project.shell("for n in $(seq 110); do git commit -q --allow-empty -m $n; done");
        assertEquals(firstCommit, findBase(firstCommit));
    }

    @Test
    void passesOverACommitThatAForcedPushHasLost() throws Exception {
        project.shell("git checkout -q -b topic; git commit -q --allow-empty -m later");
        assertEquals(firstCommit, findBase("1".repeat(40) + " refs/heads/main"));
    }

    private static void assertOnlyTheNewFault(Scratch.Run job) {
        assertEquals(1, job.status(), job.output());
        assertTrue(job.output().contains(NEW_FAULT), job.output());
        assertFalse(job.output().contains(OLD_FAULT), job.output());
    }

    private String commitFalseClaim(String form) throws Exception {
        Files.writeString(
                project.folder().resolve("a.texi"),
                "\n@example\n" + form + " @result{} nil\n@end example\n",
                StandardOpenOption.APPEND);
        return project.shell("git commit -q -am claim; git rev-parse HEAD");
    }

    private Scratch shallowClone() throws Exception {
        root.shell("git clone -q --depth=1 \"file://$PWD/project\" clone; git -C clone checkout -q --detach");
        return root.subfolder("clone");
    }

    private String findBase(String candidates) throws Exception {
        return shallowClone().shell("'" + JOBS.resolve("find-base") + "' " + candidates + " 2>/dev/null");
    }

    private Scratch.Run runGithubJob(String branch, String before) throws Exception {
        String temporary = root.subfolder("runner").folder().toString();
        return runJob(
                shallowClone(),
                "github-actions.yml",
                Map.of(
                        "GITHUB_REF_NAME",
                        branch,
                        "DEFAULT_BRANCH",
                        "main",
                        "BEFORE",
                        before,
                        "RUNNER_TEMP",
                        temporary));
    }

    private Scratch.Run runJob(Scratch clone, String job, Map<String, String> serviceVariables) throws Exception {
        Scratch tool = root.subfolder("tool");
        tool.writeLauncher();
        Files.copy(
                JOBS.resolve("find-base"),
                tool.subfolder("docs/ci").folder().resolve("find-base"),
                StandardCopyOption.COPY_ATTRIBUTES);
        tool.shell("git init -q -b main; git add .; git commit -q -m tool");
        Map<String, String> variables = new HashMap<>(serviceVariables);
        variables.put("PCASE_DOCLINT_REPOSITORY", tool.folder().toString());
        return clone.shell(shellSteps(job), variables);
    }

    /** The text of the job's block scalars, which hold its shell steps and nothing else. */
    private static String shellSteps(String job) throws IOException {
        StringBuilder steps = new StringBuilder();
        int blockIndentation = Integer.MAX_VALUE;
        for (String line : Files.readAllLines(JOBS.resolve(job))) {
            int indentation = line.length() - line.stripLeading().length();
            if (indentation > blockIndentation) {
                steps.append(line).append('\n');
            } else {
                blockIndentation = line.endsWith(" |") ? indentation : Integer.MAX_VALUE;
            }
        }
        return steps.toString();
    }
}

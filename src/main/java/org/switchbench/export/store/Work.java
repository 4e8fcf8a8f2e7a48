package org.switchbench.export.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.figure.Differences;
import org.switchbench.figure.Run;
import org.switchbench.model.Analysis;
import org.switchbench.model.Question;
import org.switchbench.project.Project;
import org.switchbench.result.Progress;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;

/**
 * What has been computed for a project and is worth keeping.
 *
 * @param latest the last run of each analysis that is not repeated after every edit
 * @param shown the analysis whose run is in front
 * @param convergence the reports of the last optimisation
 */
@API(status = INTERNAL)
public record Work(
        List<KeptRun> pinned,
        List<KeptRun> latest,
        List<KeptStudy> studies,
        Analysis shown,
        List<Progress> convergence) {
    public static final Work NONE = new Work(List.of(), List.of(), List.of(), Analysis.SIMULATION, List.of());

    /** A run with the project that it answers. */
    @API(status = INTERNAL)
    public record KeptRun(Project project, Run run) {}

    /** A study with the project that it was made of. */
    @API(status = INTERNAL)
    public record KeptStudy(Project project, Study study) {
        /** Whether another project would give the same study. What a sweep or a branch varies may differ. */
        public boolean isOf(Project other) {
            String varied = "";
            String watched = "";
            Analysis analysis =
                    study instanceof ReformulationStudy && project.model().optimalControl() != null
                            ? Analysis.OPTIMUM
                            : Analysis.SIMULATION;
            if (study instanceof Sweep sweep) {
                varied = sweep.plan().name();
                watched = sweep.plan().quantity();
            } else if (study instanceof BranchStudy branch) {
                varied = branch.plan().name();
                watched = branch.plan().quantity();
                analysis = Analysis.ORBIT;
            }
            return isOf(other, analysis, varied, watched);
        }

        private boolean isOf(Project other, Analysis analysis, String varied, String watched) {
            return definition(project, watched).equals(definition(other, watched))
                    && Differences.among(List.of(
                                    Question.of(project.model(), analysis), Question.of(other.model(), analysis)))
                            .stream()
                            .allMatch(difference -> difference.isValue()
                                    && difference.path().segments().get(1).equals(varied));
        }

        /** What a measure of some name is, apart from the values of the parameters; nothing if there is none. */
        private static List<?> definition(Project project, String name) {
            return project.model().measures().stream()
                    .filter(measure -> measure.name().equals(name))
                    .flatMap(measure -> Stream.concat(
                            Stream.of(measure.kind(), measure.of().text()),
                            Stream.of(measure.from(), measure.to(), measure.target(), measure.band())
                                    .map(given ->
                                            given == null ? "" : given.formula().text())))
                    .toList();
        }
    }

    /** The run that was in front, if it was kept and still answers a project. */
    public Optional<Run> front(Project project) {
        Question question = Question.of(project.model(), shown);
        return Stream.concat(latest.stream(), pinned.stream())
                .map(KeptRun::run)
                .filter(run -> run.question().equals(question))
                .findFirst();
    }

    public boolean isEmpty() {
        return pinned.isEmpty() && latest.isEmpty() && studies.isEmpty();
    }
}

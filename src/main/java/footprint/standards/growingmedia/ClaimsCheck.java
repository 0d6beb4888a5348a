package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.ResultView;
import footprint.standards.api.Standard;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks what may be claimed of a result: comparisons (3.9), its validation (7), and whether that still holds (Appendix IV). */
record ClaimsCheck(Standard.Study study) {
    private static final int VALID_YEARS = 3;
    private static final double MOST_WORSE_CATEGORY = 0.1;
    private static final double MOST_WORSE_SCORE = 0.05;

    List<Finding> findings() {
        Finding validity = study.rows(ValidatedResult.class).stream()
                .findFirst()
                .map(this::validity)
                .orElse(
                        new Finding(
                                GrowingMediaRequirement.VALIDITY,
                                Verdict.NOT_CHECKED,
                                "It has no row in the validated-results table, so it is not known whether a validation has expired or the study needs an update."));
        Stream<Finding> comparison =
                study.rows(Mix.class).stream().flatMap(this::comparisons).min(Finding.WORST_FIRST).stream();

        return Stream.concat(Stream.of(validity, verification(validity)), comparison)
                .toList();
    }

    private Finding verification(Finding validity) {
        Requirement requirement = GrowingMediaRequirement.VERIFICATION;
        if (!StudyRow.isVerified(study.fact())) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "It needs a verifier and a validation-statement in the study table. Results and comparisons for third parties must be verified.");
        }
        return Finding.of(
                requirement,
                validity.verdict() != Verdict.FAIL,
                "The study table names a verifier and has a validation statement.",
                "Its validation statement no longer holds. " + validity.message());
    }

    /** A run reads no clock, so time is judged by the study's own dates. */
    private Finding validity(ValidatedResult validated) {
        Requirement requirement = GrowingMediaRequirement.VALIDITY;
        LocalDate expires = LocalDate.parse(validated.issued()).plusYears(VALID_YEARS);
        String published = study.fact().apply(StudyRow.Field.PUBLISHED);
        if (!published.isEmpty() && LocalDate.parse(published).isAfter(expires)
                || Stream.of(StudyRow.Field.REFERENCE_YEAR, StudyRow.Field.VALID_UNTIL)
                        .map(study.fact())
                        .anyMatch(year -> !year.isEmpty() && Integer.parseInt(year) > expires.getYear())) {
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "Its validation ends on %s, before the study's published, reference-year or valid-until. Have it validated again. See %s."
                            .formatted(expires, validated.cell("issued")));
        }
        if (!published.isEmpty()
                && LocalDate.parse(validated.issued())
                        .isAfter(LocalDate.parse(published).plusYears(VALID_YEARS))) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "Its validation is dated over three years after the study was published. Check both dates. See %s."
                            .formatted(validated.cell("issued")));
        }
        var worse = new ArrayList<String>();
        worsening("single_score", validated.singleScore(), study.result().singleScore(), MOST_WORSE_SCORE)
                .ifPresent(worse::add);
        validated
                .communicated()
                .forEach((category, then) -> worsening(
                                category.column(), then, study.result().total().get(category), MOST_WORSE_CATEGORY)
                        .ifPresent(worse::add));
        if (!worse.isEmpty()) {
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "The study must be updated, since results have worsened: %s. Accepted: 5%% for the single score, and 10%% for a category. See %s."
                            .formatted(Words.some(worse), validated.idCell()));
        }
        if (Double.isNaN(study.result().singleScore())) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "It cannot be compared with its validated results while its single score is unknown.");
        }
        return published.isEmpty()
                ? new Finding(
                        requirement,
                        Verdict.NOT_CHECKED,
                        "Its validation ends on %s. Give the report's date as published in the study table."
                                .formatted(expires))
                : new Finding(
                        requirement,
                        Verdict.PASS,
                        "No validated result has worsened beyond its limit, and the validation holds until %s."
                                .formatted(expires));
    }

    private static Optional<String> worsening(String column, double then, double now, double limit) {
        return now - then > (limit + 1e-9) * Math.abs(then)
                ? Optional.of("%s from %s to %s".formatted(column, Words.figure(then), Words.figure(now)))
                : Optional.empty();
    }

    private Stream<Finding> comparisons(Mix mix) {
        return mix.otherProducts().stream()
                .map(
                        name -> obstacle(mix, name)
                                .map(why -> new Finding(
                                        GrowingMediaRequirement.COMPARISONS,
                                        Verdict.FAIL,
                                        "It cannot be compared with '%s': %s. See %s."
                                                .formatted(name, why, mix.cell("compared_with"))))
                                .orElse(
                                        new Finding(
                                                GrowingMediaRequirement.COMPARISONS,
                                                Verdict.PASS,
                                                "What it is compared with has the same application and boundary. Show the single score and all categories, and publish a comparison only once it is verified.")));
    }

    private Optional<String> obstacle(Mix mix, String name) {
        ResultView.Other other = study.result().other(name).orElse(null);
        if (other == null) {
            return Optional.of("no product has that id");
        }
        Mix theirs = other.ruleRows().stream()
                .filter(Mix.class::isInstance)
                .map(Mix.class::cast)
                .findFirst()
                .orElse(null);
        if (theirs == null) {
            return Optional.of("that has no row in the mixes table");
        }
        if (other.product().id().equals(study.product().id())) {
            return Optional.of("that is the product itself");
        }
        if (!Statement.says(mix.application())) {
            return Optional.of("its own application is not stated");
        }
        if (other.product().isIntermediate() != study.product().isIntermediate()) {
            return Optional.of("one is sold to growers and the other to consumers, so only one counts its use");
        }
        if (!Words.key(theirs.application()).equals(Words.key(mix.application()))) {
            return Optional.of(
                    "its application is '%s', and not '%s'".formatted(theirs.application(), mix.application()));
        }
        if (Math.abs(litresOf(other.product()) / litresOf(study.product()) - 1) > 1e-9) {
            return Optional.of("their results are for different volumes; leave reference_amount blank");
        }
        return other.hasSingleScore() && !Double.isNaN(study.result().singleScore())
                ? Optional.empty()
                : Optional.of("both need a result in every category");
    }

    private static double litresOf(InputRow.Product product) {
        return product.referenceAmount() * DeclaredUnit.litres(product);
    }
}

//! Verdicts that a hasty reading of the paper gets wrong, each with the figures that decide it.

use crate::paper::REPORT;
use wint::audit::{Severity, Verdict};

macro_rules! verdicts {
    ($($name:ident: $id:literal is $verdict:ident, $figures:expr;)*) => {$(
        #[test]
        fn $name() {
            let claim = REPORT.claim($id).unwrap();
            assert_eq!(claim.verdict, Verdict::$verdict, "{claim:?}");
            let found = format!("{} {}", claim.computed, claim.note);
            for figure in $figures {
                assert!(found.contains(figure), "{figure}: {found}");
            }
        }
    )*};
}

verdicts! {
    the_introductions_bound_has_the_abstracts_scope:
        "accuracy-general" is Conditional, ["0.216% at {8,0}", "1.9025%", "HA's 7000%"];
    the_bound_is_missed_only_before_rounding:
        "accuracy-presented" is Conditional, ["0.216% at {8,0}", "0.1996%"];
    little_is_lost_in_the_rows_presented:
        "accuracy-small-loss" is Confirmed, ["0.216%"];
    the_saving_of_two_bits_ends_with_the_experiments:
        "two-bits-saving-above" is Confirmed, ["12.4% at 12 bits, 33.3% at 32 bits"];
    the_saving_of_three_bits_ends_with_the_experiments:
        "three-bits-saving-above" is Confirmed, ["15.2% at 16 bits, 50.1% at 32 bits"];
    four_bits_save_nothing_in_four_tables:
        "four-bits-saving" is Conditional, ["from 29 bits", "171% at 8", "101% at 12", "60.3% at 16", "14.4% at 24"];
    the_range_of_four_bits_is_said_of_wider_words:
        "four-bits-range" is Confirmed, ["2047.5", "1927.5"];
    the_recommendation_is_for_twelve_bits_and_up:
        "recommendation" is Confirmed, ["more range", "e = 3 from 13 bits", "e = 2 from 12 bits, e = 3 from 19 bits"];
    twos_complement_gets_its_bit_for_the_sign:
        "twos-complement-error" is Confirmed, ["0.0302", "0.0306"];
    taylors_excess_shows_in_the_tables_for_middling_mantissas:
        "taylor-less-accurate" is Confirmed, ["m from 8 to 28 and e ≥ 2"];
    a_hundred_times_fits_all_but_the_shortest_mantissas:
        "taylor-hundred-times" is Conditional, ["26 to 166", "but {4,4}, {5,3}, {6,2}, {7,1}."];
    five_terms_change_no_printed_digit_by_more_than_half:
        "five-terms" is Confirmed, ["0.040%"];
    the_turning_point_is_that_of_the_error:
        "asymptotic-series" is Confirmed, ["22 terms for n = 7, and 47"];
    twenty_terms_are_the_best_row_and_no_decline:
        "best-terms-for-m4" is Conditional, ["22 terms", "best row of table II is 20"];
    wint_has_an_exponent_and_so_has_duplicates:
        "fewer-values" is Confirmed, ["e from 1"];
    wint_has_an_exponent_and_so_its_range_grows:
        "more-exponent-more-range" is Confirmed, ["calls WINT"];
    stability_is_said_of_table_ii:
        "stable-above-seven-terms" is Confirmed, ["cell of the table"];
    the_wide_runs_are_for_the_authors_to_explain:
        "wide-all-four-methods" is NotCheckable, ["{43,5} would take 19 years"];
    the_bold_region_starts_at_two_places:
        "first-mantissa" is Conditional, ["mantissa 0"];
    the_speed_up_starts_at_nine_mantissa_bits:
        "speed-up" is Conditional, ["m ≥ 9"];
    some_rows_are_far_from_the_integer:
        "comparable-rows" is Conditional, ["{4,4} has 2.7", "{11,5} has 3.2"];
    the_least_argument_governs_the_series:
        "series-argument" is Conditional, ["22 terms", "n = 7"];
    the_first_sum_is_one_term_short:
        "terms-each" is Conditional, ["one fewer"];
    the_gain_rests_on_each_formats_own_range:
        "better-than-integer" is Conditional, ["{14,2} has 1.20", "{13,3} has 1.55"];
    many_is_more_than_a_few:
        "both-improve" is Confirmed, ["48 splits do, at 24 of the 25 widths"];
    an_average_over_the_range_is_a_fair_reading:
        "mre-is-average-cre" is Conditional, ["0.0943", "0.0306"];
    the_posit_formula_is_right_and_only_its_gloss_is_loose:
        "equation-3" is Conditional, ["the posit standard's", "would be 16"];
    a_generalisation_holds_more:
        "generalises-blocks" is Confirmed, ["832 pairs", "WINT 1600"];
    the_times_follow_the_mantissas_and_not_the_intervals:
        "mantissa-terms" is Confirmed, ["follow the count of mantissas", "33791", "3071", "0.1415 s and 0.1414 s"];
    the_section_of_the_recommendation_names_every_table:
        "recommendation" is Confirmed, ["all the tables", "At 8 bits no split"];
    the_last_term_of_equation_9_needs_an_assumption:
        "equation-9" is Refuted, ["2.31e-2", "V_N, never defined"];
}

/// The figures were computed again in Python, from the sums themselves.
#[test]
fn the_first_point_is_that_the_printed_sum_reverses_the_savings() {
    let first = &REPORT.findings[0];
    assert!(first.title.starts_with("The tables are right"), "{first:?}");
    assert_eq!(first.changes_conclusion, Some(false));
    for figures in [
        "{10,2} saves 12.4% over the integer in the tables, −0.29% by that equation, and −0.13%",
        "{13,3} these are 15.2%, −4.6% and −4.5%",
        "start at 13 and 17 bits. At 32 bits they stand",
    ] {
        assert!(first.evidence.contains(figures), "{first:?}");
    }
}

#[test]
fn only_what_misleads_a_reader_is_major() {
    let major = REPORT
        .findings
        .iter()
        .filter(|finding| finding.severity == Severity::Major);
    assert_eq!(
        Vec::from_iter(major.map(|finding| finding.id)),
        [
            "printed-sums",
            "own-range",
            "taylor-cost",
            "wrong-term-cells"
        ]
    );
    assert_eq!(REPORT.questions.len(), 1);
}

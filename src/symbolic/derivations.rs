// The files of `proofs/derivations`, each under its equation. Every equation has a row, in order.
// The library embeds them and `tests/identities` makes a test of each, both from this one list.
derivations! {
    eq01:;
    eq02:;
    eq03:;
    eq04: distinct_values;
    eq05: maximum;
    eq06: nearer_end_below, nearer_end_above;
    eq07: relative_error_peak, relative_error_bound;
    eq08: rising_half, falling_half, cre_closed_form, first_interval, cre_scaling;
    eq09: equation_9_corrected, equation_9_difference, cre_sum;
    eq10: triangle_area;
    eq11: triangle, triangle_shortfall, triangle_below_cre, triangle_within_two_percent;
    eq12: equation_12_corrected, equation_12_difference;
    eq13: geometric_sum, double_sum_factors, equation_13_corrected, equation_13_difference;
    eq14: taylor_remainder, taylor_ratio, taylor_segment_bound;
    eq15: taylor_six_terms;
    eq16: taylor_power_sums, power_sum_1, power_sum_2, power_sum_3, power_sum_4, power_sum_5,
        power_sum_6, power_sum_7, power_sum_8, power_sum_9;
    eq17: harmonic_above_logarithm, harmonic_unbounded;
    eq18: harmonic_number;
    eq19: euler_maclaurin_step, euler_maclaurin, euler_maclaurin_bound;
    eq20: odd_reciprocals;
    eq21: odd_harmonic_split;
    eq22: odd_harmonic_sum;
    eq23: half_integer_harmonic;
}

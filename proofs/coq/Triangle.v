(* How far the triangle falls short of the true CRE. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Values RelativeError FiniteSum Series.

Lemma area_centred a b : 0 < a < b ->
  area a b = (a + b) / 2 * centred_area ((b - a) / (a + b)).
Proof.
  intros. unfold area, centred_area.
  replace (1 + _) with (b / ((a + b) / 2)) by (field; lra).
  replace (1 - _) with (a / ((a + b) / 2)) by (field; lra).
  rewrite !(ln_div _ ((a + b) / 2)), (ln_div _ a) by lra. field. lra.
Qed.

Theorem triangle_below_cre : Statements.triangle_below_cre.
Proof.
  intros m e a b adjacent. rewrite triangle_closed_form, CRE_area by easy.
  destruct (neighbours_order m e a b adjacent) as [[Ha | <-] order].
  - rewrite area_centred by easy. set (x := (b - a) / (a + b)).
    replace (triangle_area a b) with ((a + b) / 2 * x^2)
      by (unfold x, triangle_area; field; lra).
    assert (0 < x < 1) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra).
    pose proof (centred_area_lower x). pose proof (pow_lt x 4).
    apply Rmult_lt_compat_l; lra.
  - unfold area. replace (b / ((0 + b) / 2)) with 2 by (field; lra).
    replace (triangle_area 0 b) with (b / 2) by (unfold triangle_area; field; lra).
    pose proof ln_2_bounds. nra.
Qed.

(* The largest relative error on [n, n + 1]. *)
Definition peak (n : nat) : R := 1 / (2 * n + 1).

Section Mantissa.
Variable n : nat.
Hypothesis Hn : (1 <= n)%nat.
Let n_at_least_one := proj2 (at_least_one n) Hn.

Lemma peak_range : 0 < peak n <= 1/3.
Proof. split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; lra. Qed.

Lemma peak_powers : 0 < peak n^5 <= peak n^3 / 9 /\ peak n^3 <= peak n / 9.
Proof.
  pose proof peak_range. assert (0 < peak n^2 <= 1/9) by nra.
  assert (0 < peak n^3 <= peak n / 9) by nra. nra.
Qed.

Lemma c_TA_peak : c_TA n = peak n / 2.
Proof. rewrite c_TA_positive_index by easy. unfold peak. field. lra. Qed.

Lemma c_IM_series :
  peak n / 2 + peak n^3 / 12 <= c_IM n <= peak n / 2 + peak n^3 / 12 + 3/80 * peak n^5.
Proof.
  pose proof peak_range.
  assert (centred_area (peak n) = 2 * peak n * c_IM n).
  { rewrite c_IM_area, area_centred by lra.
    replace ((n + 1 - n) / (n + (n + 1))) with (peak n) by (unfold peak; field; lra).
    unfold peak. field. lra. }
  pose proof (centred_area_lower (peak n)). pose proof (centred_area_upper (peak n)).
  split; apply (Rmult_le_reg_l (peak n)); lra.
Qed.

Lemma c_IM_small : 0 < c_IM n <= 0.51 * peak n.
Proof. pose proof c_IM_series. pose proof peak_powers. lra. Qed.
End Mantissa.

Lemma c_TA_close n : 0 < c_IM n /\ 0.9805 * c_IM n <= c_TA n <= c_IM n.
Proof.
  destruct n as [|n]; [pose proof ln_2_bounds; cbn; lra |].
  assert (Hn : (1 <= S n)%nat) by lia. rewrite c_TA_peak by easy.
  pose proof (c_IM_series _ Hn). pose proof (peak_powers _ Hn). lra.
Qed.

Lemma interval_triangle_close m k :
  0 < interval_area m k /\
  0.98 * interval_area m k <= interval_triangle m k <= interval_area m k.
Proof.
  destruct (index_cases m k) as [low | (j & i & Hi & ->)].
  - destruct (low_interval m k low) as [-> ->]. pose proof (c_TA_close k). lra.
  - destruct (high_interval m j i Hi) as [-> ->].
    pose proof (c_TA_close (h m + i)). pose proof (power_positive j). nra.
Qed.

Theorem triangle_within_two_percent : Statements.triangle_within_two_percent.
Proof.
  intros m e Hm%at_least_one. rewrite MRE_by_interval, TA_by_interval by easy.
  pose proof (N_at_least_two m e). replace (N m e - 1)%nat with (S (N m e - 2)) by lia.
  assert (sums : forall n,
    let exact := sum_first (S n) (interval_area m) in
    0 < exact /\ 0.98 * exact <= sum_first (S n) (interval_triangle m) <= exact).
  { induction n as [|n IH]; cbn [sum_first] in *.
    - pose proof (interval_triangle_close m 0). lra.
    - pose proof (interval_triangle_close m (S n)). lra. }
  specialize (sums (N m e - 2)%nat). cbv zeta in sums.
  pose proof (Rinv_0_lt_compat _ (V_max_positive m e Hm)). unfold Rdiv. nra.
Qed.

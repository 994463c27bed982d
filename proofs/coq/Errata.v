(* Where the paper's statements fail. *)

From Coq Require Import QArith Qreals Reals Lia Lra.
From Wint Require Import Statements Sums FiniteSum Series Triangle Growth Values RelativeError
  Harmonic Fractions Enclosures Evaluate Methods Comparison.
Open Scope R_scope.

(** * The 8-bit integer, by estimates *)

Lemma MRE_8_0 : 2.06 < 255 * MRE 8 0 < 2.09.
Proof.
  rewrite MRE_integer by lia. pose proof (total_power 8) as bounds. simpl INR in bounds.
  pose proof (last_term_small 8 8 ltac:(lia)). pose proof ln_2_bounds. lra.
Qed.

(* For an integer, equation 13 is the triangles of the mantissas 1 to 2^K - 1. *)
Lemma equation_13_integer K : (1 <= K)%nat ->
  equation_13 K 0 = (sum_first (2^K) c_TA - ln 2) / (2^K - 1).
Proof.
  intros HK. rewrite <- double_sum_factors by now apply at_least_one.
  pose proof (nat_power_positive K). unfold equation_12, V_max.
  rewrite (sum_from_zero _ 1) by easy. cbn [sum_first Nat.eqb].
  replace (2^K)%nat with (S (2^K - 1)) at 2 by lia.
  unfold sum. rewrite sum_first_head, Nat.add_sub.
  rewrite (sum_first_ext _ _ (fun k => c_TA (S k))).
  - change (c_TA 0) with (ln 2). simpl pow. rewrite Rmult_1_r. lra.
  - intros k _. rewrite c_TA_positive_index by lia. change (1 + k)%nat with (S k).
    pose proof (pos_INR (S k)). field. lra.
Qed.

Theorem erratum_equation_13 : Statements.erratum_equation_13.
Proof.
  unfold erratum_equation_13. rewrite equation_13_integer by lia.
  assert (sum_first (2^8) c_TA <= total (2^8)) by (apply sum_first_le; intros; apply c_TA_close).
  pose proof (total_power 8) as bounds. simpl INR in bounds.
  pose proof MRE_8_0. pose proof ln_2_bounds. lra.
Qed.

(* The first six triangles alone fall short by enough. *)
Lemma shortfall n : (7 <= n)%nat -> 0.0042 < sum_first n c_IM - sum_first n c_TA.
Proof.
  induction 1 as [|n _ IH]; [| pose proof (c_TA_close n); simpl; lra].
  assert (term : forall k, c_TA (S k) + peak (S k)^3 / 12 <= c_IM (S k)).
  { intros. rewrite c_TA_peak by lia. apply c_IM_series. lia. }
  generalize (term 0%nat) (term 1%nat) (term 2%nat) (term 3%nat) (term 4%nat) (term 5%nat).
  unfold peak. cbn [sum_first INR]. change (c_IM 0) with (c_TA 0). lra.
Qed.

Theorem erratum_accuracy : Statements.erratum_accuracy.
Proof.
  unfold erratum_accuracy. pose proof MRE_8_0.
  enough (0.0042 < 255 * (MRE 8 0 - TA 8 0)) by lra.
  rewrite MRE_by_mantissa, TA_by_mantissa, !finite_sum_integer by lia.
  replace (V_max 8 0) with 255 by (unfold V_max; simpl; lra).
  pose proof (shortfall 255 ltac:(lia)).
  assert (last : forall c, sum_first (2^8) c - c (2^8 - 1)%nat = sum_first 255 c).
  { intros. change (sum_first 255 c + c 255%nat - c 255%nat = sum_first 255 c). lra. }
  rewrite !last. lra.
Qed.

(** * The abstract's thresholds, by enclosures *)

(* Equation 13 times V_max, for k + 1 mantissa bits. *)
Definition printed_total (k e : nat) : enclosure :=
  triangle_sum_at k - exactly (1 / 2)
  + (power 2 (2^e) - 1) * (triangle_sum_at (S k) - triangle_sum_at k).

Lemma half_integers_below k : Σ i from 1 to 2^k - 1, 1 / (i + 1/2) = 4 * triangle_sum (2^k) - 2.
Proof.
  pose proof (nat_power_positive k). rewrite half_integers_are_triangles.
  replace (S (2^k - 1)) with (2^k)%nat by lia. rewrite triangles_after_ln_2. lra.
Qed.

Lemma printed_total_correct k e : is_total k e (printed_total k e) (equation_13 (S k) e).
Proof.
  eexists. split; [unfold printed_total; enclose; reflexivity |].
  pose proof (nat_power_positive k). pose proof (nat_power_positive (S k)).
  pose proof (half_integers_below k) as lower. pose proof (half_integers_below (S k)) as all.
  unfold equation_13. replace (S k - 1)%nat with k by lia. rewrite lower.
  rewrite (sum_as_difference _ _ (2^k)) in lower by lia.
  rewrite (sum_as_difference _ _ (2^S k)) in all by lia.
  rewrite (sum_as_difference _ _ (2^S k)) by (simpl; lia).
  pose proof (V_max_positive (S k) e ltac:(lia)).
  replace (sum_first (2^S k) _ - _) with (4 * (triangle_sum (2^S k) - triangle_sum (2^k))) by lra.
  field. lra.
Qed.

Lemma totals_below k e l f i j x y : is_total k e i x -> is_total l f j y ->
  below (times ((power 2 (S l) - 1) * power 2 (2^f - 1)) i)
        (times ((power 2 (S k) - 1) * power 2 (2^e - 1)) j) = true -> x < y.
Proof.
  intros (p & ? & ->) (r & ? & ->) decided. apply fraction_lt; [apply V_max_positive; lia.. |].
  apply (below_correct _ _ _ _ decided); enclose; unfold V_max; ring.
Qed.

Theorem erratum_savings : Statements.erratum_savings.
Proof.
  repeat split.
  - apply (two_exponent_bits_win 12%nat). simpl. lra.
  - apply (totals_below _ _ _ _ _ _ _ _ (printed_total_correct 11 0) (printed_total_correct 9 2)).
    now vm_compute.
  - apply (three_exponent_bits_win 16%nat). simpl. lra.
  - apply (totals_below _ _ _ _ _ _ _ _ (printed_total_correct 15 0) (printed_total_correct 12 3)).
    now vm_compute.
Qed.

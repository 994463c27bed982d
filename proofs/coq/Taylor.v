(* TSA: how close it is to TA, and the sum over a segment in closed form. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Values FiniteSum Series Triangle Bernoulli.

Lemma taylor_remainder terms a x : 0 < a -> 0 < x ->
  1 / x - taylor terms a x = (1 - x / a)^terms / x.
Proof.
  intros. unfold taylor. induction terms as [|n IH]; cbn [sum_first pow]; [lra |].
  replace ((-1)^n * (x - a)^n) with ((1 - x / a)^n * a^n)
    by (rewrite <- !Rpow_mult_distr; f_equal; field; lra).
  unfold Rminus at 1. rewrite Ropp_plus_distr, <- Rplus_assoc. unfold Rminus at 1 in IH.
  rewrite IH, pow_add. pose proof (pow_lt a n). field. lra.
Qed.

Theorem taylor_series : Statements.taylor_series.
Proof.
  intros a x near. assert (0 < a /\ 0 < x < 2 * a) as [Ha [Hx ?]] by (split_Rabs; lra).
  split; [| auto using taylor_remainder]. apply is_lim_seq_Reals.
  apply (is_lim_seq_ext (fun n => 1 / x - (1 - x / a)^n * / x)).
  { intros n. pose proof (taylor_remainder n a x Ha Hx). lra. }
  replace (Finite (1 / x)) with (Finite (1 / x - 0 * / x)) by (f_equal; ring).
  apply is_lim_seq_minus', is_lim_seq_mult'; try apply is_lim_seq_const. apply is_lim_seq_geom.
  assert (0 < x / a < 2) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra).
  split_Rabs; lra.
Qed.

Definition taylor_share (terms n : nat) : R := taylor terms (3/2 * 2^Nat.log2 n) (n + 1/2) / 4.

(* On a segment, |x - a| is at most a/3. *)
Lemma taylor_share_close terms n : (0 < n)%nat ->
  Rabs (taylor_share terms n - c_TA n) <= / 3^terms * c_TA n.
Proof.
  intros Hn. destruct (Nat.log2_spec n Hn) as [low%le_INR high%le_INR].
  rewrite INR_power_of_two in low, high. rewrite S_INR in high. cbn [pow] in high.
  pose proof (power_positive (Nat.log2 n)).
  unfold taylor_share. set (a := 3/2 * _). set (x := n + 1/2).
  assert (0 < a /\ 2/3 * a <= x <= 4/3 * a) by (unfold a, x; lra).
  replace (c_TA n) with (1 / x / 4) by (rewrite c_TA_positive_index by easy; unfold x; field; lra).
  pose proof (taylor_remainder terms a x ltac:(lra) ltac:(lra)).
  assert (0 < 1 / x) by (apply Rdiv_lt_0_compat; lra).
  replace (_ - _) with (- (1 - x / a)^terms * (1 / x / 4)) by lra.
  rewrite Rabs_mult, Rabs_Ropp, (Rabs_pos_eq (_ / 4)), <- pow_inv, <- RPow_abs by lra.
  apply Rmult_le_compat_r; [lra |]. apply pow_incr. split; [apply Rabs_pos |].
  assert (2/3 <= x / a <= 4/3) by (split; [apply (Rle_div_r _ x a) | apply (Rle_div_l x _ a)]; lra).
  split_Rabs; lra.
Qed.

Lemma c_TSA_close terms m n : Rabs (c_TSA terms m n - c_TA n) <= / 3^terms * c_TA n.
Proof.
  unfold c_TSA. destruct (_ || _)%bool eqn:plain.
  - rewrite Rminus_eq_0, Rabs_R0. pose proof (c_TA_close n).
    apply Rmult_le_pos; [left; apply Rinv_0_lt_compat, pow_lt |]; lra.
  - apply taylor_share_close. now destruct n; [| lia].
Qed.

Theorem tsa_close_to_ta : Statements.tsa_close_to_ta.
Proof.
  intros m e Hm%at_least_one.
  assert (close : forall terms, Rabs (TSA terms m e - TA m e) <= TA m e / 3^terms).
  { intros terms. unfold TSA. rewrite TA_by_mantissa by easy.
    pose proof (Rinv_0_lt_compat _ (V_max_positive m e Hm)).
    assert (each := fun n => proj1 (Rabs_le_between' _ _ _) (c_TSA_close terms m n)).
    pose proof (finite_sum_le m e (1 - / 3^terms) c_TA 1 (c_TSA terms m)
                  ltac:(intros n; specialize (each n); lra)).
    pose proof (finite_sum_le m e 1 (c_TSA terms m) (1 + / 3^terms) c_TA
                  ltac:(intros n; specialize (each n); lra)).
    apply Rabs_le. unfold Rdiv. nra. }
  split; [easy |]. specialize (close 10%nat).
  pose proof (Rabs_pos (TSA 10 m e - TA m e)). lra.
Qed.

(** * Equation 16 *)

Lemma power_sum j x n :
  sum_first n (fun i => (x + i)^j) = fact j * (P (S j) (x + n) - P (S j) x).
Proof.
  induction n as [|n IH]; cbn [sum_first]; [change (INR 0) with 0; rewrite Rplus_0_r; ring |].
  pose proof (P_difference j (x + n)) as step. apply (Rplus_eq_compat_r (P (S j) (x + n))) in step.
  ring_simplify in step. rewrite IH, S_INR, <- Rplus_assoc, step.
  unfold monomial. field. apply INR_fact_neq_0.
Qed.

(* The shares of the [length] mantissas from [length] on. *)
Definition segment (terms : nat) (length : R) : R :=
  sum_first terms (fun j =>
    (-1)^j / (3/2 * length)^(j + 1) / (4 * S j)
    * (B_polynomial (S j) ((1 + length) / 2) - B_polynomial (S j) ((1 - length) / 2))).

Lemma segment_sum terms k :
  sum_first (2^k) (fun i => taylor_share terms (2^k + i)) = segment terms (2^k).
Proof.
  rewrite (sum_first_ext _ _ (fun i => / 4 * taylor terms (3/2 * 2^k) (2^k + i + 1/2))).
  2: { intros i Hi. unfold taylor_share.
       rewrite (Nat.log2_unique _ k), plus_INR, INR_power_of_two by (simpl; lia). lra. }
  rewrite sum_first_scale. unfold taylor, segment.
  induction terms as [|j IH]; cbn [sum_first]; [induction (2^k)%nat; simpl; lra |].
  rewrite sum_first_plus, Rmult_plus_distr_l, IH. f_equal.
  rewrite (sum_first_ext _ _ (fun i => (-1)^j / (3/2 * 2^k)^(j + 1) * ((1 - 2^k) / 2 + i)^j)).
  2: { intros i _. replace (_ - 3/2 * _) with ((1 - 2^k) / 2 + i) by lra. lra. }
  rewrite sum_first_scale, power_sum, !P_polynomial, INR_power_of_two, fact_next.
  replace (_ + 2^k) with ((1 + 2^k) / 2) by lra. generalize ((-1)^j / (3/2 * 2^k)^(j + 1)).
  intros. field. now apply not_0_INR.
Qed.

(* The sum of the shares below 2^k, with ln 2 for the first. *)
Definition segments (terms k : nat) : R := ln 2 + sum_first k (fun i => segment terms (2^i)).

Lemma TSA_by_segments terms k e :
  let last := (2^S k - 1)%nat in
  finite_sum (S k) e (c_TSA terms (S k)) =
  from_totals e (segments terms k) (segments terms (S k) - taylor_share terms last + c_TA last)
              (c_TA last).
Proof.
  intros last. set (share n := if n =? 0 then ln 2 else taylor_share terms n).
  assert (all : forall i, sum_first (2^i) share = segments terms i).
  { unfold segments. induction i as [|i IH]; [cbn; ring |].
    replace (2^S i)%nat with (2^i + 2^i)%nat by (simpl; lia). cbn [sum_first].
    rewrite sum_first_split, IH, <- segment_sum, Rplus_assoc. do 2 f_equal.
    apply sum_first_ext. intros n _. pose proof (nat_power_positive i).
    unfold share. now rewrite (proj2 (Nat.eqb_neq _ _)) by lia. }
  assert (same : forall n, (n <= last)%nat -> sum_first n (c_TSA terms (S k)) = sum_first n share).
  { intros n Hn. apply sum_first_ext. intros i Hi. unfold c_TSA. fold last.
    rewrite (proj2 (Nat.eqb_neq i last)) by lia. now destruct i. }
  assert (plain : c_TSA terms (S k) last = c_TA last).
  { unfold c_TSA. now rewrite Nat.eqb_refl, Bool.orb_true_r. }
  assert (count : (2^S k = S last /\ 0 < 2^k <= last)%nat).
  { pose proof (nat_power_positive k). unfold last. simpl. lia. }
  rewrite finite_sum_from_totals, <- !all. fold last. rewrite (proj1 count). cbn [sum_first].
  rewrite !same, plain by lia. f_equal. unfold share at 3.
  rewrite (proj2 (Nat.eqb_neq _ _)) by lia. ring.
Qed.

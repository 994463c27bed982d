(* The two convergent series that the library uses: the logarithm and the last interval. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Calculus.

Lemma series_at_0 c p : series c 0 p = 0.
Proof. induction p as [|p IH]; [easy |]. rewrite series_last, IH. simpl. ring. Qed.

(* Integrates the bounds 0 ≤ f'(t) ≤ c t^k. *)
Lemma integrated_bounds (f f' : R -> R) c k u : 0 <= u -> f 0 = 0 ->
  (forall t, 0 <= t <= u -> is_derive f t (f' t)) ->
  (forall t, 0 <= t <= u -> 0 <= f' t <= c * t^k) ->
  0 <= f u <= c / S k * u^S k.
Proof.
  intros [Hu | <-] start slope bounds; [| simpl pow; lra].
  destruct (mean_value f f' 0 u Hu slope) as (s & rise & Hs).
  destruct (mean_value (fun t => c / S k * t^S k - f t) (fun t => c * t^k - f' t) 0 u Hu)
    as (t & gap & Ht).
  - intros t Ht. remember (S k) as n. differentiate. subst n. cbn [pred].
    field. now apply not_0_INR.
  - rewrite (pow_i (S k)) in gap by lia.
    pose proof (bounds s ltac:(lra)). pose proof (bounds t ltac:(lra)). nra.
Qed.

Definition logarithm_rest (p : nat) (u : R) : R := - ln (1 - u) - series logarithm_coefficient u p.

Lemma logarithm_rest_derivative p u : u < 1 -> is_derive (logarithm_rest p) u (u^p / (1 - u)).
Proof.
  intros Hu. induction p as [|p IH].
  - apply (is_derive_ext (fun t => - ln (1 - t) - 0)); [easy |]. auto_derive; [lra | field; lra].
  - apply (is_derive_ext (fun t => logarithm_rest p t - 1 / S p * t^S p)).
    { intros. unfold logarithm_rest. rewrite series_last. unfold logarithm_coefficient. lra. }
    remember (S p) as n. differentiate. subst n. cbn [pred pow].
    field. split; [lra | now apply not_0_INR].
Qed.

Lemma logarithm_rest_bounds p u : 0 <= u <= 1/2 -> 0 <= logarithm_rest p u <= 2 / S p * u^S p.
Proof.
  intros Hu. apply (integrated_bounds _ (fun t => t^p / (1 - t))); [easy | | |].
  - unfold logarithm_rest. rewrite series_at_0, Rminus_0_r, Rminus_0_r, ln_1. ring.
  - intros. apply logarithm_rest_derivative. lra.
  - intros t Ht. pose proof (pow_le t p ltac:(easy)).
    split; [apply Rdiv_le_0_compat | apply Rle_div_l]; nra.
Qed.

Theorem logarithm_series : Statements.logarithm_series.
Proof.
  intros u Hu p. pose proof (logarithm_rest_bounds p u Hu) as bounds.
  rewrite Nat.add_1_r. fold (logarithm_rest p u). unfold logarithm_coefficient.
  split_Rabs; lra.
Qed.

(* The integral of [logarithm_rest] from 0. *)
Fixpoint integrated_rest (p : nat) (u : R) : R :=
  match p with
  | O => (1 - u) * ln (1 - u) + u
  | S k => integrated_rest k u - / (p * S p) * u^S p
  end.

Lemma integrated_rest_derivative p u : u < 1 ->
  is_derive (integrated_rest p) u (logarithm_rest p u).
Proof.
  intros Hu. unfold logarithm_rest. induction p as [|p IH]; cbn [integrated_rest].
  - rewrite series_empty. auto_derive; [lra | unfold Rminus; field; lra].
  - rewrite series_last. unfold logarithm_coefficient at 2. remember (S (S p)) as n.
    remember (S p) as k. differentiate. subst. cbn [pred].
    field. split; now apply not_0_INR.
Qed.

Lemma integrated_rest_bounds p u : 0 <= u <= 1/2 ->
  0 <= integrated_rest p u <= 2 / S p / S (S p) * u^S (S p).
Proof.
  intros Hu. apply (integrated_bounds _ (logarithm_rest p)); [easy | | |].
  - induction p as [|p IH]; cbn [integrated_rest pow]; [rewrite Rminus_0_r, ln_1 |]; lra.
  - intros. apply integrated_rest_derivative. lra.
  - intros. apply logarithm_rest_bounds. lra.
Qed.

Lemma last_interval_rest (n : nat) p : 2 <= n ->
  c_IM (n - 1) - series last_interval_coefficient (1 / n) p =
  n * (integrated_rest p (1 / n) - 2 * integrated_rest p (1 / n / 2)).
Proof.
  intros Hn. pose proof (at_least _ _ Hn). induction p as [|p IH]; cbn [integrated_rest].
  - unfold c_IM. rewrite series_empty, (proj2 (Nat.eqb_neq _ _)), minus_INR by lia.
    change (INR 1) with 1. replace (n - 1 + 1) with (INR n) by ring.
    replace (1 - 1 / n / 2) with ((n - 1 + 1/2) / n) by (field; lra).
    replace (1 - 1 / n) with ((n - 1) / n) by (field; lra).
    rewrite !ln_div by lra. field. lra.
  - rewrite series_last. unfold Rminus at 1. rewrite Ropp_plus_distr, <- Rplus_assoc.
    unfold Rminus at 1 in IH. rewrite IH. unfold last_interval_coefficient.
    set (u := 1 / n). unfold Rdiv. rewrite Rpow_mult_distr, pow_inv, (S_INR (S p)).
    cbn [pow].
    pose proof (pos_INR p). pose proof (power_positive p). rewrite S_INR.
    subst u. field. lra.
Qed.

Theorem last_interval_series : Statements.last_interval_series.
Proof.
  intros n Hn p. rewrite last_interval_rest, Nat.add_1_r by easy.
  assert (Hu : 0 < 1 / n <= 1/2) by (split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; lra).
  pose proof (pos_INR p). set (x := (1 / n)^S p / (S p * (S p + 1))).
  assert (0 < x) by (apply Rdiv_lt_0_compat; [now apply pow_lt | rewrite S_INR; nra]).
  assert (half : 0 < / 2^S p <= 1/2).
  { assert (1 <= 2^p) by (apply pow_R1_Rle; lra). replace (1/2) with (/ 2) by lra. cbn [pow].
    split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra. }
  assert (first : 0 <= integrated_rest p (1 / n) <= 2 * x / n).
  { replace (2 * x / n) with (2 / S p / S (S p) * (1 / n)^S (S p));
      [apply integrated_rest_bounds; lra |].
    unfold x. rewrite !S_INR. cbn [pow]. field. lra. }
  assert (second : 0 <= integrated_rest p (1 / n / 2) <= / 2^S p * x / n).
  { replace (_ * x / n) with (2 / S p / S (S p) * (1 / n * / 2)^S (S p));
      [apply integrated_rest_bounds; lra |].
    unfold x. rewrite Rpow_mult_distr, pow_inv, !S_INR. cbn [pow].
    pose proof (power_positive p). field. lra. }
  destruct first as [? first%Rle_div_r], second as [? second%Rle_div_r]; [| lra..].
  replace (last_interval_coefficient _ * _) with ((1 - / 2^S p) * x)
    by (unfold last_interval_coefficient, x, Rdiv; ring).
  rewrite (Rabs_pos_eq (_ * x)) by nra. apply Rabs_le. nra.
Qed.

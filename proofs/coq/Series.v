(* Truncated power series that bound two functions of the logarithm. Every
   numerical estimate in these proofs comes from them. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.

Definition log_ratio (x : R) : R := ln (1 + x) - ln (1 - x).

(* The CRE of [1 - x, 1 + x]. Its derivative is [log_ratio]. *)
Definition centred_area (x : R) : R := (1 + x) * ln (1 + x) + (1 - x) * ln (1 - x).

Lemma le_by_slope (f g slope : R -> R) x : 0 <= x -> f 0 = g 0 ->
  (forall t, 0 <= t <= x -> is_derive (fun t => g t - f t) t (slope t)) ->
  (forall t, 0 <= t <= x -> 0 <= slope t) -> f x <= g x.
Proof.
  intros [Hx | <-] start derivative rising; [| lra].
  destruct (MVT_cor2 (fun t => g t - f t) slope 0 x Hx) as (t & mean & Ht).
  - intros. now apply is_derive_Reals, derivative.
  - specialize (rising t). nra.
Qed.

Ltac compare_by slope :=
  match goal with x : R |- _ =>
    match goal with |- ?f <= ?g =>
      match eval pattern x in f with ?f _ =>
        match eval pattern x in g with ?g _ => apply (le_by_slope f g slope x) end
      end
    end
  end;
  [ lra
  | unfold centred_area, log_ratio; rewrite Rplus_0_r, Rminus_0_r, ln_1; lra
  | intros t Ht; unfold centred_area, log_ratio; auto_derive;
    [repeat split; lra | unfold Rminus; field; repeat split; nra]
  | intros t Ht ].

Lemma log_ratio_lower x : 0 <= x < 1 -> 2 * x + 2/3 * x^3 <= log_ratio x.
Proof.
  intros. compare_by (fun t => 2 * t^4 / (1 - t^2)).
  apply Rdiv_le_0_compat; nra.
Qed.

Lemma log_ratio_upper x : 0 <= x <= 1/3 -> log_ratio x <= 2 * x + 2/3 * x^3 + 9/20 * x^5.
Proof.
  intros. compare_by (fun t => t^4 * (1 - 9 * t^2) / (4 * (1 - t^2))).
  apply Rdiv_le_0_compat; [apply Rmult_le_pos |]; nra.
Qed.

Lemma centred_area_lower x : 0 <= x < 1 -> x^2 + x^4 / 6 <= centred_area x.
Proof.
  intros. compare_by (fun t => log_ratio t - (2 * t + 2/3 * t^3)).
  pose proof (log_ratio_lower t). lra.
Qed.

Lemma centred_area_upper x : 0 <= x <= 1/3 -> centred_area x <= x^2 + x^4 / 6 + 3/40 * x^6.
Proof.
  intros. compare_by (fun t => 2 * t + 2/3 * t^3 + 9/20 * t^5 - log_ratio t).
  pose proof (log_ratio_upper t). lra.
Qed.

Lemma log_ratio_step n : 0 < n -> log_ratio (1 / (2 * n + 1)) = ln (n + 1) - ln n.
Proof.
  intros. unfold log_ratio.
  replace (1 + _) with ((n + 1) / (n + 1/2)) by (field; lra).
  replace (1 - _) with (n / (n + 1/2)) by (field; lra).
  rewrite !ln_div by lra. ring.
Qed.

Lemma ln_2_bounds : 0.691 < ln 2 < 0.694.
Proof.
  pose proof (log_ratio_step 1 Rlt_0_1) as step. rewrite ln_1 in step.
  replace (2 * 1 + 1) with 3 in step by lra. replace (1 + 1) with 2 in step by lra.
  pose proof (log_ratio_lower (1/3)). pose proof (log_ratio_upper (1/3)). lra.
Qed.

(* The sums of the CREs and of the triangles, and the series by which the library finds them. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Bernoulli Asymptotic.

Theorem cre_sum_exact : Statements.cre_sum_exact.
Proof.
  intros n Hn%at_least_one. unfold cre_sum, log_hyperfactorial. induction Hn as [|n Hn IH].
  - unfold sum. simpl. replace (1 + 1) with 2 by ring. rewrite ln_1.
    change (c_IM 0) with (ln 2). ring.
  - cbn [sum_first]. rewrite IH, twice_next, !sum_last by lia.
    unfold c_IM. rewrite (proj2 (Nat.eqb_neq _ _)) by lia. apply at_least_one in Hn.
    replace (INR (S (S (2 * n)))) with (2 * (n + 1)) by (to_reals; lra).
    replace (INR (S (2 * n))) with (2 * (n + 1/2)) by (to_reals; lra).
    rewrite S_INR, !ln_div, !ln_mult by lra. field.
Qed.

(* Both series combine one expansion at n with the same at 2n. *)
Lemma doubled (n : nat) k : (1 / INR (2 * n)^2)^k = (1 / n^2)^k / 4^k.
Proof.
  unfold Rdiv. rewrite <- (pow_inv 4), <- Rpow_mult_distr. f_equal.
  rewrite mult_INR, Rpow_mult_distr, Rinv_mult. simpl. lra.
Qed.

Lemma series_combination (c d : nat -> R) (α β : R) (n : nat) p :
  (forall k, d k = (α - β / 4^k) * c k) ->
  series d (1 / n^2) p = α * series c (1 / n^2) p - β * series c (1 / INR (2 * n)^2) p.
Proof.
  intros weights. induction p as [|p IH]; [rewrite !series_empty; ring |].
  rewrite !series_last, IH, weights, doubled. unfold Rdiv. ring.
Qed.

Lemma quarter_power p : 0 < / 4^S p <= 1/4.
Proof.
  assert (1 <= 4^p) by (apply pow_R1_Rle; lra). cbn [pow].
  split; [apply Rinv_0_lt_compat; lra |]. replace (1/4) with (/ 4) by lra.
  apply Rinv_le_contravar; lra.
Qed.

Lemma multiples_compared error term (x s t factor : R) :
  error = s * x -> term = t * x -> Rabs s <= factor * Rabs t -> Rabs error <= factor * Rabs term.
Proof. intros -> -> smaller. rewrite !Rabs_mult. pose proof (Rabs_pos x). nra. Qed.

Theorem cre_sum_series : Statements.cre_sum_series.
Proof.
  destruct glaisher_series as [converges expansion]. split; [easy |]. intros n Hn p.
  assert (weights : forall k, cre_sum_coefficient k = (4 - 1 / 4^k) * glaisher_coefficient k).
  { intros. unfold cre_sum_coefficient, glaisher_coefficient, Rdiv. ring. }
  assert (exact : cre_sum n = 4 * glaisher n - glaisher (2 * n) + ln n / 4 - ln 2 / 12).
  { rewrite cre_sum_exact by easy. unfold glaisher.
    replace (INR (2 * n)) with (2 * n) by (to_reals; lra). rewrite ln_mult by lra. field. }
  apply at_least_one in Hn.
  destruct (expansion p n Hn) as (θ & ? & single).
  destruct (expansion p (2 * n)%nat ltac:(lia)) as (η & ? & double).
  rewrite Nat.add_1_r, (series_combination _ _ _ _ _ _ weights), weights.
  apply (multiples_compared _ _ (glaisher_coefficient (S p) * (1 / n^2)^S p)
                            (4 * θ - η / 4^S p) (4 - 1 / 4^S p)); [| ring |].
  - rewrite exact, single, double, doubled. unfold cre_sum_constant. lra.
  - pose proof (quarter_power p). split_Rabs; nra.
Qed.

Lemma triangle_sum_harmonic n : 4 * triangle_sum n = 2 * H (2 * n) - H n.
Proof.
  unfold triangle_sum, H. induction n as [|n IH]; [simpl; rewrite sum_empty; ring |].
  cbn [sum_first]. rewrite twice_next, !sum_last, Rmult_plus_distr_l, IH by lia.
  to_reals. pose proof (pos_INR n). field. lra.
Qed.

Theorem triangle_sum_series : Statements.triangle_sum_series.
Proof.
  destruct harmonic_series as [_ expansion]. intros n Hn p.
  assert (weights : forall k, triangle_sum_coefficient k = (-1 - -2 / 4^k) * harmonic_coefficient k).
  { intros. unfold triangle_sum_coefficient, harmonic_coefficient, Rdiv. ring. }
  assert (twice : INR (2 * n) = 2 * n) by (to_reals; lra).
  destruct (expansion p n Hn) as (θ & ? & single).
  destruct (expansion p (2 * n)%nat ltac:(lra)) as (η & ? & double).
  rewrite Nat.add_1_r in *. rewrite (series_combination _ _ _ _ _ _ weights), weights.
  apply (multiples_compared _ _ (harmonic_coefficient (S p) * (1 / n^2)^S p)
                            (2 * η / 4^S p - θ) (-1 - -2 / 4^S p)); [| ring |].
  - rewrite triangle_sum_harmonic, single, double, doubled. unfold equation_19.
    rewrite twice, ln_mult by lra. field. split; [apply pow_nonzero |]; lra.
  - pose proof (quarter_power p). split_Rabs; nra.
Qed.

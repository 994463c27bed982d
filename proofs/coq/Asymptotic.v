(* Euler–Maclaurin as an asymptotic series. When the even derivatives are positive,
   the remainders alternate in sign, so the cuts of the series enclose one constant. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Calculus Bernoulli EulerMaclaurin.

Lemma reciprocal_vanishes (c : R) k : is_lim_seq (fun n : nat => c / n^S k) 0.
Proof.
  assert (first : is_lim_seq (fun n : nat => / n) 0).
  { now apply (is_lim_seq_inv _ _ is_lim_seq_INR). }
  apply (is_lim_seq_ext (fun n : nat => c * (/ n)^S k)); [intros; now rewrite pow_inv |].
  replace 0 with (c * 0^S k) by (simpl; ring). apply is_lim_seq_mult'; [apply is_lim_seq_const |].
  induction (S k); [apply is_lim_seq_const | now apply is_lim_seq_mult'].
Qed.

Lemma below_limit (u : nat -> R) (l : R) : is_lim_seq u l ->
  (forall n, (1 <= n)%nat -> u n < u (S n)) -> forall n, (1 <= n)%nat -> u n < l.
Proof.
  intros converges%is_lim_seq_incr_1 rising n Hn.
  apply Rlt_le_trans with (u (S n)); [auto |].
  apply (is_lim_seq_incr_compare _ _ converges). intros. left. apply rising. lia.
Qed.

Lemma limit_of u (l : R) : is_lim_seq u l -> limit u = l /\ tends_to u l.
Proof.
  intros converges. unfold limit. rewrite (is_lim_seq_unique _ _ converges).
  split; [easy | now apply is_lim_seq_Reals].
Qed.

(* [rest p n] is what remains of a sum to n when p terms of its series are taken off. *)
Section Alternating.
Variables rest term : nat -> nat -> R.
Hypothesis next : forall p n, rest (S p) n = rest p n - term p n.
Hypothesis vanishing : forall p, is_lim_seq (term p) 0.
Hypothesis alternating : forall p n, (1 <= n)%nat -> 0 < (-1)^p * (rest p (S n) - rest p n).

Lemma first_rest_converges : ex_finite_lim_seq (rest 0).
Proof.
  destruct (ex_lim_seq_adj (fun n => rest 0 (S n)) (fun n => rest 1 (S n))) as [[c ?] _].
  - intros n. pose proof (alternating 0 (S n) ltac:(lia)). lra.
  - intros n. pose proof (alternating 1 (S n) ltac:(lia)). lra.
  - apply (is_lim_seq_ext (fun n => 0 - term 0 (S n))); [intros; rewrite next; ring |].
    rewrite <- (Rminus_0_r 0) at 1. apply is_lim_seq_minus'; [apply is_lim_seq_const |].
    apply (is_lim_seq_incr_1 (term 0)), vanishing.
  - exists c. now apply is_lim_seq_incr_1.
Qed.

Lemma enveloped : exists c : R, is_lim_seq (rest 0) c /\
  forall p n, (1 <= n)%nat -> exists θ, 0 < θ < 1 /\ rest p n = c + θ * term p n.
Proof.
  destruct first_rest_converges as [c first]. exists c. split; [easy |].
  assert (all : forall p, is_lim_seq (rest p) c).
  { induction p as [|p IH]; [easy |]. rewrite <- (Rminus_0_r c).
    eapply is_lim_seq_ext; [intros; symmetry; apply next | now apply is_lim_seq_minus']. }
  assert (side : forall p n, (1 <= n)%nat -> (-1)^p * rest p n < (-1)^p * c).
  { intros p. apply (below_limit (fun n => (-1)^p * rest p n)).
    - apply is_lim_seq_mult'; [apply is_lim_seq_const | easy].
    - intros n Hn%(alternating p). lra. }
  intros p n Hn. generalize (side p n Hn) (side (S p) n Hn). rewrite next. cbn [pow].
  intros here there. assert (nonzero : term p n <> 0) by (intros zero; rewrite zero in *; lra).
  exists ((rest p n - c) / term p n).
  assert (share : rest p n = c + (rest p n - c) / term p n * term p n) by now field.
  split; [| easy]. set (θ := _ / _) in *. rewrite share in here, there.
  assert ((-1)^p * term p n < 0) by lra. nra.
Qed.
End Alternating.

Section Sum.
Variables (F : R -> R) (f : nat -> R -> R).
Hypothesis antiderivative : forall x, 0 < x -> is_derive F x (f O x).
Hypothesis smooth : forall j x, 0 < x -> is_derive (f j) x (f (S j) x).

Definition rest (p n : nat) : R :=
  (Σ i from 1 to n, f O i) - F n - f O n / 2 - corrections f p n.

Lemma rest_next p n : rest (S p) n = rest p n - b (S (S (2 * p))) * f (S (2 * p)) n.
Proof. unfold rest. rewrite corrections_last. ring. Qed.

Lemma rest_alternates p n : (forall x, 0 < x -> 0 < f (S (S (2 * p))) x) -> (1 <= n)%nat ->
  0 < (-1)^p * (rest p (S n) - rest p n).
Proof.
  intros positive Hn%at_least_one.
  assert (here : forall j x, n <= x <= n + 1 -> is_derive (f j) x (f (S j) x))
    by (intros; apply smooth; lra).
  replace (_ - _) with (remainder f p n).
  { apply remainder_sign; [easy |]. intros. apply positive. lra. }
  pose proof (unit_interval f n here p). unfold rest. rewrite sum_last, S_INR by lia.
  enough (integral (f O) n (n + 1) = F (n + 1) - F n) by lra.
  apply (@is_RInt_unique R_CompleteNormedModule), (@is_RInt_derive R_CompleteNormedModule F);
    rewrite Rmin_left, Rmax_right by lra; intros.
  - apply antiderivative. lra.
  - apply derivable_continuous. eexists. auto.
Qed.
End Sum.

(** * The sum of 1/x *)

Definition reciprocal (j : nat) (x : R) : R := (-1)^j * fact j / x^S j.

Lemma reciprocal_derivative j x : 0 < x -> is_derive (reciprocal j) x (reciprocal (S j) x).
Proof.
  intros. pose proof (pow_lt x j ltac:(easy)). unfold reciprocal. rewrite fact_next.
  remember (S j) as k. auto_derive; subst k; cbn [pow pred]; [nra | field; lra].
Qed.

Lemma reciprocal_0 x : reciprocal 0 x = 1 / x.
Proof. unfold reciprocal. simpl. now rewrite !Rmult_1_r. Qed.

Lemma reciprocal_even p x : 0 < x -> 0 < reciprocal (2 * p) x.
Proof.
  intros. unfold reciprocal. rewrite pow_1_even, Rmult_1_l.
  apply Rdiv_lt_0_compat; [apply INR_fact_lt_0 | now apply pow_lt].
Qed.

Lemma reciprocal_odd p x :
  reciprocal (S (2 * p)) x = - fact (S (2 * p)) * (1 / x^2)^S p.
Proof.
  unfold reciprocal, Rdiv. rewrite pow_1_odd, Rmult_1_l, pow_inv, <- pow_mult, twice_next. ring.
Qed.

Lemma reciprocal_term_vanishes c j : is_lim_seq (fun n : nat => c * reciprocal j n) 0.
Proof.
  eapply is_lim_seq_ext; [| apply (reciprocal_vanishes (c * ((-1)^j * fact j)) j)].
  intros. apply Rmult_assoc.
Qed.

Lemma harmonic_term p x :
  b (S (S (2 * p))) * reciprocal (S (2 * p)) x = harmonic_coefficient (S p) * (1 / x^2)^S p.
Proof.
  unfold b, harmonic_coefficient. rewrite reciprocal_odd, twice_next, (fact_next (S _)).
  to_reals. pose proof (pos_INR p). field. repeat split; try lra. apply INR_fact_neq_0.
Qed.

Lemma harmonic_rest g p n : rest ln reciprocal p n = H n - equation_19 g p n + g.
Proof.
  induction p as [|p IH].
  - unfold rest, equation_19, corrections, H. rewrite series_empty, sum_empty, reciprocal_0.
    rewrite (sum_scale _ _ 1 (fun i : nat => 1 / i)) by (intros; rewrite reciprocal_0; ring).
    unfold Rdiv. rewrite Rinv_mult. lra.
  - rewrite rest_next, IH, harmonic_term. unfold equation_19. rewrite series_last. ring.
Qed.

Theorem harmonic_series : Statements.harmonic_series.
Proof.
  destruct (enveloped _ _ (rest_next ln reciprocal)) as (c & converges & envelope).
  - intros. apply reciprocal_term_vanishes.
  - intros p n. apply rest_alternates; [| exact reciprocal_derivative |].
    + intros. rewrite reciprocal_0. auto_derive; lra.
    + rewrite <- twice_next. apply reciprocal_even.
  - destruct (limit_of (fun n => H n - ln n) c) as [<- exists_limit].
    { rewrite <- (Rplus_0_r c).
      eapply is_lim_seq_ext;
        [| apply (is_lim_seq_plus' _ _ _ _ converges (reciprocal_vanishes (1/2) 0))].
      intros n. cbv beta. rewrite (harmonic_rest 0). unfold equation_19, Rdiv.
      rewrite series_empty, pow_1, Rinv_mult. ring. }
    split; [easy |]. intros p n Hn%at_least_one.
    destruct (envelope p n Hn) as (θ & share & error). exists θ. split; [easy |].
    fold γ in error. rewrite (harmonic_rest γ), harmonic_term in error. rewrite Nat.add_1_r. lra.
Qed.

(** * The sum of x ln x *)

Definition x_ln_x (j : nat) (x : R) : R :=
  match j with O => x * ln x | S O => ln x + 1 | S (S j) => reciprocal j x end.

Definition glaisher_coefficient (k : nat) : R :=
  - B (2 * k + 2) / (2 * k * (2 * k + 1) * (2 * k + 2)).

Lemma glaisher_term p x :
  b (S (S (2 * S p))) * x_ln_x (S (2 * S p)) x = glaisher_coefficient (S p) * (1 / x^2)^S p.
Proof.
  unfold b, glaisher_coefficient. rewrite (Nat.add_comm (2 * S p)), twice_next.
  cbn [x_ln_x Nat.add]. rewrite reciprocal_odd, 3!(fact_next (S _)).
  to_reals. pose proof (pos_INR p). field. repeat split; try lra. apply INR_fact_neq_0.
Qed.

Lemma glaisher_series : tends_to glaisher (limit glaisher) /\
  forall p n, (1 <= n)%nat -> exists θ, 0 < θ < 1 /\
    glaisher n = limit glaisher + series glaisher_coefficient (1 / n^2) p
                 + θ * (glaisher_coefficient (S p) * (1 / n^2)^S p).
Proof.
  (* The first term does not vanish, so it is always taken off, and the signs are opposite. *)
  set (F x := x^2 / 2 * ln x - x^2 / 4 - 1/12).
  assert (cut : forall p n, rest F x_ln_x (S p) n =
                            glaisher n - series glaisher_coefficient (1 / n^2) p).
  { intros p n. induction p as [|p IH]; rewrite rest_next.
    - unfold rest, corrections, glaisher, log_hyperfactorial, F, b.
      rewrite series_empty, sum_empty. cbn [x_ln_x Nat.mul Nat.add]. rewrite B_2. simpl INR. lra.
    - rewrite IH, glaisher_term, series_last. ring. }
  destruct (enveloped (fun p n => - rest F x_ln_x (S p) n)
                      (fun p n => - b (S (S (2 * S p))) * x_ln_x (S (2 * S p)) n))
    as (c & converges & envelope).
  - intros. rewrite rest_next. ring.
  - intros. rewrite twice_next. apply reciprocal_term_vanishes.
  - intros p n Hn.
    enough (0 < (-1)^S p * (rest F x_ln_x (S p) (S n) - rest F x_ln_x (S p) n)) by (simpl in *; lra).
    apply rest_alternates; [| | apply reciprocal_even | easy].
    + intros. unfold F. auto_derive; [easy | simpl; field; lra].
    + intros [|[|j]] x Hx; [| | now apply reciprocal_derivative];
        unfold x_ln_x; rewrite ?reciprocal_0; (auto_derive; [easy | field; lra]).
  - destruct (limit_of glaisher (- c)) as [-> exists_limit].
    { apply is_lim_seq_opp in converges. eapply is_lim_seq_ext; [| exact converges].
      intros n. cbv beta. rewrite cut, series_empty. ring. }
    split; [easy |]. intros p n Hn.
    destruct (envelope p n Hn) as (θ & share & error). exists θ. split; [easy |].
    rewrite cut, <- Ropp_mult_distr_l, glaisher_term in error. lra.
Qed.

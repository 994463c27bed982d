(* The Euler–Maclaurin formula of every order, and the sign of its remainder. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Calculus Bernoulli.

(* Throughout, [f j] is the j-th derivative of [f 0]. *)
Definition corrections (f : nat -> R -> R) (p : nat) (x : R) : R :=
  Σ k from 1 to p, b (2 * k) * f (2 * k - 1)%nat x.

Definition remainder (f : nat -> R -> R) (p : nat) (a : R) : R :=
  integral (fun x => kernel p (x - a) * f (S (S (2 * p))) x) a (a + 1).

Lemma corrections_last f p x :
  corrections f (S p) x = corrections f p x + b (S (S (2 * p))) * f (S (2 * p)) x.
Proof. unfold corrections. now rewrite sum_last, twice_next by lia. Qed.

Section UnitInterval.
Variables (f : nat -> R -> R) (a : R).
Hypothesis smooth : forall j x, a <= x <= a + 1 -> is_derive (f j) x (f (S j) x).

Lemma integrand_derivable p x : a <= x <= a + 1 ->
  ex_derive (fun x => kernel p (x - a) * f (S (S (2 * p))) x) x.
Proof.
  intros. unfold kernel. eexists. find_derivative.
Qed.

(* Each of the next two lemmas integrates by parts twice. *)
Lemma first_remainder :
  remainder f 0 a = (f O a + f O (a + 1)) / 2 - integral (f O) a (a + 1).
Proof.
  set (F x := (P 2 (x - a) - b 2) * f 1%nat x - P 1 (x - a) * f O x).
  enough (- integral (f O) a (a + 1) - remainder f 0 a = F (a + 1) - F a) as parts.
  { unfold F in parts. replace (a + 1 - a) with 1 in parts by ring.
    rewrite Rminus_eq_0, P_at_1, (P_at_0 2), !P_1 in parts. lra. }
  replace (- _) with (integral (fun x => - f O x) a (a + 1)).
  - apply integral_difference; [lra | |]; intros x Hx.
    + split; [apply (ex_derive_opp (f O)); eexists; auto | now apply integrand_derivable].
    + unfold F. differentiate. rewrite P_0. unfold kernel, Rminus. simpl. ring.
  - apply (@RInt_opp R_CompleteNormedModule), derivable_integrable; [lra |].
    intros. eexists. auto.
Qed.

Lemma next_remainder p :
  remainder f p a - remainder f (S p) a =
  b (S (S (2 * p))) * (f (S (2 * p)) (a + 1) - f (S (2 * p)) a).
Proof.
  pose proof (b_odd p) as odd. remember (S (2 * p)) as n eqn:index.
  set (F x := b (S n) * f n x - P (S (S n)) (x - a) * f (S n) x
              + (P (S (S (S n))) (x - a) - b (S (S (S n)))) * f (S (S n)) x).
  transitivity (F (a + 1) - F a).
  - apply integral_difference; [lra | split; now apply integrand_derivable |].
    intros x Hx. unfold kernel. rewrite twice_next, <- index.
    unfold F. differentiate. unfold Rminus. ring.
  - unfold F. replace (a + 1 - a) with 1 by ring.
    rewrite Rminus_eq_0, !P_at_1, !P_at_0, odd. ring.
Qed.

Lemma unit_interval p :
  (f O a + f O (a + 1)) / 2 =
  integral (f O) a (a + 1) + (corrections f p (a + 1) - corrections f p a) + remainder f p a.
Proof.
  induction p as [|p IH].
  - unfold corrections. rewrite first_remainder, !sum_empty. ring.
  - pose proof (next_remainder p). rewrite !corrections_last. lra.
Qed.

Lemma remainder_sign p :
  (forall x, a < x < a + 1 -> 0 < f (S (S (2 * p))) x) -> 0 < (-1)^p * remainder f p a.
Proof.
  intros positive. unfold remainder. set (g x := kernel p (x - a) * _).
  replace (_ * _) with (RInt (fun x => (-1)^p * g x) a (a + 1)).
  - apply RInt_gt_0; [lra | |]; intros x Hx.
    + unfold g. rewrite <- Rmult_assoc. apply Rmult_lt_0_compat; [apply kernel_sign; lra | auto].
    + now apply derivable_continuous, ex_derive_scal, integrand_derivable.
  - apply (@RInt_scal R_CompleteNormedModule g), derivable_integrable; [lra |].
    apply integrand_derivable.
Qed.
End UnitInterval.

Lemma whole_range (f : nat -> R -> R) (a z p : nat) : (a <= z)%nat ->
  (forall j x, a <= x <= z -> is_derive (f j) x (f (S j) x)) ->
  Σ i from a to z, f O i =
  integral (f O) a z + (f O a + f O z) / 2 + (corrections f p z - corrections f p a)
  + (Σ i from a + 1 to z, remainder f p (i - 1)).
Proof.
  induction 1 as [|z order IH]; intros smooth.
  - unfold sum, integral. rewrite RInt_point, Nat.sub_diag.
    replace (a + 1 - a)%nat with 1%nat by lia. cbn [sum_first]. rewrite Nat.add_0_r.
    change zero with 0. lra.
  - pose proof (le_INR _ _ order). rewrite !sum_last by lia. rewrite S_INR in *.
    rewrite IH by (intros; apply smooth; lra).
    pose proof (unit_interval f z ltac:(intros; apply smooth; lra) p).
    replace (z + 1 - 1) with (INR z) by ring.
    enough (integral (f O) a z + integral (f O) z (z + 1) = integral (f O) a (z + 1)) by lra.
    apply (@RInt_Chasles R_CompleteNormedModule);
      (apply derivable_integrable; [lra |]; intros; eexists; apply smooth; lra).
Qed.

Theorem euler_maclaurin : Statements.euler_maclaurin.
Proof.
  intros f a z p order derivatives q integrand.
  assert (smooth : forall j x, a <= x <= z -> is_derive (f j) x (f (S j) x)).
  { intros. rewrite <- Nat.add_1_r. now apply is_derive_Reals, derivatives. }
  assert (same : forall i x, kernel p (x - i) * f (S (S (2 * p))) x = integrand i x).
  { intros. unfold integrand, kernel, b. replace (S (S (2 * p))) with q by lia.
    rewrite P_polynomial. field. apply INR_fact_neq_0. }
  repeat split.
  - apply derivable_integrable; [easy |]. intros. eexists. auto.
  - intros i [from below%INR_lt%le_INR]. rewrite S_INR in below.
    apply derivable_integrable; [lra |]. intros x Hx. apply (ex_derive_ext _ _ _ (same i)).
    apply integrand_derivable; [| easy]. intros. apply smooth. lra.
  - rewrite (whole_range f a z p) by auto using INR_le. f_equal; [f_equal |].
    + apply (Rplus_eq_reg_r (corrections f p a)). ring_simplify. unfold corrections, sum.
      rewrite <- sum_first_plus. apply sum_first_ext. intros. unfold b. ring.
    + apply sum_first_ext. intros k _. unfold remainder. set (i := INR _).
      replace (i - 1 + 1) with i by ring. apply RInt_ext. intros. apply same.
Qed.

(* The Bernoulli polynomials: their derivatives, their symmetry and their signs. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Calculus.

Lemma B_up_to_stable n j : (j <= n)%nat -> B_up_to n j = B j.
Proof.
  induction 1 as [|n below IH]; [easy |]. cbn [B_up_to].
  now rewrite (proj2 (Nat.leb_le _ _)).
Qed.

Lemma B_next n : B (S n) = - sum_first (S n) (fun i => choose (S (S n)) i * B i) / S (S n).
Proof.
  unfold B at 1. cbn [B_up_to]. rewrite (proj2 (Nat.leb_gt _ _)), <- S_INR, Nat.add_1_r by lia.
  rewrite (sum_from_zero _ (S n)) by easy. do 2 f_equal.
  apply sum_first_ext. intros. now rewrite B_up_to_stable by lia.
Qed.

(* Divided by n!, each polynomial is the derivative of the next. *)
Definition b (n : nat) : R := B n / fact n.
Definition monomial (n : nat) (x : R) : R := x^n / fact n.
Definition P (n : nat) (x : R) : R := sum_first (S n) (fun j => b j * monomial (n - j) x).

Lemma fact_next n : INR (fact (S n)) = S n * fact n.
Proof. apply mult_INR. Qed.

Lemma P_polynomial n x : B_polynomial n x = fact n * P n x.
Proof.
  unfold B_polynomial, P. rewrite (sum_from_zero _ (S n)), <- sum_first_scale by easy.
  apply sum_first_ext. intros. unfold Binomial.C, b, monomial. field.
  split; apply INR_fact_neq_0.
Qed.

Lemma monomial_derivative n x : is_derive (monomial (S n)) x (monomial n x).
Proof.
  apply (is_derive_ext (fun x => / fact (S n) * x^S n)); [intros; apply Rmult_comm |].
  replace (monomial n x) with (/ fact (S n) * (S n * x^n)).
  - apply is_derive_scal, is_derive_Reals, derivable_pt_lim_pow.
  - unfold monomial. rewrite fact_next. field. split; [apply INR_fact_neq_0 | now apply not_0_INR].
Qed.

Lemma P_next n x :
  P (S n) x = sum_first (S n) (fun j => b j * monomial (S (n - j)) x) + b (S n).
Proof.
  unfold P. change (sum_first (S (S n)) ?f) with (sum_first (S n) f + f (S n)). f_equal.
  - apply sum_first_ext. intros. do 2 f_equal. lia.
  - cbv beta. rewrite Nat.sub_diag. unfold monomial. simpl. field.
Qed.

Lemma P_derivative n x : is_derive (P (S n)) x (P n x).
Proof.
  eapply is_derive_ext; [intros; symmetry; apply P_next |]. rewrite <- (Rplus_0_r (P n x)).
  apply (@is_derive_plus R_AbsRing R_NormedModule); [| now auto_derive].
  apply (sum_first_derivative (fun j t => b j * monomial (S (n - j)) t)). intros.
  apply is_derive_scal, monomial_derivative.
Qed.
#[export] Hint Resolve monomial_derivative P_derivative : derivatives.

Lemma P_0 x : P 0 x = 1.
Proof. unfold P, b, monomial, B. simpl. field. Qed.

Lemma P_1 x : P 1 x = x - 1/2.
Proof. unfold P, b, monomial, B. cbn. unfold Binomial.C. simpl. field. Qed.

Lemma B_2 : B 2 = 1/6.
Proof. unfold B. cbn. unfold Binomial.C. simpl. field. Qed.

Lemma P_at_0 n : P n 0 = b n.
Proof.
  destruct n as [|n]; [rewrite P_0; unfold b, B; simpl; field |].
  rewrite P_next, (sum_first_ext _ _ (fun j => 0 * b j)), sum_first_scale; [ring |].
  intros. unfold monomial. rewrite pow_i by lia. lra.
Qed.

(* This is the recurrence that defines the numbers. *)
Lemma P_at_1 n : P (S (S n)) 1 = b (S (S n)).
Proof.
  rewrite P_next. set (m := S (S n)).
  rewrite (sum_first_ext _ _ (fun j => / fact m * (choose m j * B j))), sum_first_scale.
  - change (sum_first m ?f) with (sum_first (S n) f + f (S n)). cbv beta.
    rewrite B_next. fold m. unfold Binomial.C at 2. replace (m - S n)%nat with 1%nat by lia.
    unfold m at 3. rewrite (fact_next (S n)). fold m. change (INR (fact 1)) with 1.
    field. repeat split; try apply INR_fact_neq_0. now apply not_0_INR.
  - intros j Hj. replace (S (S n - j)) with (m - j)%nat by lia.
    unfold b, monomial, Binomial.C. rewrite pow1. field. repeat split; apply INR_fact_neq_0.
Qed.

Lemma P_difference n : forall x, P (S n) (x + 1) - P (S n) x = monomial n x.
Proof.
  induction n as [|n IH]; intros x; [rewrite !P_1; unfold monomial; simpl; field |].
  set (gap x := P (S (S n)) (x + 1) - P (S (S n)) x - monomial (S n) x).
  enough (gap x = gap 0 + 0 * x) as flat.
  { unfold gap in flat. rewrite Rplus_0_l, P_at_1, P_at_0 in flat.
    unfold monomial at 2 in flat. rewrite pow_i in flat by lia. lra. }
  apply constant_slope. intros t. unfold gap. differentiate. specialize (IH t). lra.
Qed.

Lemma P_symmetric n : forall x, P n (1 - x) = (-1)^n * P n x.
Proof.
  set (gap n x := P n (1 - x) - (-1)^n * P n x).
  assert (slope : forall n x, is_derive (gap (S n)) x (- gap n x)).
  { intros k x. unfold gap. differentiate. unfold Rminus. simpl. ring. }
  enough (forall x, gap n x = 0) as zero by (intros x; apply Rminus_diag_uniq, zero).
  induction n as [|n IH]; [intros; unfold gap; rewrite !P_0; ring |].
  assert (flat : forall x, gap (S n) x = gap (S n) 0 + 0 * x).
  { apply constant_slope. intros x. specialize (slope n x). now rewrite IH, Ropp_0 in slope. }
  assert (ends : gap (S (S n)) 1 = gap (S (S n)) 0 + - gap (S n) 0 * 1).
  { apply constant_slope. intros x. specialize (slope (S n) x).
    now rewrite flat, Rmult_0_l, Rplus_0_r in slope. }
  unfold gap at 1 2 in ends. rewrite Rminus_eq_0, Rminus_0_r, P_at_0, P_at_1 in ends.
  intros x. rewrite flat. lra.
Qed.

Lemma P_odd_at_half k : P (S (2 * k)) (1/2) = 0.
Proof.
  pose proof (P_symmetric (S (2 * k)) (1/2)) as mirror.
  rewrite pow_1_odd in mirror. replace (1 - 1/2) with (1/2) in mirror; lra.
Qed.

Lemma twice_next k : (2 * S k = S (S (2 * k)))%nat.
Proof. lia. Qed.

Lemma b_odd k : b (S (S (S (2 * k)))) = 0.
Proof.
  pose proof (P_symmetric (S (2 * S k)) 0) as mirror.
  rewrite pow_1_odd, twice_next, Rminus_0_r, P_at_0, P_at_1 in mirror. lra.
Qed.

Lemma P_odd_sign k : forall x, 0 < x < 1/2 -> (-1)^k * P (S (2 * k)) x < 0.
Proof.
  induction k as [|k IH]; intros x Hx; [simpl; rewrite P_1; lra |].
  pose proof (P_odd_at_half (S k)) as middle. pose proof (b_odd k) as start.
  rewrite twice_next in *. set (n := S (2 * k)) in *.
  enough (0 < (-1)^k * P (S (S n)) x) by (simpl; lra).
  apply (concave_positive (fun t => (-1)^k * P (S (S n)) t) (fun t => (-1)^k * P (S n) t)
                          (fun t => (-1)^k * P n t) 0 (1/2)); try easy.
  1, 2: intros; apply is_derive_scal, P_derivative.
  - rewrite P_at_0, start. ring.
  - rewrite middle. ring.
Qed.

(* The weight of a derivative in the remainder after k terms of Euler–Maclaurin. *)
Definition kernel (k : nat) (x : R) : R := b (S (S (2 * k))) - P (S (S (2 * k))) x.

Lemma kernel_sign k x : 0 < x < 1 -> 0 < (-1)^k * kernel k x.
Proof.
  assert (first_half : forall x, 0 < x <= 1/2 -> 0 < (-1)^k * kernel k x).
  { intros t Ht. unfold kernel. rewrite <- P_at_0.
    destruct (mean_value (P (S (S (2 * k)))) (P (S (2 * k))) 0 t) as (c & rise & Hc);
      [lra | auto with derivatives |].
    rewrite <- Ropp_minus_distr, rise. pose proof (P_odd_sign k c ltac:(lra)). nra. }
  intros Hx. destruct (Rle_dec x (1/2)); [apply first_half; lra |].
  specialize (first_half (1 - x) ltac:(lra)). unfold kernel in *.
  rewrite <- twice_next in *. rewrite P_symmetric, pow_1_even in first_half. lra.
Qed.

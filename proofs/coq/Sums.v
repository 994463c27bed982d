(* Finite sums, and the paper's identities between them. *)

From Coq Require Import Reals Lia Lra.
From Wint Require Import Statements.

(** * Natural numbers among the reals *)

Lemma INR_power_of_two n : INR (2^n) = 2^n.
Proof. now rewrite pow_INR. Qed.

Lemma power_positive n : 0 < 2^n.
Proof. apply pow_lt; lra. Qed.

Lemma nat_power_positive n : (0 < 2^n)%nat.
Proof. apply Nat.neq_0_lt_0, Nat.pow_nonzero; lia. Qed.

Lemma below_power (k n : nat) : k < 2^n <-> (k < 2^n)%nat.
Proof. rewrite <- INR_power_of_two. split; [apply INR_lt | apply lt_INR]. Qed.

Lemma at_least z (n : nat) : IZR z <= n -> (z <= Z.of_nat n)%Z.
Proof. rewrite INR_IZR_INZ. apply le_IZR. Qed.

Lemma at_least_one (n : nat) : 1 <= n <-> (1 <= n)%nat.
Proof. split; [apply (INR_le 1) | apply (le_INR 1)]. Qed.

Lemma h_positive m : (0 < h m)%nat.
Proof. apply nat_power_positive. Qed.

Lemma twice_h m : (1 <= m)%nat -> (2^m = 2 * h m)%nat.
Proof. intros. unfold h. rewrite <- Nat.pow_succ_r'. f_equal; lia. Qed.

Lemma top_power e : 2^(2^e) = 2 * 2^(2^e - 1).
Proof. pose proof (nat_power_positive e). rewrite tech_pow_Rmult. f_equal; lia. Qed.

(** * Sums *)

Lemma sum_first_ext n f g :
  (forall k, (k < n)%nat -> f k = g k) -> sum_first n f = sum_first n g.
Proof. induction n; intros same; simpl; [easy | rewrite IHn, same; auto]. Qed.

Lemma sum_first_le n f g :
  (forall k, (k < n)%nat -> f k <= g k) -> sum_first n f <= sum_first n g.
Proof. induction n; intros below; simpl; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_first_scale n c f : sum_first n (fun k => c * f k) = c * sum_first n f.
Proof. induction n; simpl; lra. Qed.

Lemma sum_first_split a b f :
  sum_first (a + b) f = sum_first a f + sum_first b (fun k => f (a + k)%nat).
Proof.
  induction b; simpl; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r; simpl]; lra.
Qed.

Lemma sum_first_head n f :
  sum_first (S n) f = f 0%nat + sum_first n (fun k => f (S k)).
Proof. rewrite (sum_first_split 1 n). simpl. lra. Qed.

Lemma sum_first_geometric n : sum_first n (pow 2) = 2^n - 1.
Proof. induction n; simpl; lra. Qed.

Lemma sum_from_zero b n f : n = S b -> sum 0 b f = sum_first n f.
Proof. intros ->. unfold sum. f_equal. lia. Qed.

Lemma sum_as_difference a b n f :
  n = S b -> (a <= n)%nat -> sum a b f = sum_first n f - sum_first a f.
Proof.
  intros. replace n with (a + (b + 1 - a))%nat by lia.
  rewrite sum_first_split. unfold sum. lra.
Qed.

Lemma sum_last a b f : (a <= S b)%nat -> sum a (S b) f = sum a b f + f (S b).
Proof.
  intros. rewrite !(sum_as_difference a _ _ f eq_refl) by lia. simpl. lra.
Qed.

Lemma sum_scale a b c f g : (forall k, g k = c * f k) -> sum a b g = c * sum a b f.
Proof. intros. unfold sum. rewrite <- sum_first_scale. now apply sum_first_ext. Qed.

Lemma sum_first_plus n f g :
  sum_first n (fun k => f k + g k) = sum_first n f + sum_first n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_first_constant n c : sum_first n (fun _ => c) = n * c.
Proof. induction n; [simpl | rewrite S_INR; cbn [sum_first]]; lra. Qed.

Lemma sum_empty f : sum 1 0 f = 0.
Proof. easy. Qed.

Lemma series_empty c u : series c u 0 = 0.
Proof. easy. Qed.

Lemma series_last c u p : series c u (S p) = series c u p + c (S p) * u^S p.
Proof. unfold series. now rewrite sum_last by lia. Qed.

(* Takes INR inside sums and products. *)
Ltac to_reals := repeat rewrite ?S_INR, ?plus_INR, ?mult_INR; change (INR 0) with 0.

(** * Equations 12 and 13 *)

Theorem geometric_sum : Statements.geometric_sum.
Proof.
  intros e. pose proof (nat_power_positive e).
  rewrite (sum_scale _ _ (1/4) (pow 2)) by (intros; lra).
  rewrite (sum_from_zero _ (2^e)), sum_first_geometric by lia. lra.
Qed.

Theorem double_sum_factors : Statements.double_sum_factors.
Proof.
  intros m e Hm%at_least_one. unfold equation_12, equation_13. f_equal.
  rewrite <- geometric_sum. set (f := fun i : nat => 1 / (i + 1/2)).
  pose proof (twice_h m Hm). pose proof (h_positive m). fold (h m).
  assert (row : forall a j, Σ i from a to 2^m - 1, (2^j / 4) / (i + 1/2)
                            = 2^j / 4 * sum a (2^m - 1) f).
  { intros. apply sum_scale. intros. unfold f, Rdiv. ring. }
  induction (2^e - 1)%nat as [|j IH].
  - rewrite !(sum_from_zero 0 1) by easy. cbn [sum_first Nat.eqb]. rewrite row.
    rewrite !(sum_as_difference _ _ _ f eq_refl) by lia.
    replace (S (h m - 1)) with (h m) by lia. lra.
  - rewrite !sum_last, IH by lia. cbn [Nat.eqb]. rewrite row. ring.
Qed.

(** * Equations 21 to 23 *)

Theorem odd_harmonic_split : Statements.odd_harmonic_split.
Proof.
  intros n. unfold H. induction n as [|n IH].
  - unfold sum. simpl. field.
  - replace (2 * S n + 1)%nat with (S (S (2 * n + 1))) by lia.
    rewrite !sum_last, IH by lia. rewrite !S_INR, plus_INR, mult_INR. simpl INR.
    pose proof (pos_INR n). field. lra.
Qed.

Theorem odd_harmonic_sum : Statements.odd_harmonic_sum.
Proof.
  intros n. rewrite odd_harmonic_split.
  rewrite !(sum_as_difference _ n (S n)) by lia. simpl. field.
  pose proof (pos_INR n). lra.
Qed.

Theorem half_integer_harmonic : Statements.half_integer_harmonic.
Proof.
  intros n. rewrite (sum_scale _ _ 2 (fun i : nat => 1 / (2 * i + 1))).
  - rewrite odd_harmonic_sum. lra.
  - intros k. pose proof (pos_INR k). field. lra.
Qed.

(* Encloses the MRE by each method, through the closed forms. No step counts up to 2^m. *)

From Coq Require Import QArith Qreals Reals Lia Lra.
From Coquelicot Require Import Rcomplements.
From Wint Require Import Statements Sums FiniteSum Growth ClosedForm PowerSeries Taylor Harmonic
  Fractions Enclosures.
Open Scope R_scope.

Create HintDb enclosures discriminated.
#[export] Hint Constants Opaque : enclosures.

(* Follows the operations of an enclosure, and leaves an equation between real numbers. *)
Ltac enclose :=
  cbv beta zeta; eapply contains_equal;
  [ repeat lazymatch goal with
    | |- contains (_ + _) _ => apply add_contains
    | |- contains (_ - _) _ => apply subtract_contains
    | |- contains (_ * _) _ => apply times_contains
    | |- contains (exactly _) _ => apply exactly_contains
    | |- contains _ _ => typeclasses eauto with enclosures
    end
  | autorewrite with fractions ].

(* The sizes below decide only how narrow an enclosure is, and how soon it is found. *)
Definition terms_at (k : nat) : nat := 120 / k. (* For a power series at 2^-k. *)
Definition anchor : nat := 5. (* From 2^anchor on, an asymptotic series is used, *)
Definition asymptotic_terms : nat := 12. (* with this many terms. *)
Definition up_to_32_bits {A} := @tabulated A 34.

Lemma reciprocal_range x : 2 <= x -> 0 < 1 / x <= 1/2.
Proof. split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; lra. Qed.

Lemma power_at_least_two k : 2 <= 2^S k.
Proof. assert (1 <= 2^k) by (apply pow_R1_Rle; lra). simpl. lra. Qed.

Lemma INR_below_power k : INR (2^k - 1) = 2^k - 1.
Proof. now rewrite minus_INR, INR_power_of_two by apply nat_power_positive. Qed.

(** * Logarithms *)

Definition logarithm_gap : nat -> enclosure :=
  up_to_32_bits (fun k => whole_sum logarithm_coefficient_Q (1 / power 2 (S k)) (terms_at (S k))).

Lemma logarithm_gap_contains k : contains (logarithm_gap k) (S k * ln 2 - ln (2^S k - 1)).
Proof.
  pose proof (power_at_least_two k) as large. pose proof (reciprocal_range _ large).
  unfold logarithm_gap, up_to_32_bits. rewrite tabulated_correct.
  apply (contains_equal _ (- ln (1 - 1 / 2^S k))).
  - apply (whole_sum_contains _ logarithm_coefficient _ (1 / 2^S k) _ _ 2);
      [apply coefficients_computed | apply logarithm_series | autorewrite with fractions | |]; lra.
  - replace (1 - _) with ((2^S k - 1) / 2^S k) by (field; lra). rewrite ln_div, ln_pow; lra.
Qed.

Definition ln_2 : enclosure := logarithm_gap 0.

Lemma ln_2_contains : contains ln_2 (ln 2).
Proof.
  apply (contains_equal _ _ _ (logarithm_gap_contains 0)).
  replace (2^1 - 1) with 1 by ring. rewrite ln_1. simpl. ring.
Qed.
#[export] Hint Resolve logarithm_gap_contains ln_2_contains : enclosures.

(** * S and T at a power of two *)

Definition asymptotic (c : nat -> Q) (k : nat) := whole_sum c (1 / power (power 2 k) 2) asymptotic_terms.

Lemma asymptotic_contains q c (x : nat -> R) k : computes q c ->
  (forall n : nat, 1 <= n -> expands (x n) c (1 / n^2) 2) -> contains (asymptotic q k) (x (2^k)%nat).
Proof.
  intros same expansion. pose proof (proj2 (at_least_one _) (nat_power_positive k)) as large.
  apply (whole_sum_contains _ _ _ _ _ _ _ same (expansion _ large)); [| | lra].
  - autorewrite with fractions. now rewrite INR_power_of_two.
  - apply Rdiv_lt_0_compat; nra.
Qed.

Definition cre_before (n : Q) (terms : nat) := whole_sum last_interval_coefficient_Q (1 / n) terms.

Lemma cre_before_contains q (n : nat) terms :
  Q2R q = n -> 2 <= n -> contains (cre_before q terms) (c_IM (n - 1)).
Proof.
  intros same large. pose proof (reciprocal_range _ large).
  apply (whole_sum_contains _ last_interval_coefficient _ (1 / n) _ _ 4);
    [apply coefficients_computed | now apply last_interval_series | | lra..].
  autorewrite with fractions. now rewrite same.
Qed.

Definition single_cre : nat -> enclosure := tabulated (2^anchor) (fun n =>
  if n =? 0 then ln_2 else cre_before (of_nat (S n)) (terms_at (Nat.log2 (S n)))).
Definition cre_sum_by_terms (n : nat) : enclosure := add_first n single_cre.

Lemma cre_sum_by_terms_contains n : contains (cre_sum_by_terms n) (cre_sum n).
Proof.
  apply add_first_contains. intros k. unfold single_cre. rewrite tabulated_correct.
  destruct k as [|k]; [exact ln_2_contains |]. apply (cre_before_contains _ (S (S k))).
  - apply Q2R_nat.
  - rewrite !S_INR. pose proof (pos_INR k). lra.
Qed.

Definition cre_sum_growth (k : nat) : enclosure :=
  (of_nat k / 4) * ln_2 + asymptotic cre_sum_coefficient_Q k.

Lemma cre_sum_growth_contains k : contains (cre_sum_growth k) (cre_sum (2^k) - cre_sum_constant).
Proof.
  pose proof (asymptotic_contains cre_sum_coefficient_Q _ _ k
                ltac:(apply coefficients_computed) (proj2 cre_sum_series)).
  unfold cre_sum_growth. enclose. rewrite ln_power_of_two. lra.
Qed.
#[export] Hint Resolve cre_sum_by_terms_contains cre_sum_growth_contains : enclosures.

Definition cre_sum_at : nat -> enclosure :=
  let constant := subtract (cre_sum_by_terms (2^anchor)) (cre_sum_growth anchor) in
  up_to_32_bits (fun k =>
    if k <=? anchor then cre_sum_by_terms (2^k) else add constant (cre_sum_growth k)).

Lemma cre_sum_at_contains k : contains (cre_sum_at k) (cre_sum (2^k)).
Proof.
  unfold cre_sum_at, up_to_32_bits. rewrite tabulated_correct.
  destruct (k <=? anchor); enclose; ring.
Qed.

Definition triangle_sum_by_terms (n : nat) : enclosure :=
  add_first n (fun i => exactly (1 / (4 * of_nat i + 2))).

Lemma triangle_sum_by_terms_contains n : contains (triangle_sum_by_terms n) (triangle_sum n).
Proof. apply add_first_contains. intros k. now enclose. Qed.

Definition triangle_sum_growth (k : nat) : enclosure :=
  (of_nat k + 2) * ln_2 + asymptotic triangle_sum_coefficient_Q k.

Lemma triangle_sum_growth_contains k : contains (triangle_sum_growth k) (4 * triangle_sum (2^k) - γ).
Proof.
  pose proof (asymptotic_contains triangle_sum_coefficient_Q _ _ k
                ltac:(apply coefficients_computed) triangle_sum_series).
  unfold triangle_sum_growth. enclose. rewrite ln_power_of_two. lra.
Qed.
#[export] Hint Resolve triangle_sum_by_terms_contains triangle_sum_growth_contains : enclosures.

Definition gamma : enclosure := 4 * triangle_sum_by_terms (2^anchor) - triangle_sum_growth anchor.

Lemma gamma_contains : contains gamma γ.
Proof. unfold gamma. enclose. ring. Qed.
#[export] Hint Resolve gamma_contains cre_sum_at_contains : enclosures.

Definition triangle_sum_at : nat -> enclosure := up_to_32_bits (fun k =>
  if k <=? anchor then triangle_sum_by_terms (2^k) else times (1 / 4) (gamma + triangle_sum_growth k)).

Lemma triangle_sum_at_contains k : contains (triangle_sum_at k) (triangle_sum (2^k)).
Proof.
  unfold triangle_sum_at, up_to_32_bits. rewrite tabulated_correct.
  destruct (k <=? anchor); enclose; lra.
Qed.
#[export] Hint Resolve triangle_sum_at_contains : enclosures.

(** * Equations 19 and 23 at 2^k - 1 *)

Definition equation_19_at (g : enclosure) (terms k : nat) : enclosure :=
  let n := (power 2 (S k) - 1)%Q in
  of_nat (S k) * ln_2 - logarithm_gap k + g + exactly (1 / (2 * n))
  + partial_sum harmonic_coefficient_Q (1 / power n 2) terms.

Lemma equation_19_at_contains i g terms k :
  contains i g -> contains (equation_19_at i terms k) (equation_19 g terms (2^S k - 1)).
Proof.
  intros. pose proof (fun u => partial_sum_contains _ _ u terms (proj1 coefficients_computed)).
  unfold equation_19_at, equation_19. enclose. rewrite INR_below_power. ring.
Qed.
#[export] Hint Resolve equation_19_at_contains : enclosures.

Definition equation_23_at (g : enclosure) (terms k : nat) : enclosure :=
  match k with
  | O => exactly 0
  | S j => 2 * equation_19_at g terms k - equation_19_at g terms j - exactly 2
  end.

Lemma equation_23_at_contains i g terms k :
  contains i g -> contains (equation_23_at i terms k) (equation_23 g terms (2^k - 1)).
Proof.
  intros. unfold equation_23_at, equation_23. destruct k as [|j]; [now enclose |].
  pose proof (nat_power_positive j). rewrite (proj2 (Nat.eqb_neq _ _)) by (simpl; lia).
  replace (2 * (2^S j - 1) + 1)%nat with (2^S (S j) - 1)%nat by (simpl; lia). now enclose.
Qed.
#[export] Hint Resolve equation_23_at_contains : enclosures.

(** * The segments of TSA *)

Definition segment_at (terms k : nat) : enclosure :=
  let length := power 2 k in
  add_first terms (fun j => exactly (
    power (-1) j / power (3 / 2 * length) (j + 1) / (4 * of_nat (S j))
    * (B_polynomial_Q (S j) ((1 + length) / 2) - B_polynomial_Q (S j) ((1 - length) / 2)))).

Definition ten_term_segment : nat -> enclosure := up_to_32_bits (segment_at 10).
Definition segments_at (terms k : nat) : enclosure :=
  ln_2 + add_first k (if terms =? 10 then ten_term_segment else segment_at terms).

Lemma segments_at_contains terms k : contains (segments_at terms k) (segments terms k).
Proof.
  apply add_contains, add_first_contains; [exact ln_2_contains |]. intros i.
  assert (each : contains (segment_at terms i) (segment terms (2^i))).
  { apply add_first_contains. intros j. now enclose. }
  destruct (Nat.eqb_spec terms 10) as [-> | _]; [| easy].
  unfold ten_term_segment, up_to_32_bits. now rewrite tabulated_correct.
Qed.
#[export] Hint Resolve segments_at_contains : enclosures.

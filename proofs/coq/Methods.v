(* Encloses each quantity that the tables print, and decides a claim about its digits. *)

From Coq Require Import QArith Qreals Reals Lia Lra.
From Wint Require Import Statements Sums Values FiniteSum Taylor Harmonic Fractions Enclosures
  Evaluate.
Open Scope R_scope.

(* Below, a format has k + 1 mantissa bits. A method's total is its MRE times V_max. *)
Definition is_total (k e : nat) (i : enclosure) (mean : R) : Prop :=
  exists total, contains i total /\ mean = total / V_max (S k) e.

Definition combined (e : nat) (lower all last : enclosure) : enclosure :=
  lower + (power 2 (2^e) - 1) * (all - lower) - power 2 (2^e - 1) * last.

Lemma combined_total k e i j l lower all last :
  contains i lower -> contains j all -> contains l last ->
  is_total k e (combined e i j l) (from_totals e lower all last / V_max (S k) e).
Proof. intros. eexists. split; [| reflexivity]. unfold combined. now enclose. Qed.

Definition last_cre : nat -> enclosure :=
  up_to_32_bits (fun k => cre_before (power 2 (S k)) (terms_at (S k))).
Definition IM_total (k e : nat) := combined e (cre_sum_at k) (cre_sum_at (S k)) (last_cre k).

Lemma IM_total_correct k e : is_total k e (IM_total k e) (MRE (S k) e).
Proof.
  rewrite MRE_by_mantissa, finite_sum_from_totals by lia.
  apply combined_total; [apply cre_sum_at_contains.. |].
  unfold last_cre, up_to_32_bits. rewrite tabulated_correct.
  apply cre_before_contains; rewrite INR_power_of_two;
    [now autorewrite with fractions | apply power_at_least_two].
Qed.

Definition last_triangle (k : nat) : enclosure := exactly (1 / (4 * (power 2 (S k) - 1) + 2)).

Lemma last_triangle_contains k : contains (last_triangle k) (c_TA (2^S k - 1)).
Proof.
  pose proof (nat_power_positive k). rewrite c_TA_positive_index, INR_below_power by (simpl; lia).
  unfold last_triangle. now enclose.
Qed.
#[local] Hint Resolve last_triangle_contains : enclosures.

Lemma triangles_after_ln_2 k : sum_first (2^k) c_TA = ln 2 + triangle_sum (2^k) - 1/2.
Proof.
  pose proof (nat_power_positive k). destruct (2^k)%nat as [|n]; [lia |].
  unfold triangle_sum. rewrite !sum_first_head. change (c_TA 0) with (ln 2).
  change (fun k => c_TA (S k)) with (fun k => 1 / (4 * S k + 2)). change (INR 0) with 0. lra.
Qed.

Definition TA_total (k e : nat) : enclosure :=
  let below k := (ln_2 + triangle_sum_at k - exactly (1 / 2))%enclosure in
  combined e (below k) (below (S k)) (last_triangle k).

Lemma TA_total_correct k e : is_total k e (TA_total k e) (TA (S k) e).
Proof.
  rewrite TA_by_mantissa, finite_sum_from_totals, !triangles_after_ln_2 by lia.
  unfold TA_total. apply combined_total; now enclose.
Qed.

Definition TSA_total (terms k e : nat) : enclosure :=
  let x := (power 2 (S k) - 1 + 1 / 2)%Q in
  let shortfall := power (Qred (1 - x / (3 / 2 * power 2 k))) terms in
  combined e (segments_at terms k) (segments_at terms (S k) + shortfall * last_triangle k)
           (last_triangle k).

Lemma TSA_total_correct terms k e : is_total k e (TSA_total terms k e) (TSA terms (S k) e).
Proof.
  unfold TSA. rewrite TSA_by_segments. apply combined_total; [now enclose | | now enclose].
  enclose. pose proof (nat_power_positive k). pose proof (power_at_least_two k) as large.
  unfold taylor_share. rewrite (Nat.log2_unique _ k), c_TA_positive_index by (simpl; lia).
  rewrite INR_below_power. pose proof (power_positive k).
  replace (taylor _ _ _) with ((1 - (1 - (2^S k - 1 + 1/2) / (3/2 * 2^k))^terms) / (2^S k - 1 + 1/2)).
  - generalize (1 - (2^S k - 1 + 1/2) / (3/2 * 2^k)). intros. field. lra.
  - pose proof (taylor_remainder terms (3/2 * 2^k) (2^S k - 1 + 1/2)). lra.
Qed.

Definition HA_total (terms k e : nat) : enclosure :=
  let below k := (ln_2 + (1 / 4) * equation_23_at gamma terms k)%enclosure in
  combined e (below k) (below (S k)) (last_triangle k).

Lemma HA_total_correct terms k e : is_total k e (HA_total terms k e) (HA terms (S k) e).
Proof. rewrite HA_from_totals. unfold HA_total. apply combined_total; enclose; lra. Qed.

(** * Each cell is a quotient *)

Definition range (k e : nat) : enclosure := exactly ((power 2 (S k) - 1) * power 2 (2^e - 1)).

Lemma range_contains k e : contains (range k e) (V_max (S k) e).
Proof. unfold range. now enclose. Qed.

Lemma range_quotient k e : contains_quotient (range k e, exactly 1) (V_max (S k) e).
Proof.
  eexists _, _. split; [apply range_contains | split; [apply exactly_contains |]].
  rewrite Q2R_literal. lra.
Qed.

Lemma mean_quotient k e i x : is_total k e i x -> contains_quotient (i, range k e) x.
Proof.
  intros (total & inside & ->). exists total, (V_max (S k) e).
  split; [exact inside | split; [apply range_contains | reflexivity]].
Qed.

Definition percent (i exact : enclosure) := (times 100 (magnitude (i - exact)), exact).

Lemma percent_quotient i j x y :
  contains i x -> contains j y -> contains_quotient (percent i j) (percent_off x y).
Proof.
  intros. exists (100 * Rabs (x - y)), y. split; [| easy]. rewrite <- (Q2R_literal 100).
  now apply times_contains, magnitude_contains, subtract_contains.
Qed.

Lemma error_quotient k e i x : is_total k e i x ->
  contains_quotient (percent i (IM_total k e)) (percent_off x (MRE (S k) e)).
Proof.
  intros (total & inside & ->). destruct (IM_total_correct k e) as (exact & ? & ->).
  replace (percent_off _ _) with (percent_off total exact); [now apply percent_quotient |].
  pose proof (V_max_positive (S k) e ltac:(lia)) as positive. unfold percent_off, Rdiv.
  rewrite <- Rmult_minus_distr_r, Rabs_mult, Rinv_mult, Rinv_inv, (Rabs_pos_eq (/ _))
    by now left; apply Rinv_0_lt_compat.
  generalize (/ exact). intros. field. lra.
Qed.

Lemma term_error_quotient i g k terms : contains i g ->
  contains_quotient (percent (equation_23_at i terms k) (4 * triangle_sum_at k - exactly 2))
                    (term_error g (S k) terms).
Proof.
  intros. unfold term_error, h. rewrite Nat.sub_succ, Nat.sub_0_r, half_integers_are_triangles.
  pose proof (nat_power_positive k). replace (S (2^k - 1)) with (2^k)%nat by lia.
  rewrite triangles_after_ln_2. apply percent_quotient; enclose; lra.
Qed.

Definition gamma_binary64 : enclosure := exactly (5199096506725913 / power 2 53).

Lemma gamma_binary64_contains : contains gamma_binary64 γ_binary64.
Proof. unfold gamma_binary64. now enclose. Qed.

Theorem gamma_in_binary64 : Statements.gamma_in_binary64.
Proof.
  apply (below_correct (magnitude (gamma_binary64 - gamma)) (exactly (1 / power 2 54))).
  - now vm_compute.
  - apply magnitude_contains, subtract_contains; [exact gamma_binary64_contains | exact gamma_contains].
  - now enclose.
Qed.

(** * Deciding *)

Ltac total_of mean :=
  lazymatch mean with
  | MRE (S ?k) ?e => constr:(IM_total_correct k e)
  | TA (S ?k) ?e => constr:(TA_total_correct k e)
  | TSA ?terms (S ?k) ?e => constr:(TSA_total_correct terms k e)
  | HA ?terms (S ?k) ?e => constr:(HA_total_correct terms k e)
  end.

Ltac quotient_of x :=
  lazymatch x with
  | V_max (S ?k) ?e => constr:(range_quotient k e)
  | term_error γ (S ?k) ?terms => constr:(term_error_quotient _ _ k terms gamma_contains)
  | term_error γ_binary64 (S ?k) ?terms =>
    constr:(term_error_quotient _ _ k terms gamma_binary64_contains)
  | percent_off ?mean _ => let total := total_of mean in constr:(error_quotient _ _ _ _ total)
  | _ => let total := total_of x in constr:(mean_quotient _ _ _ _ total)
  end.

Ltac decide_with correct x cell :=
  let quotient := quotient_of x in
  first [ apply (correct _ _ cell quotient); vm_compute; reflexivity
        | fail 1 "Coq does not confirm what is claimed of" x "and" cell ].

(* Proves a conjunction of claims about digits and fractions. *)
Ltac check_digits :=
  unfold row, term_cell_holds, term_cell_needs_binary64, term_cell_wrong;
  repeat lazymatch goal with |- _ /\ _ => split end;
  lazymatch goal with
  | |- rounds_to ?x ?cell => decide_with confirms_correct x cell
  | |- ~ rounds_to ?x ?cell => decide_with refutes_correct x cell
  | |- starts_with _ _ _ => check_fractions
  end.

(* HA is close to TA, because their difference is a sum of remainders of equation 19. *)

From Coq Require Import QArith Qreals Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Values FiniteSum Series Triangle Asymptotic Fractions.
Open Scope R_scope.

Lemma B_22 : B 22 = 854513 / 138.
Proof. rewrite <- (bernoulli_numbers_correct 22 22) by easy. now vm_compute bernoulli_numbers. Qed.

Lemma ten_terms_close n : (3 <= n)%nat -> Rabs (equation_19 γ 10 n - H n) <= 1e-8.
Proof.
  intros Hn%le_INR. replace (INR 3) with 3 in Hn by (simpl; lra).
  destruct (proj2 harmonic_series 10%nat n ltac:(lra)) as (θ & share & ->).
  assert (small : 0 <= (1 / n^2)^11 <= (1/9)^11).
  { assert (0 < 1 / n^2 <= 1/9) by (split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; nra).
    split; [apply pow_le | apply pow_incr]; lra. }
  unfold harmonic_coefficient. change (2 * (10 + 1))%nat with 22%nat.
  change (10 + 1)%nat with 11%nat. rewrite B_22, (INR_IZR_INZ 11). cbn [Z.of_nat Pos.of_succ_nat Pos.succ].
  set (power := _^11) in *. apply Rabs_le. nra.
Qed.

Lemma half_integers_are_triangles n :
  Σ i from 1 to n, 1 / (i + 1/2) = 4 * (sum_first (S n) c_TA - ln 2).
Proof.
  induction n as [|n IH]; [cbn; ring |]. rewrite sum_last, IH by lia. cbn [sum_first].
  rewrite (c_TA_positive_index (S n)) by lia. pose proof (pos_INR (S n)). field. lra.
Qed.

Lemma equation_23_close n : (4 <= n)%nat ->
  Rabs (ln 2 + equation_23 γ 10 (n - 1) / 4 - sum_first n c_TA) <= 1e-8.
Proof.
  intros Hn. destruct n as [|n]; [lia |]. rewrite Nat.sub_succ, Nat.sub_0_r.
  pose proof (half_integers_are_triangles n) as exact. rewrite half_integer_harmonic in exact.
  unfold equation_23. rewrite (proj2 (Nat.eqb_neq _ _)) by lia.
  pose proof (ten_terms_close n ltac:(lia)). pose proof (ten_terms_close (2 * n + 1) ltac:(lia)).
  split_Rabs; lra.
Qed.

Lemma HA_from_totals terms k e :
  HA terms (S k) e =
  from_totals e (ln 2 + equation_23 γ terms (2^k - 1) / 4)
              (ln 2 + equation_23 γ terms (2^S k - 1) / 4) (c_TA (2^S k - 1)) / V_max (S k) e.
Proof.
  unfold HA, from_totals, h. rewrite Nat.sub_succ, Nat.sub_0_r, <- Nat.pow_succ_r'. f_equal. ring.
Qed.

(* The mantissas from n to 2n - 2, which count at every exponent. *)
Lemma upper_triangles n : (4 <= n)%nat ->
  1/12 <= sum_first (2 * n) c_TA - sum_first n c_TA - c_TA (2 * n - 1).
Proof.
  intros Hn. replace (2 * n)%nat with (S (n + (n - 1))) at 1 by lia.
  replace (2 * n - 1)%nat with (n + (n - 1))%nat by lia. cbn [sum_first]. rewrite sum_first_split.
  pose proof (le_INR _ _ Hn) as large. simpl in large.
  assert (each : sum_first (n - 1) (fun _ => / (8 * n)) <= sum_first (n - 1) (fun i => c_TA (n + i))).
  { apply sum_first_le. intros i Hi. rewrite c_TA_positive_index, plus_INR by lia.
    assert (S i <= n) by (apply le_INR; lia). rewrite S_INR in *. pose proof (pos_INR i).
    unfold Rdiv. rewrite Rmult_1_l. apply Rinv_le_contravar; lra. }
  rewrite sum_first_constant, minus_INR in each by lia. change (INR 1) with 1 in each.
  enough (1/12 <= (n - 1) / (8 * n)) by lra. apply (Rle_div_r _ (n - 1)); lra.
Qed.

Lemma HA_close_to_TA k e : (2 <= k)%nat ->
  Rabs (HA 10 (S k) e - TA (S k) e) <= 0.000001 * TA (S k) e.
Proof.
  intros Hk%(Nat.pow_le_mono_r 2); [| easy]. change (2^2)%nat with 4%nat in Hk.
  rewrite HA_from_totals, TA_by_mantissa, finite_sum_from_totals, Nat.pow_succ_r' by lia.
  pose proof (equation_23_close (2^k) Hk) as lower%Rabs_le_between'.
  pose proof (equation_23_close (2 * 2^k) ltac:(lia)) as all%Rabs_le_between'.
  pose proof (upper_triangles _ Hk). pose proof (c_TA_close (2 * 2^k - 1)).
  assert (0 <= sum_first (2^k) c_TA).
  { rewrite <- (Rmult_0_r (2^k)%nat), <- sum_first_constant. apply sum_first_le.
    intros n _. pose proof (c_TA_close n). lra. }
  assert (1 <= 2^(2^e - 1)) by (apply pow_R1_Rle; lra).
  pose proof (Rinv_0_lt_compat _ (V_max_positive (S k) e ltac:(lia))).
  set (estimate := from_totals _ _ _ _). set (exact := from_totals _ _ _ _).
  enough (- (0.000001 * exact) <= estimate - exact <= 0.000001 * exact)
    by (apply Rabs_le; unfold Rdiv; nra).
  unfold estimate, exact, from_totals. rewrite top_power. nra.
Qed.

(* [triangle_within_two_percent] leaves no room for HA's own error. *)
Lemma TA_with_room m e : (1 <= m)%nat -> 0.9805 * MRE m e <= TA m e.
Proof.
  intros Hm. rewrite MRE_by_mantissa, TA_by_mantissa by easy.
  pose proof (Rinv_0_lt_compat _ (V_max_positive m e Hm)).
  enough (0.9805 * finite_sum m e c_IM <= 1 * finite_sum m e c_TA) by (unfold Rdiv; nra).
  apply finite_sum_le. intros n. pose proof (c_TA_close n). lra.
Qed.

Theorem ha_within_two_percent : Statements.ha_within_two_percent.
Proof.
  intros m e Hm. pose proof (triangle_within_two_percent m e ltac:(lra)).
  apply at_least in Hm. pose proof (TA_with_room m e ltac:(lia)). destruct m as [|k]; [lia |].
  pose proof (HA_close_to_TA k e ltac:(lia)). split; [easy | split_Rabs; lra].
Qed.

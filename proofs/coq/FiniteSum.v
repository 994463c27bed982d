(* The integral over the whole range, as a sum over mantissas alone. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Values RelativeError.

Lemma finite_sum_by_prefixes m e c :
  finite_sum m e c =
  sum_first (h m) c + (2^(2^e) - 1) * (sum_first (2 * h m) c - sum_first (h m) c)
  - 2^(2^e - 1) * c (2 * h m - 1)%nat.
Proof.
  pose proof (h_positive m). unfold finite_sum.
  now rewrite (sum_from_zero _ (h m)), (sum_as_difference _ _ (2 * h m)) by lia.
Qed.

(* The same from three numbers: the sums below h and below 2h, and the last term. *)
Definition from_totals (e : nat) (lower all last : R) : R :=
  lower + (2^(2^e) - 1) * (all - lower) - 2^(2^e - 1) * last.

Lemma finite_sum_from_totals k e c :
  finite_sum (S k) e c =
  from_totals e (sum_first (2^k) c) (sum_first (2^S k) c) (c (2^S k - 1)%nat).
Proof. rewrite finite_sum_by_prefixes. unfold h. now rewrite Nat.sub_succ, Nat.sub_0_r. Qed.

(* No mantissa has a negative weight. *)
Lemma finite_sum_le m e s c t d :
  (forall n, s * c n <= t * d n) -> s * finite_sum m e c <= t * finite_sum m e d.
Proof.
  intros below. pose proof (h_positive m). rewrite !finite_sum_by_prefixes, top_power.
  replace (2 * h m - 1)%nat with (h m + (h m - 1))%nat by lia.
  replace (2 * h m)%nat with (S (h m + (h m - 1))) by lia. cbn [sum_first].
  assert (sums : forall a n, s * sum_first n (fun k => c (a + k)%nat)
                             <= t * sum_first n (fun k => d (a + k)%nat)).
  { intros. rewrite <- !sum_first_scale. now apply sum_first_le. }
  rewrite !sum_first_split. pose proof (sums (h m) (h m - 1)%nat).
  assert (s * sum_first (h m) c <= t * sum_first (h m) d) by apply (sums O).
  pose proof (below (h m + (h m - 1))%nat).
  assert (1 <= 2^(2^e - 1)) by (apply pow_R1_Rle; lra). nra.
Qed.

(* A sum over the intervals, whose terms double with each exponent. *)
Lemma sum_over_intervals m e (term c : nat -> R) :
  (forall k, (k < h m)%nat -> term k = c k) ->
  (forall j i, (i < h m)%nat -> term (h m + j * h m + i)%nat = 2^j * c (h m + i)%nat) ->
  sum_first (N m e - 1) term = finite_sum m e c.
Proof.
  intros low high. pose proof (h_positive m). pose proof (N_at_least_two m e).
  assert (rows : forall j, sum_first (h m + j * h m) term =
    sum_first (h m) c + (2^j - 1) * (sum_first (2 * h m) c - sum_first (h m) c)).
  { induction j as [|j IH].
    - rewrite Nat.add_0_r, (sum_first_ext _ _ _ low). ring.
    - rewrite Nat.mul_succ_l, Nat.add_assoc, sum_first_split, IH.
      rewrite (sum_first_ext _ _ _ (high j)), sum_first_scale.
      replace (2 * h m)%nat with (h m + h m)%nat by lia.
      rewrite sum_first_split. simpl. ring. }
  rewrite finite_sum_by_prefixes, <- rows, <- N_formula.
  replace (2 * h m - 1)%nat with (h m + (h m - 1))%nat by lia.
  rewrite <- high, <- last_index by lia.
  replace (N m e) with (S (N m e - 1)) at 2 by lia. simpl. ring.
Qed.

Lemma c_IM_area (n : nat) : c_IM n = area n (n + 1).
Proof.
  unfold c_IM. destruct (Nat.eqb_spec n 0) as [-> | _].
  - simpl. now rewrite Rplus_0_l, area_first.
  - unfold area. now replace ((n + (n + 1)) / 2) with (n + 1/2) by lra.
Qed.

Lemma c_TA_positive_index (n : nat) : (0 < n)%nat -> c_TA n = 1 / (4 * n + 2).
Proof. now destruct n. Qed.

Lemma area_scales a b s : 0 < a -> 0 < b -> 0 < s -> area (a * s) (b * s) = s * area a b.
Proof.
  intros. unfold area.
  replace (b * s / ((a * s + b * s) / 2)) with (b / ((a + b) / 2)) by (field; nra).
  replace ((a * s + b * s) / 2 / (a * s)) with ((a + b) / 2 / a) by (field; lra). ring.
Qed.

Definition interval_area m k := area (listed m k) (listed m (S k)).
Definition interval_triangle m k :=
  if k =? 0 then ln 2 else triangle_area (listed m k) (listed m (S k)).

Lemma low_interval m k : (k < h m)%nat ->
  interval_area m k = c_IM k /\ interval_triangle m k = c_TA k.
Proof.
  intros. unfold interval_area, interval_triangle, triangle_area, c_TA.
  rewrite c_IM_area, !listed_low, S_INR by lia. split; [easy |].
  destruct (k =? 0); [easy |]. pose proof (pos_INR k). field. lra.
Qed.

Lemma high_interval m j i : (i < h m)%nat ->
  interval_area m (h m + j * h m + i) = 2^j * c_IM (h m + i) /\
  interval_triangle m (h m + j * h m + i) = 2^j * c_TA (h m + i).
Proof.
  intros. unfold interval_area, interval_triangle, triangle_area.
  rewrite c_IM_area, (proj2 (Nat.eqb_neq _ _)), c_TA_positive_index by lia.
  rewrite <- Nat.add_succ_r, !listed_high, S_INR, plus_INR, <- Rplus_assoc by lia.
  pose proof (lt_0_INR _ (h_positive m)). pose proof (pos_INR i).
  pose proof (power_positive j). split; [apply area_scales; lra | field; nra].
Qed.

Section Format.
Variables m e : nat.
Hypothesis Hm : (1 <= m)%nat.
Let two_values := N_at_least_two m e.

Lemma range_integral :
  is_RInt (RE m e) 0 (V_max m e) (sum_first (N m e - 1) (interval_area m)).
Proof.
  rewrite V_max_listed by easy. assert (inside : (N m e - 1 < N m e)%nat) by lia.
  induction (N m e - 1)%nat as [|k IH].
  - rewrite listed_zero. apply (@is_RInt_point R_NormedModule).
  - eapply integral_join; [apply IH; lia | | reflexivity].
    now apply interval_integral, listed_neighbours.
Qed.

Lemma MRE_by_interval : MRE m e = sum_first (N m e - 1) (interval_area m) / V_max m e.
Proof. unfold MRE. f_equal. apply integral_of, range_integral. Qed.

Lemma TA_by_interval : TA m e = sum_first (N m e - 1) (interval_triangle m) / V_max m e.
Proof.
  unfold TA, sum. f_equal. replace (N m e - 1)%nat with (S (N m e - 2)) by lia.
  rewrite sum_first_head, Nat.add_sub. f_equal. apply sum_first_ext. intros k Hk.
  rewrite !V_listed, Nat.add_1_r by lia. apply triangle_closed_form, listed_neighbours; lia.
Qed.

Lemma MRE_by_mantissa : MRE m e = finite_sum m e c_IM / V_max m e.
Proof.
  rewrite MRE_by_interval. f_equal.
  apply sum_over_intervals; [apply low_interval | apply high_interval].
Qed.

Lemma TA_by_mantissa : TA m e = finite_sum m e c_TA / V_max m e.
Proof.
  rewrite TA_by_interval. f_equal.
  apply sum_over_intervals; [apply low_interval | apply high_interval].
Qed.
End Format.

Theorem mre_finite_sum : Statements.mre_finite_sum.
Proof.
  intros m e Hm%at_least_one.
  pose proof (V_max_positive m e Hm). pose proof (N_at_least_two m e). repeat split.
  - eexists. now apply range_integral.
  - rewrite MRE_by_interval, (sum_from_zero _ (N m e - 1)) by lia.
    field_simplify; [| lra]. apply sum_first_ext. intros k Hk.
    rewrite !V_listed, Nat.add_1_r by lia. symmetry. apply CRE_area, listed_neighbours; lia.
  - rewrite MRE_by_mantissa by easy. field. lra.
  - rewrite TA_by_mantissa by easy. field. lra.
Qed.

(* The values in increasing order, and how many there are. *)

From Coq Require Import List Reals Lia Lra.
From Wint Require Import Statements Sums.

(** * The values of m mantissa bits under an unbounded exponent *)

Definition listed (m k : nat) : R :=
  if k <? h m then k else (h m + (k - h m) mod h m) * 2^((k - h m) / h m).

Lemma index_cases m k :
  (k < h m \/ exists j i, i < h m /\ k = h m + j * h m + i)%nat.
Proof.
  pose proof (h_positive m). destruct (lt_dec k (h m)); [now left | right].
  exists ((k - h m) / h m)%nat, ((k - h m) mod h m).
  pose proof (Nat.div_mod (k - h m) (h m)).
  pose proof (Nat.mod_upper_bound (k - h m) (h m)). lia.
Qed.

(* The mantissa 2h is allowed, so that both ends of an interval have one exponent. *)
Lemma listed_high m j i :
  (i <= h m)%nat -> listed m (h m + j * h m + i) = (h m + i) * 2^j.
Proof.
  pose proof (h_positive m).
  assert (inside : forall j i, (i < h m)%nat ->
                   listed m (h m + j * h m + i) = (h m + i) * 2^j).
  { clear j i. intros j i Hi. unfold listed. rewrite (proj2 (Nat.ltb_ge _ _)) by lia.
    now rewrite <- (Nat.mod_unique _ (h m) j i), <- (Nat.div_unique _ (h m) j i) by lia. }
  intros [Hi | ->]%Nat.lt_eq_cases; [now apply inside |].
  replace (h m + j * h m + h m)%nat with (h m + S j * h m + 0)%nat by lia.
  rewrite inside by lia. simpl. ring.
Qed.

Lemma listed_low m k : (k <= 2 * h m)%nat -> listed m k = k.
Proof.
  intros. destruct (lt_dec k (h m)) as [low | high].
  - unfold listed. now rewrite (proj2 (Nat.ltb_lt _ _)).
  - replace k with (h m + 0 * h m + (k - h m))%nat at 1 by lia.
    rewrite listed_high, minus_INR by lia. ring.
Qed.

Lemma listed_successor m k : listed m k < listed m (S k).
Proof.
  destruct (index_cases m k) as [low | (j & i & Hi & ->)].
  - rewrite !listed_low, S_INR by lia. lra.
  - rewrite <- Nat.add_succ_r, !listed_high, S_INR by lia.
    pose proof (power_positive j). lra.
Qed.

Lemma listed_lt m j k : (j < k)%nat -> listed m j < listed m k.
Proof. induction 1; eauto using listed_successor, Rlt_trans. Qed.

Lemma listed_le m j k : (j <= k)%nat -> listed m j <= listed m k.
Proof. intros [less | ->]%Nat.lt_eq_cases; [left; now apply listed_lt | lra]. Qed.

Lemma listed_zero m : listed m 0 = 0.
Proof. apply listed_low. lia. Qed.

Lemma listed_positive m k : (0 < k)%nat -> 0 < listed m k.
Proof. rewrite <- (listed_zero m). apply listed_lt. Qed.

(** * The two regions *)

Lemma map_seq_shift {A} (f g : nat -> A) n : forall a b,
  (forall i, (i < n)%nat -> f (a + i)%nat = g (b + i)%nat) ->
  map f (seq a n) = map g (seq b n).
Proof.
  induction n; intros a b same; [easy |].
  rewrite !seq_S, !map_app. simpl. rewrite same, (IHn a b); auto.
Qed.

Lemma regions_listed m e : regions m e = map (listed m) (seq 0 (h m + 2^e * h m)).
Proof.
  unfold regions. rewrite seq_app, map_app. f_equal.
  - apply map_seq_shift. intros. now rewrite listed_low by lia.
  - induction (2^e)%nat as [|j IH]; [easy |].
    rewrite seq_S, flat_map_app, IH, Nat.mul_succ_l, seq_app, map_app. f_equal.
    simpl. rewrite app_nil_r. apply map_seq_shift. intros.
    now rewrite listed_high, plus_INR by lia.
Qed.

Lemma N_formula m e : N m e = (h m + 2^e * h m)%nat.
Proof. unfold N. now rewrite regions_listed, map_length, seq_length. Qed.

Lemma N_at_least_two m e : (2 <= N m e)%nat.
Proof.
  rewrite N_formula. pose proof (h_positive m). pose proof (nat_power_positive e). nia.
Qed.

Lemma V_listed m e k : (k < N m e)%nat -> V m e k = listed m k.
Proof.
  rewrite N_formula. intros. unfold V.
  now rewrite regions_listed, <- (listed_zero m), map_nth, seq_nth.
Qed.

Lemma last_index m e : (N m e - 1 = h m + (2^e - 1) * h m + (h m - 1))%nat.
Proof.
  rewrite N_formula. pose proof (h_positive m). pose proof (nat_power_positive e). nia.
Qed.

Section Format.
Variables m e : nat.
Hypothesis Hm : (1 <= m)%nat.

Lemma listed_is_value k : (k < N m e)%nat -> is_value m e (listed m k).
Proof.
  rewrite N_formula. intros. pose proof (twice_h m Hm). pose proof (nat_power_positive e).
  destruct (index_cases m k) as [low | (j & i & Hi & ->)].
  - exists k, 0%nat. rewrite !below_power, listed_low by lia. repeat split; [lia.. | ring].
  - exists (h m + i)%nat, j. rewrite !below_power, listed_high, plus_INR by lia.
    repeat split; nia.
Qed.

(* A small mantissa can be doubled until it is large or the exponent is 0. *)
Lemma value_is_listed v : is_value m e v -> exists k, (k < N m e)%nat /\ v = listed m k.
Proof.
  intros (M & E & HM%below_power & HE%below_power & ->).
  rewrite N_formula. rewrite twice_h in HM by easy.
  revert M HM. induction E as [|E IH]; intros M HM.
  - exists M. rewrite listed_low by lia. split; [nia | ring].
  - destruct (lt_dec M (h m)).
    + replace (M * 2^S E) with (INR (2 * M) * 2^E) by (rewrite mult_INR; simpl; ring).
      apply IH; lia.
    + exists (h m + S E * h m + (M - h m))%nat.
      rewrite listed_high, minus_INR by lia. split; [nia | ring].
Qed.

Lemma in_regions v : In v (regions m e) <-> is_value m e v.
Proof.
  rewrite regions_listed, <- N_formula, in_map_iff. split.
  - intros (k & <- & Hk%in_seq). apply listed_is_value. lia.
  - intros (k & Hk & ->)%value_is_listed. exists k. rewrite in_seq. split; [easy | lia].
Qed.

Lemma V_max_listed : V_max m e = listed m (N m e - 1).
Proof.
  pose proof (h_positive m). rewrite last_index, listed_high, minus_INR by lia.
  unfold V_max. rewrite <- (INR_power_of_two m), twice_h, mult_INR by easy. simpl. ring.
Qed.

Lemma V_max_positive : 0 < V_max m e.
Proof. rewrite V_max_listed. apply listed_positive. pose proof (N_at_least_two m e). lia. Qed.

Lemma listed_neighbours k :
  (S k < N m e)%nat -> neighbours m e (listed m k) (listed m (S k)).
Proof.
  intros. repeat split; try (apply listed_is_value; lia); [apply listed_successor |].
  intros v (j & _ & ->)%value_is_listed.
  destruct (le_dec j k); [left | right]; apply listed_le; lia.
Qed.

Lemma first_neighbours : neighbours m e 0 1.
Proof.
  pose proof (listed_neighbours 0 (N_at_least_two m e)) as first.
  pose proof (h_positive m). now rewrite !listed_low in first by lia.
Qed.
End Format.

Lemma value_nonnegative m e v : is_value m e v -> 0 <= v.
Proof.
  intros (M & E & _ & _ & ->). pose proof (pos_INR M). pose proof (power_positive E). nra.
Qed.

Theorem largest_value : Statements.largest_value.
Proof.
  intros m e Hm%at_least_one. split; [now apply V_max_positive |].
  pose proof (N_at_least_two m e). rewrite V_max_listed by easy. split.
  - apply listed_is_value; lia.
  - intros v (k & Hk & ->)%value_is_listed; [apply listed_le; lia | easy].
Qed.

Theorem regions_list_each_value_once : Statements.regions_list_each_value_once.
Proof.
  intros m e Hm%at_least_one. split; [now apply in_regions |].
  intros j k [Hj%INR_lt Hk%INR_lt]. rewrite !V_listed by lia. now apply listed_lt.
Qed.

Theorem distinct_values : Statements.distinct_values.
Proof.
  intros m e Hm%at_least_one. exists (regions m e). split; [| split].
  - apply (NoDup_nth _ 0). fold (N m e). intros j k Hj Hk.
    fold (V m e j) (V m e k). rewrite !V_listed by easy. intros same.
    destruct (Nat.lt_total j k) as [less | [equal | less]];
      try easy; apply (listed_lt m) in less; lra.
  - now apply in_regions.
  - fold (N m e). rewrite N_formula, plus_INR, mult_INR. unfold h.
    rewrite !INR_power_of_two. ring.
Qed.

(* WINT against the integer of the same width. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums RelativeError FiniteSum Series Triangle Growth.

(* For m = k + 1 and K = m + e, it is enough to compare the two estimates. The
   allowance of 0.05 covers the 1/160 of [total_power] and the last interval. *)
Lemma wins_if (k e : nat) : (8 <= S k + e)%nat ->
  (k + 3 + 2^(2^e)) * (2 * 2^k * 2^e - 1) <
  (k + e + 5 - 0.05) * ((2 * 2^k - 1) * 2^(2^e - 1)) ->
  MRE (S k) e < MRE (S k + e) 0.
Proof.
  intros wide estimates. rewrite MRE_by_totals, MRE_integer by lia.
  pose proof ln_2_bounds. pose proof (power_positive (2^e - 1)).
  assert (1 <= 2^k /\ 1 <= 2^e /\ 1 <= 2^(2^e)) by (repeat split; apply pow_R1_Rle; lra).
  replace (2^(S k + e)) with (2 * 2^k * 2^e) by now rewrite pow_add.
  apply Rle_lt_trans with ((k + 3 + 2^(2^e)) * (ln 2 / 4) / ((2 * 2^k - 1) * 2^(2^e - 1))).
  { apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; nra |].
    pose proof (total_power k). pose proof (total_doubling k).
    pose proof (c_TA_close (2^S k - 1)). nra. }
  apply Rlt_le_trans with ((k + e + 5 - 0.05) * (ln 2 / 4) / (2 * 2^k * 2^e - 1)).
  { apply fraction_lt; [nra.. |]. apply (Rmult_lt_compat_r (ln 2 / 4)) in estimates; lra. }
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; nra |].
  pose proof (total_power (S k + e)) as integer. rewrite plus_INR, S_INR in integer.
  pose proof (last_term_small 8 (S k + e) ltac:(lia)). lra.
Qed.

Lemma wins_from (least e K : nat) : (8 <= S least + e <= K)%nat ->
  (forall k p : R, least <= k -> 2^least <= p ->
   (k + 3 + 2^(2^e)) * (2 * p * 2^e - 1) < (k + e + 5 - 0.05) * ((2 * p - 1) * 2^(2^e - 1))) ->
  MRE (K - e) e < MRE K 0.
Proof.
  intros wide estimates. replace K with (S (K - e - 1) + e)%nat by lia.
  rewrite Nat.add_sub. apply wins_if; [lia |].
  apply estimates; [apply le_INR | apply Rle_pow; [lra |]]; lia.
Qed.

Theorem two_exponent_bits_win : Statements.two_exponent_bits_win.
Proof. intros K HK%at_least. apply (wins_from 6); [lia |]. simpl. intros. nra. Qed.

Theorem three_exponent_bits_win : Statements.three_exponent_bits_win.
Proof. intros K HK%at_least. apply (wins_from 9); [lia |]. simpl. intros. nra. Qed.

Theorem one_exponent_bit_loses : Statements.one_exponent_bit_loses.
Proof.
  intros K HK%at_least. destruct K as [|[|k]]; [lia.. |].
  change (S (S k) - 1)%nat with (S k). rewrite MRE_integer, MRE_by_totals by lia.
  change (2^1 - 1)%nat with 1%nat. change (2^1)%nat with 2%nat.
  pose proof ln_2_bounds. assert (1 <= 2^k) by (apply pow_R1_Rle; lra).
  apply fraction_lt; [simpl; lra.. |]. destruct k as [|k].
  - pose proof (c_IM_small 1 ltac:(lia)). pose proof (c_IM_small 2 ltac:(lia)).
    unfold total, peak in *. change (c_IM 0) with (ln 2) in *. simpl in *.
    change (c_IM 0) with (ln 2). lra.
  - (* From three bits on, WINT has more cumulative error over a shorter range. *)
    set (n := S k) in *.
    pose proof (total_power n). pose proof (total_power (S n)) as next.
    rewrite S_INR in next. pose proof (total_doubling (S n)).
    pose proof (last_term_small 2 (S n) ltac:(lia)).
    pose proof (last_term_small 2 (S (S n)) ltac:(lia)).
    assert (0 <= n * ln 2) by (pose proof (pos_INR n); nra).
    set (integer := total _ - c_IM _). set (wint := _ - _ * c_IM _).
    assert (0 < wint /\ integer <= wint) by (unfold integer, wint; lra).
    change (2^S (S n)) with (2 * (2 * 2^n)). nra.
Qed.

(* The CRE of the integers' range [0, n] grows as (ln n) / 4. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums FiniteSum Series Triangle.

Definition total (n : nat) : R := sum_first n c_IM.

Lemma c_IM_logarithm (n : nat) : (1 <= n)%nat ->
  (ln (n + 1) - ln n) / 4 - (1 / n^2 - 1 / (n + 1)^2) / 160 <= c_IM n
  <= (ln (n + 1) - ln n) / 4.
Proof.
  intros Hn. pose proof (proj2 (at_least_one n) Hn).
  rewrite <- log_ratio_step by lra. fold (peak n).
  pose proof (peak_range n Hn). pose proof (peak_powers n Hn). pose proof (c_IM_series n Hn).
  pose proof (log_ratio_lower (peak n)). pose proof (log_ratio_upper (peak n)).
  enough (0 <= 1 / n^2 - 1 / (n + 1)^2 - 16 * peak n^3) by lra.
  replace (_ - _) with (peak n^3 * ((8 * n^2 + 8 * n + 1) / (n * (n + 1))^2))
    by (unfold peak; field; lra).
  apply Rmult_le_pos; [lra |]. apply Rdiv_le_0_compat; [| apply pow_lt]; nra.
Qed.

Lemma total_between (a b : nat) : (1 <= a <= b)%nat ->
  (ln b - ln a) / 4 - (1 / a^2 - 1 / b^2) / 160 <= total b - total a <= (ln b - ln a) / 4.
Proof.
  intros [Ha order]. induction order as [|b order IH]; [lra |].
  rewrite S_INR. unfold total in *. cbn [sum_first].
  pose proof (c_IM_logarithm b ltac:(lia)). lra.
Qed.

Lemma ln_power_of_two (k : nat) : ln (INR (2^k)) = k * ln 2.
Proof. rewrite INR_power_of_two. apply ln_pow. lra. Qed.

Lemma total_power (k : nat) :
  (k + 4) * ln 2 / 4 - 1/160 <= total (2^k) <= (k + 4) * ln 2 / 4.
Proof.
  pose proof (total_between 1 (2^k) (conj (le_n 1) (nat_power_positive k))) as bounds.
  rewrite ln_power_of_two, INR_power_of_two in bounds.
  change (total 1) with (0 + ln 2) in bounds. change (INR 1) with 1 in bounds.
  rewrite ln_1 in bounds.
  assert (0 < 1 / (2^k)^2) by (apply Rdiv_lt_0_compat, pow_lt, power_positive; lra). lra.
Qed.

Lemma total_doubling k : total (2^S k) - total (2^k) <= ln 2 / 4.
Proof.
  pose proof (nat_power_positive k).
  pose proof (total_between (2^k) (2^S k) ltac:(simpl; lia)) as [_ bound].
  rewrite !ln_power_of_two, S_INR in bound. lra.
Qed.

(* The interval just past V_max, for mantissas of at least [least] bits. *)
Lemma last_term_small least m : (1 <= least <= m)%nat ->
  0 < c_IM (2^m - 1) <= 0.51 / (2 * 2^least - 1).
Proof.
  intros. pose proof (Nat.pow_le_mono_r 2 1 least) as two.
  pose proof (Nat.pow_le_mono_r 2 least m). simpl in two.
  destruct (c_IM_small (2^m - 1)) as [positive small]; [lia |].
  unfold peak in small. rewrite minus_INR, INR_power_of_two in small by lia. simpl INR in small.
  assert (2^1 <= 2^least <= 2^m) by (split; apply Rle_pow; lra || lia).
  enough (/ (2 * (2^m - 1) + 1) <= / (2 * 2^least - 1)) by lra.
  apply Rinv_le_contravar; lra.
Qed.

Lemma MRE_by_totals k e :
  MRE (S k) e =
  (total (2^k) + (2^(2^e) - 1) * (total (2^S k) - total (2^k))
   - 2^(2^e - 1) * c_IM (2^S k - 1)) / ((2 * 2^k - 1) * 2^(2^e - 1)).
Proof.
  rewrite MRE_by_mantissa, finite_sum_by_prefixes by lia. unfold h.
  now replace (S k - 1)%nat with k by lia.
Qed.

Lemma finite_sum_integer K c : (1 <= K)%nat ->
  finite_sum K 0 c = sum_first (2^K) c - c (2^K - 1)%nat.
Proof. intros. rewrite finite_sum_by_prefixes, <- twice_h by easy. simpl. ring. Qed.

Lemma MRE_integer K : (1 <= K)%nat ->
  MRE K 0 = (total (2^K) - c_IM (2^K - 1)) / (2^K - 1).
Proof.
  intros. rewrite MRE_by_mantissa, finite_sum_integer by easy.
  f_equal. unfold V_max. simpl. ring.
Qed.

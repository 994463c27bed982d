(* The Bernoulli numbers and the coefficients of the series, as fractions that Coq can compute. *)

From Coq Require Import List QArith Qpower Qreals Reals Lia Lra.
From Wint Require Import Statements Sums Bernoulli.
Import ListNotations.
Open Scope R_scope.

Definition of_nat (n : nat) : Q := inject_Z (Z.of_nat n).
Fixpoint power (q : Q) (n : nat) : Q := match n with O => 1%Q | S k => (q * power q k)%Q end.

Lemma Q2R_Z z : Q2R (inject_Z z) = IZR z.
Proof. unfold Q2R. simpl. lra. Qed.

Lemma Q2R_literal z : Q2R (z # 1) = IZR z.
Proof. apply Q2R_Z. Qed.

Lemma Q2R_nat n : Q2R (of_nat n) = n.
Proof. now rewrite INR_IZR_INZ, <- Q2R_Z. Qed.

Lemma Q2R_power q n : Q2R (power q n) = Q2R q^n.
Proof. induction n as [|n IH]; cbn [power pow]; [apply Q2R_Z | now rewrite Q2R_mult, IH]. Qed.

Lemma Q2R_reduced q : Q2R (Qred q) = Q2R q.
Proof. apply Qeq_eqR, Qred_correct. Qed.

(* Both kinds of number take 1/0 to be 0. *)
Lemma Q2R_quotient p q : Q2R (p / q) = Q2R p / Q2R q.
Proof.
  destruct (Qeq_dec q 0) as [zero | ?]; [| now apply Q2R_div].
  rewrite (Qeq_eqR (p / q) 0), (Qeq_eqR _ _ zero), Q2R_literal by (rewrite zero; apply Qmult_0_r).
  unfold Rdiv. rewrite Rinv_0. ring.
Qed.

Create HintDb fractions.
#[export] Hint Rewrite Q2R_plus Q2R_minus Q2R_mult Q2R_quotient Q2R_opp Q2R_power Q2R_reduced
  Q2R_nat Q2R_Z Q2R_literal : fractions.

Fixpoint fraction_sum (n : nat) (f : nat -> Q) : Q :=
  match n with O => 0%Q | S k => (fraction_sum k f + f k)%Q end.

Lemma Q2R_sum n f : Q2R (fraction_sum n f) = sum_first n (fun k => Q2R (f k)).
Proof. induction n as [|n IH]; cbn [fraction_sum]; autorewrite with fractions; now rewrite ?IH. Qed.

(* The same function, which computes its first values only once. *)
Definition tabulated {A} (count : nat) (f : nat -> A) : nat -> A :=
  let table := map f (seq 0 count) in
  fun k => match nth_error table k with Some value => value | None => f k end.

Lemma tabulated_correct {A} count (f : nat -> A) k : tabulated count f k = f k.
Proof.
  unfold tabulated. rewrite nth_error_map. destruct (nth_error _ k) eqn:found; [| easy].
  assert (inside : (k < length (seq 0 count))%nat) by (apply nth_error_Some; congruence).
  rewrite seq_length in inside. apply (nth_error_nth _ _ O) in found.
  rewrite seq_nth in found by easy. now subst.
Qed.

(** * Pascal's triangle *)

Fixpoint next_row (previous : Z) (row : list Z) : list Z :=
  match row with [] => [previous] | z :: rest => (previous + z)%Z :: next_row z rest end.

Fixpoint binomials (n : nat) : list Z :=
  match n with O => [1%Z] | S k => next_row 0 (binomials k) end.

Lemma next_row_entry row : forall previous j,
  (nth j (next_row previous row) 0 = nth j (previous :: row) 0 + nth j row 0)%Z.
Proof.
  induction row as [|z row IH]; intros previous [|j]; cbn [next_row];
    [simpl; lia | now destruct j | easy | apply IH].
Qed.

Lemma binomials_correct n : forall j,
  IZR (nth j (binomials n) 0%Z) = if le_dec j n then choose n j else 0.
Proof.
  induction n as [|n IH]; [intros [|[|j]]; cbn; now rewrite ?Rcomplements.C_n_0 |].
  intros [|j]; cbn [binomials]; rewrite next_row_entry, plus_IZR; cbn [nth]; rewrite !IH;
    repeat destruct le_dec; try lia; rewrite ?Rcomplements.C_n_0; try ring.
  - now apply pascal.
  - replace j with n by lia. rewrite !Rcomplements.C_n_n. ring.
Qed.

(** * The Bernoulli numbers *)

(* B(0), ..., B(n), times a scale. A multiple of their denominators keeps the sums in integers. *)
Fixpoint scaled_bernoulli (scale : Q) (n : nat) : list Q :=
  match n with
  | O => [scale]
  | S k =>
    let known := scaled_bernoulli scale k in let row := binomials (S n) in
    let total := fraction_sum n (fun i => inject_Z (nth i row 0%Z) * nth i known 0)%Q in
    known ++ [Qred (- total / of_nat (S n))]
  end.

Lemma scaled_bernoulli_length scale n : length (scaled_bernoulli scale n) = S n.
Proof. induction n as [|n IH]; [easy |]. cbn [scaled_bernoulli]. rewrite app_length, IH. simpl. lia. Qed.

Lemma scaled_bernoulli_correct scale n : forall j, (j <= n)%nat ->
  Q2R (nth j (scaled_bernoulli scale n) 0%Q) = Q2R scale * B j.
Proof.
  induction n as [|n IH]; intros j Hj; [replace j with O by lia; cbn; ring |].
  cbn [scaled_bernoulli]. pose proof (scaled_bernoulli_length scale n) as count.
  destruct (Nat.eq_dec j (S n)) as [-> | ?]; [| rewrite app_nth1 by lia; apply IH; lia].
  rewrite app_nth2, count, Nat.sub_diag by lia. cbn [nth]. autorewrite with fractions.
  rewrite B_next, Q2R_sum, (sum_first_ext _ _ (fun i => Q2R scale * (choose (S (S n)) i * B i))).
  - rewrite sum_first_scale. lra.
  - intros i Hi. rewrite Q2R_mult, Q2R_Z, IH, binomials_correct by lia.
    destruct le_dec; [ring | lia].
Qed.

Definition bernoulli_numbers (n : nat) : list Q :=
  let scale := Z.to_pos (fold_right (fun k => Z.lcm (Z.of_nat k)) 1%Z (seq 1 (S n))) in
  map (fun q => Qred (q / inject_Z (Zpos scale))) (scaled_bernoulli (inject_Z (Zpos scale)) n).

Lemma bernoulli_numbers_correct n j : (j <= n)%nat -> Q2R (nth j (bernoulli_numbers n) 0%Q) = B j.
Proof.
  intros Hj. unfold bernoulli_numbers. generalize (Z.to_pos (fold_right (fun k => Z.lcm (Z.of_nat k)) 1%Z (seq 1 (S n)))).
  intros scale. set (unscale q := Qred _). change 0%Q with (unscale 0%Q) at 1.
  rewrite map_nth. unfold unscale. rewrite Q2R_reduced, Q2R_quotient, scaled_bernoulli_correct by easy.
  rewrite Q2R_Z. field. now apply not_0_IZR.
Qed.

(* Table II goes to 80 terms, which is B(160). *)
Definition known_bernoulli : list Q := bernoulli_numbers 160.
Definition B_Q (n : nat) : Q :=
  if n <=? 160 then nth n known_bernoulli 0%Q else nth n (bernoulli_numbers n) 0%Q.

Lemma Q2R_B n : Q2R (B_Q n) = B n.
Proof. unfold B_Q. destruct (Nat.leb_spec n 160); now apply bernoulli_numbers_correct. Qed.
#[export] Hint Rewrite Q2R_B : fractions.
Global Opaque known_bernoulli B_Q.

Definition B_polynomial_Q (n : nat) (x : Q) : Q :=
  let row := binomials n in
  fraction_sum (S n) (fun j => inject_Z (nth j row 0%Z) * B_Q j * power x (n - j))%Q.

Lemma Q2R_B_polynomial n x : Q2R (B_polynomial_Q n x) = B_polynomial n (Q2R x).
Proof.
  unfold B_polynomial_Q, B_polynomial. rewrite Q2R_sum, (sum_from_zero _ (S n)) by easy.
  apply sum_first_ext. intros j Hj. autorewrite with fractions. rewrite binomials_correct.
  destruct le_dec; [easy | lia].
Qed.
#[export] Hint Rewrite Q2R_B_polynomial : fractions.

(** * The coefficients *)

Open Scope Q_scope.
Definition harmonic_coefficient_Q (k : nat) : Q := - B_Q (2 * k) / (2 * of_nat k).
Definition cre_sum_coefficient_Q (k : nat) : Q :=
  - (4 - 1 / power 4 k) * B_Q (2 * k + 2)
  / (2 * of_nat k * (2 * of_nat k + 1) * (2 * of_nat k + 2)).
Definition triangle_sum_coefficient_Q (k : nat) : Q :=
  (1 - 2 / power 4 k) * B_Q (2 * k) / (2 * of_nat k).
Definition last_interval_coefficient_Q (k : nat) : Q :=
  (1 - 1 / power 2 k) / (of_nat k * (of_nat k + 1)).
Definition logarithm_coefficient_Q (k : nat) : Q := 1 / of_nat k.
Close Scope Q_scope.

Definition computes (q : nat -> Q) (c : nat -> R) : Prop := forall k, Q2R (q k) = c k.

Lemma coefficients_computed :
  computes harmonic_coefficient_Q harmonic_coefficient /\
  computes cre_sum_coefficient_Q cre_sum_coefficient /\
  computes triangle_sum_coefficient_Q triangle_sum_coefficient /\
  computes last_interval_coefficient_Q last_interval_coefficient /\
  computes logarithm_coefficient_Q logarithm_coefficient.
Proof.
  unfold harmonic_coefficient_Q, cre_sum_coefficient_Q, triangle_sum_coefficient_Q,
    last_interval_coefficient_Q, logarithm_coefficient_Q.
  repeat split; intros k; now autorewrite with fractions.
Qed.

(** * The library's coefficients, in FormulaSamples.v *)

(* c(first), c(first + 1), ... are these fractions. *)
Definition starts_with (c : nat -> R) (first : nat) (fractions : list Q) : Prop :=
  match fractions with
  | [] => False
  | _ => map c (seq first (length fractions)) = map Q2R fractions
  end.

Lemma starts_with_computed q c first head tail : computes q c ->
  map (fun k => Qred (q k)) (seq first (S (length tail))) = head :: tail ->
  starts_with c first (head :: tail).
Proof.
  intros same found. unfold starts_with. rewrite <- found at 2. rewrite map_map.
  apply map_ext. intros k. now rewrite Q2R_reduced.
Qed.

Ltac check_fractions :=
  lazymatch goal with |- starts_with ?c _ _ =>
    let q := lazymatch c with
      | B => constr:(B_Q)
      | harmonic_coefficient => constr:(harmonic_coefficient_Q)
      | cre_sum_coefficient => constr:(cre_sum_coefficient_Q)
      | triangle_sum_coefficient => constr:(triangle_sum_coefficient_Q)
      | last_interval_coefficient => constr:(last_interval_coefficient_Q)
      | logarithm_coefficient => constr:(logarithm_coefficient_Q)
      end in
    apply (starts_with_computed q);
    [ lazymatch c with B => exact Q2R_B | _ => apply coefficients_computed end
    | first [vm_compute; reflexivity | fail 1 "the library and Coq disagree on" c] ]
  end.

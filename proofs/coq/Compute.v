(* Functions on integers and fractions that Coq can run, each proved equal to
   a definition of Statements.v. *)

From Coq Require Import List QArith Qreals Reals Lia Lra.
From Wint Require Import Statements Sums Values RelativeError FiniteSum Fractions Logarithms.
Import ListNotations.
Open Scope R_scope.

(** * The values *)

Definition integer_regions (m e : nat) : list Z :=
  map Z.of_nat (seq 0 (h m)) ++
  flat_map (fun E => map (fun M => Z.of_nat M * 2^Z.of_nat E)%Z (seq (h m) (h m)))
           (seq 0 (2^e)).

Lemma integer_regions_correct m e : regions m e = map IZR (integer_regions m e).
Proof.
  unfold regions, integer_regions. rewrite map_app, !flat_map_concat_map, concat_map, !map_map.
  f_equal; [apply map_ext, INR_IZR_INZ |]. f_equal. apply map_ext. intros E.
  rewrite map_map. apply map_ext. intros M. now rewrite mult_IZR, <- pow_IZR, INR_IZR_INZ.
Qed.

(* Whether v is a nearest one of the values to the fraction x. *)
Definition nearest_among (values : list Z) (x : Q) (v : Z) : bool :=
  let distance w := Z.abs (w * Zpos (Qden x) - Qnum x) in
  existsb (Z.eqb v) values && forallb (fun w => distance v <=? distance w)%Z values.

Lemma nearest_among_correct m e x v : (1 <= m)%nat ->
  nearest_among (integer_regions m e) x v = true -> is_nearest m e (Q2R x) (IZR v).
Proof.
  intros Hm [(? & member & <-%Z.eqb_eq)%existsb_exists least]%andb_prop. split.
  - apply in_regions; [easy |]. rewrite integer_regions_correct. now apply in_map.
  - intros w. rewrite <- in_regions, integer_regions_correct, in_map_iff by easy.
    intros (z & <- & Hz). rewrite forallb_forall in least.
    apply least, Z.leb_le, IZR_le in Hz. rewrite !abs_IZR, !minus_IZR, !mult_IZR in Hz.
    assert (0 < IZR (Zpos (Qden x))) by now apply IZR_lt.
    replace (IZR (Qnum x)) with (Q2R x * IZR (Zpos (Qden x))) in Hz by (unfold Q2R; field; lra).
    rewrite <- !Rmult_minus_distr_r, !Rabs_mult, (Rabs_pos_eq (IZR _)) in Hz by lra. nra.
Qed.

(** * Equation 13 *)

(* The sum of 1 / (i + 1/2) over n mantissas from a on. *)
Fixpoint reciprocals (a n : nat) : Q :=
  match n with
  | O => 0%Q
  | S k => Qred (reciprocals a k + (2 # Z.to_pos (2 * Z.of_nat (a + k) + 1)))
  end.

Lemma reciprocals_correct a b :
  Σ i from a to b, 1 / (i + 1/2) = Q2R (reciprocals a (b + 1 - a)).
Proof.
  unfold sum. induction (b + 1 - a)%nat as [|k IH]; cbn [sum_first reciprocals]; [lra |].
  rewrite (Qeq_eqR _ _ (Qred_correct _)), Q2R_plus, IH. f_equal. unfold Q2R. cbn [Qnum Qden].
  rewrite Z2Pos.id, plus_IZR, mult_IZR, <- INR_IZR_INZ by lia.
  pose proof (pos_INR (a + k)). field. lra.
Qed.

Definition bracket_of_13 (m e : nat) : Q :=
  (1 # 4) * (reciprocals 1 (h m - 1 + 1 - 1) +
             inject_Z (2^Z.of_nat (2^e) - 1) * reciprocals (h m) (2^m - 1 + 1 - h m)).

Lemma equation_13_computed m e : equation_13 m e = Q2R (bracket_of_13 m e) / V_max m e.
Proof.
  unfold equation_13, bracket_of_13, h.
  rewrite !reciprocals_correct, Q2R_mult, Q2R_plus, Q2R_mult, Q2R_Z, minus_IZR, <- pow_IZR.
  lra.
Qed.

(** * Sums over the first n intervals of a list of values *)

(* The triangles of n intervals after the first. *)
Fixpoint triangles (values : list Z) (n : nat) : Q :=
  match n with
  | O => 0%Q
  | S k =>
    let a := nth (S k) values 0%Z in let b := nth (S (S k)) values 0%Z in
    Qred (triangles values k + ((b - a) * (b - a) # Z.to_pos (2 * (a + b))))
  end.

(* Equation 8 with its logarithms taken apart. *)
Definition area_logarithms (a b : Z) : logarithms :=
  [(Z.to_pos a, inject_Z a); (Z.to_pos b, inject_Z b);
   (Z.to_pos (a + b), inject_Z (- (a + b))); (2%positive, inject_Z (a + b))].

Fixpoint areas (values : list Z) (n : nat) : logarithms :=
  match n with
  | O => []
  | S k => area_logarithms (nth k values 0%Z) (nth (S k) values 0%Z) ++ areas values k
  end.

Lemma area_logarithms_correct a b : (0 <= a < b)%Z ->
  area (IZR a) (IZR b) = sum_of_logarithms (area_logarithms a b).
Proof.
  intros order. assert (0 < IZR b) by (apply IZR_lt; lia).
  assert (quotient : forall x y, 0 < x -> 0 < y -> ln (x / y) = ln x - ln y)
    by exact Rcomplements.ln_div.
  unfold area. cbn [area_logarithms sum_of_logarithms].
  rewrite !Q2R_Z, (Z2Pos.id b), (Z2Pos.id (a + b)), opp_IZR, plus_IZR by lia.
  destruct (Z.eq_dec a 0) as [-> | positive].
  - rewrite (quotient (IZR b)), (quotient _ 2) by lra. ring.
  - assert (0 < IZR a) by (apply IZR_lt; lia).
    rewrite Z2Pos.id, !quotient by (lia || lra). ring.
Qed.

Section Format.
Variables m e : nat.
Hypothesis Hm : (1 <= m)%nat.
Let values := integer_regions m e.
Let two_values := N_at_least_two m e.

Lemma values_length : length values = N m e.
Proof. unfold N. now rewrite integer_regions_correct, map_length. Qed.

Lemma values_listed k : (k < N m e)%nat -> listed m k = IZR (nth k values 0%Z).
Proof.
  intros. rewrite <- (V_listed m e) by easy. unfold V.
  rewrite integer_regions_correct. apply map_nth.
Qed.

Lemma values_order k : (S k < N m e)%nat -> (0 <= nth k values 0 < nth (S k) values 0)%Z.
Proof.
  intros Hk. pose proof (neighbours_order _ _ _ _ (listed_neighbours m e Hm k Hk)) as order.
  rewrite !values_listed in order by lia. split; [apply le_IZR | apply lt_IZR]; easy.
Qed.

Lemma V_max_computed : V_max m e = IZR (nth (length values - 1) values 0%Z).
Proof. now rewrite V_max_listed, values_length, values_listed by lia. Qed.

Lemma TA_computed :
  TA m e = (ln 2 + Q2R (triangles values (length values - 2))) / V_max m e.
Proof.
  rewrite TA_by_interval, values_length by easy. f_equal.
  replace (N m e - 1)%nat with (S (N m e - 2)) by lia. rewrite sum_first_head. f_equal.
  assert (inside : (S (N m e - 2) < N m e)%nat) by lia.
  induction (N m e - 2)%nat as [|k IH]; cbn [sum_first triangles]; [lra |].
  rewrite (Qeq_eqR _ _ (Qred_correct _)), Q2R_plus, IH by lia. f_equal.
  pose proof (values_order (S k) inside).
  unfold interval_triangle, triangle_area, Q2R. cbn [Nat.eqb Qnum Qden].
  rewrite !values_listed, Z2Pos.id, !mult_IZR, minus_IZR, plus_IZR by lia. lra.
Qed.

Lemma MRE_computed :
  MRE m e = sum_of_logarithms (areas values (length values - 1)) / V_max m e.
Proof.
  rewrite MRE_by_interval, values_length by easy. f_equal.
  assert (inside : (N m e - 1 < N m e)%nat) by lia.
  induction (N m e - 1)%nat as [|k IH]; cbn [sum_first areas]; [easy |].
  rewrite sum_of_logarithms_app, <- area_logarithms_correct by now apply values_order.
  rewrite IH, <- !values_listed by lia. apply Rplus_comm.
Qed.
End Format.

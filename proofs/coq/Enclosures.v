(* Interval arithmetic on integers: just what a sum of fractions times constants needs. *)

From Coq Require Import Bool QArith Qreals Reals Lia Lra.
From Coquelicot Require Import Rcomplements.
From Wint Require Import Statements Sums Fractions.
Open Scope R_scope.

(* The ends count units of 2^-128. *)
Record enclosure := { low : Z; high : Z }.
Definition resolution : positive := Eval compute in (2^128)%positive.
Definition contains (i : enclosure) (x : R) : Prop :=
  IZR (low i) <= x * IZR (Zpos resolution) <= IZR (high i).

Lemma positive_real p : 0 < IZR (Zpos p).
Proof. now apply IZR_lt. Qed.

Lemma contains_equal i x y : contains i x -> x = y -> contains i y.
Proof. now intros ? <-. Qed.

Definition one : enclosure := {| low := Zpos resolution; high := Zpos resolution |}.
Definition add (i j : enclosure) := {| low := low i + low j; high := high i + high j |}.
Definition subtract (i j : enclosure) := {| low := low i - high j; high := high i - low j |}.
Definition times (q : Q) (i : enclosure) : enclosure :=
  let a := (Qnum q * low i)%Z in let b := (Qnum q * high i)%Z in
  {| low := Z.min a b / Zpos (Qden q); high := - (- Z.max a b / Zpos (Qden q)) |}.
Definition exactly (q : Q) : enclosure := times q one.
Definition magnitude (i : enclosure) : enclosure :=
  {| low := Z.max (low i) (- high i); high := Z.max (- low i) (high i) |}.
(* All that is no larger in magnitude. *)
Definition up_to (i : enclosure) : enclosure :=
  {| low := - high (magnitude i); high := high (magnitude i) |}.

Declare Scope enclosure_scope.
Delimit Scope enclosure_scope with enclosure.
Bind Scope enclosure_scope with enclosure.
Infix "+" := add : enclosure_scope.
Infix "-" := subtract : enclosure_scope.
Infix "*" := times : enclosure_scope.
Arguments add (_ _)%enclosure_scope.
Arguments subtract (_ _)%enclosure_scope.
Arguments times _%Q_scope _%enclosure_scope.

Lemma add_contains i j x y : contains i x -> contains j y -> contains (i + j) (x + y).
Proof. unfold contains. cbn [add low high]. rewrite !plus_IZR. lra. Qed.

Lemma subtract_contains i j x y : contains i x -> contains j y -> contains (i - j) (x - y).
Proof. unfold contains. cbn [subtract low high]. rewrite !minus_IZR. lra. Qed.

Lemma rounded_down z d x : IZR z <= x * IZR (Zpos d) -> IZR (z / Zpos d) <= x.
Proof.
  pose proof (Z.mul_div_le z (Zpos d) eq_refl) as floor%IZR_le. rewrite mult_IZR in floor.
  pose proof (positive_real d). nra.
Qed.

Lemma between_ends a b x : IZR a <= x <= IZR b \/ IZR b <= x <= IZR a ->
  IZR (Z.min a b) <= x <= IZR (Z.max a b).
Proof.
  generalize (IZR_le _ _ (Z.le_min_l a b)) (IZR_le _ _ (Z.le_min_r a b))
             (IZR_le _ _ (Z.le_max_l a b)) (IZR_le _ _ (Z.le_max_r a b)). lra.
Qed.

Lemma times_contains q i x : contains i x -> contains (q * i) (Q2R q * x).
Proof.
  unfold contains. cbn [times low high]. set (r := IZR (Zpos resolution)). intros inside.
  pose proof (positive_real (Qden q)).
  destruct (between_ends (Qnum q * low i) (Qnum q * high i) (Q2R q * x * r * IZR (Zpos (Qden q))))
    as [lower upper].
  { replace (Q2R q * x * r * _) with (IZR (Qnum q) * (x * r)) by (unfold Q2R; field; lra).
    rewrite !mult_IZR. destruct (Rle_dec 0 (IZR (Qnum q))); [left | right]; nra. }
  split; [now apply rounded_down |]. rewrite opp_IZR. apply Ropp_le_cancel.
  rewrite Ropp_involutive. apply rounded_down. rewrite opp_IZR. lra.
Qed.

Lemma exactly_contains q : contains (exactly q) (Q2R q).
Proof. rewrite <- (Rmult_1_r (Q2R q)). apply times_contains. unfold contains. simpl. lra. Qed.

Lemma magnitude_contains i x : contains i x -> contains (magnitude i) (Rabs x).
Proof.
  unfold contains. cbn [magnitude low high]. pose proof (positive_real resolution).
  intros inside. split.
  - apply Z.max_case; rewrite ?opp_IZR; split_Rabs; nra.
  - generalize (IZR_le _ _ (Z.le_max_l (- low i) (high i))).
    generalize (IZR_le _ _ (Z.le_max_r (- low i) (high i))). rewrite opp_IZR. split_Rabs; lra.
Qed.

Lemma up_to_contains i x y : contains i x -> Rabs y <= Rabs x -> contains (up_to i) y.
Proof.
  intros [_ bound]%magnitude_contains smaller%Rabs_le_between. unfold contains.
  cbn [up_to low high]. rewrite opp_IZR. pose proof (positive_real resolution). nra.
Qed.

Fixpoint add_first (n : nat) (f : nat -> enclosure) : enclosure :=
  match n with O => exactly 0 | S k => add_first k f + f k end.

Lemma add_first_contains n f g :
  (forall k, contains (f k) (g k)) -> contains (add_first n f) (sum_first n g).
Proof.
  intros each. induction n; cbn [add_first sum_first]; [| now apply add_contains].
  rewrite <- (Q2R_literal 0). apply exactly_contains.
Qed.

(** * Series *)

Fixpoint horner (c : nat -> Q) (u : Q) (terms : nat) (tail : enclosure) : enclosure :=
  match terms with O => tail | S k => horner c u k (u * (exactly (c terms) + tail)) end.

Lemma horner_contains q c u terms : computes q c -> forall tail y, contains tail y ->
  contains (horner q u terms tail) (series c (Q2R u) terms + y * Q2R u^terms).
Proof.
  intros same. induction terms as [|k IH]; intros tail y inside; cbn [horner].
  - now rewrite series_empty, Rplus_0_l, Rmult_1_r.
  - eapply contains_equal; [apply IH, times_contains, add_contains, inside; apply exactly_contains |].
    rewrite series_last, same. simpl. ring.
Qed.

Definition partial_sum (c : nat -> Q) (u : Q) (terms : nat) := horner c u terms (exactly 0).

Lemma partial_sum_contains q c u terms :
  computes q c -> contains (partial_sum q u terms) (series c (Q2R u) terms).
Proof.
  intros same. eapply contains_equal; [apply (horner_contains _ _ _ _ same), exactly_contains |].
  rewrite Q2R_literal. ring.
Qed.

(* As in the library, the remainder is taken as four times the first term omitted. *)
Definition whole_sum (c : nat -> Q) (u : Q) (terms : nat) : enclosure :=
  horner c u terms (up_to (exactly (4 * c (S terms) * u))).

Lemma whole_sum_contains q c u v terms x factor :
  computes q c -> expands x c v factor -> Q2R u = v -> 0 < v -> factor <= 4 ->
  contains (whole_sum q u terms) x.
Proof.
  intros same bound <- Hu four. specialize (bound terms). pose proof (pow_lt _ terms Hu).
  set (y := (x - series c (Q2R u) terms) / Q2R u^terms).
  apply (contains_equal _ (series c (Q2R u) terms + y * Q2R u^terms)); [| unfold y; field; lra].
  apply (horner_contains _ _ _ _ same), (up_to_contains _ _ _ (exactly_contains _)).
  unfold y. rewrite Rabs_div, (Rabs_pos_eq (_^_)) by lra. apply Rle_div_l; [easy |].
  rewrite Nat.add_1_r in bound. cbn [pow] in bound.
  rewrite !Q2R_mult, Q2R_literal, same, Rmult_assoc, Rabs_mult, (Rabs_pos_eq 4) by lra.
  rewrite <- Rmult_assoc, Rabs_mult, (Rabs_pos_eq (_^_)) in bound by lra.
  pose proof (Rmult_le_pos _ (Q2R u^terms) (Rabs_pos (c (S terms) * Q2R u)) ltac:(lra)). nra.
Qed.

(** * Whether a quotient has the printed digits *)

Definition contains_quotient (pair : enclosure * enclosure) (x : R) : Prop :=
  exists a b, contains (fst pair) a /\ contains (snd pair) b /\ x = a / b.

Definition at_most (i j : enclosure) : bool := (high i <=? low j)%Z.
Definition below (i j : enclosure) : bool := (high i <? low j)%Z.

Lemma at_most_correct i j x y : at_most i j = true -> contains i x -> contains j y -> x <= y.
Proof. intros ?%Z.leb_le%IZR_le [] []. pose proof (positive_real resolution). nra. Qed.

Lemma below_correct i j x y : below i j = true -> contains i x -> contains j y -> x < y.
Proof. intros ?%Z.ltb_lt%IZR_lt [] []. pose proof (positive_real resolution). nra. Qed.

Definition edge (cell : printed) (side : Q) : Q := (inject_Z (units cell) + side) * 10^place cell.

Lemma rounds_to_edges a b cell : 0 < b ->
  rounds_to (a / b) cell <-> Q2R (edge cell (-1 # 2)) * b <= a <= Q2R (edge cell (1 # 2)) * b.
Proof.
  intros Hb. rewrite (Rle_div_r _ a b), <- (Rle_div_l a _ b) by easy. unfold rounds_to, edge.
  rewrite Rabs_le_between', !Q2R_mult, !Q2R_plus, RMicromega.Q2RpowerRZ by now left.
  rewrite Q2R_Z, Q2R_literal. unfold Q2R. cbn [Qnum Qden]. lra.
Qed.

Definition confirms (pair : enclosure * enclosure) (cell : printed) : bool :=
  let (a, b) := pair in
  below (exactly 0) b && at_most (edge cell (-1 # 2) * b) a && at_most a (edge cell (1 # 2) * b).

Definition refutes (pair : enclosure * enclosure) (cell : printed) : bool :=
  let (a, b) := pair in
  below (exactly 0) b && (below a (edge cell (-1 # 2) * b) || below (edge cell (1 # 2) * b) a).

Lemma above_zero i x : below (exactly 0) i = true -> contains i x -> 0 < x.
Proof. rewrite <- (Q2R_literal 0). eauto using below_correct, exactly_contains. Qed.

Lemma confirms_correct pair x cell :
  contains_quotient pair x -> confirms pair cell = true -> rounds_to x cell.
Proof.
  destruct pair as [i j]. intros (a & b & Ha & Hb & ->) [[sign lower]%andb_prop upper]%andb_prop.
  apply rounds_to_edges; [now apply (above_zero j) |].
  split; [apply (at_most_correct _ _ _ _ lower) | apply (at_most_correct _ _ _ _ upper)];
    auto using times_contains.
Qed.

Lemma refutes_correct pair x cell :
  contains_quotient pair x -> refutes pair cell = true -> ~ rounds_to x cell.
Proof.
  destruct pair as [i j]. intros (a & b & Ha & Hb & ->) [sign outside%orb_prop]%andb_prop.
  rewrite rounds_to_edges by now apply (above_zero j).
  intros [lower%Rle_not_lt upper%Rle_not_lt].
  destruct outside as [outside | outside]; [apply lower | apply upper];
    apply (below_correct _ _ _ _ outside); auto using times_contains.
Qed.

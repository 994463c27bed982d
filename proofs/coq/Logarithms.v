(* A test that a rational combination of logarithms is zero, by factoring. *)

From Coq Require Import List QArith Qreals Reals Lra.
Import ListNotations.
Open Scope R_scope.

(* The pair (n, q) stands for q ln n. *)
Definition logarithms := list (positive * Q).

Fixpoint sum_of_logarithms (terms : logarithms) : R :=
  match terms with
  | [] => 0
  | (n, q) :: rest => Q2R q * ln (IZR (Zpos n)) + sum_of_logarithms rest
  end.

Lemma sum_of_logarithms_app a b :
  sum_of_logarithms (a ++ b) = sum_of_logarithms a + sum_of_logarithms b.
Proof. induction a as [|[n q] a IH]; cbn [app sum_of_logarithms]; lra. Qed.

(* Moves each factor p of n in q ln n to the coefficient of ln p. *)
Fixpoint divide_out (fuel : nat) (p n : positive) (q coefficient : Q) : Q * positive :=
  match fuel with
  | O => (coefficient, n)
  | S fuel =>
    let quotient := Z.to_pos (Zpos n / Zpos p) in
    if (p * quotient =? n)%positive then divide_out fuel p quotient q (coefficient + q)
    else (coefficient, n)
  end.

Lemma divide_out_correct fuel p q : forall n c,
  let (c', n') := divide_out fuel p n q c in
  sum_of_logarithms [(p, c); (n, q)] = sum_of_logarithms [(p, c'); (n', q)].
Proof.
  induction fuel as [|fuel IH]; intros n c; [easy |]. cbn [divide_out].
  generalize (Z.to_pos (Zpos n / Zpos p)). intros quotient.
  destruct (Pos.eqb_spec (p * quotient) n) as [<- | _]; [| easy].
  specialize (IH quotient (c + q)%Q). destruct divide_out. rewrite <- IH.
  cbn [sum_of_logarithms].
  rewrite Q2R_plus, Pos2Z.inj_mul, mult_IZR, ln_mult by now apply IZR_lt. ring.
Qed.

Fixpoint collect (p : positive) (terms : logarithms) : Q * logarithms :=
  match terms with
  | [] => (0%Q, [])
  | (n, q) :: rest =>
    let (coefficient, rest) := collect p rest in
    let (coefficient, n) := divide_out (Pos.size_nat n) p n q coefficient in
    (coefficient, if (n =? 1)%positive then rest else (n, q) :: rest)
  end.

Lemma collect_correct p terms :
  let (c, rest) := collect p terms in
  sum_of_logarithms terms = sum_of_logarithms ((p, c) :: rest).
Proof.
  induction terms as [|[n q] terms IH]; cbn [collect].
  - cbn [sum_of_logarithms]. lra.
  - destruct (collect p terms) as [c rest].
    pose proof (divide_out_correct (Pos.size_nat n) p q n c) as step.
    destruct divide_out as [c' n'].
    destruct (Pos.eqb_spec n' 1) as [-> | _]; cbn [sum_of_logarithms] in *;
      rewrite ?ln_1 in step; lra.
Qed.

(* Tries the factors p, p + 1, ... in turn: each must have coefficient zero. *)
Fixpoint cancels (fuel : nat) (p : positive) (terms : logarithms) : bool :=
  match terms, fuel with
  | [], _ => true
  | _, O => false
  | _, S fuel =>
    let (coefficient, rest) := collect p terms in
    Qeq_bool coefficient 0 && cancels fuel (p + 1) rest
  end.

Lemma cancels_correct fuel : forall p terms,
  cancels fuel p terms = true -> sum_of_logarithms terms = 0.
Proof.
  induction fuel as [|fuel IH]; intros p [|term terms]; try easy. cbn [cancels].
  pose proof (collect_correct p (term :: terms)) as step. destruct collect as [c rest].
  intros [zero%Qeq_bool_eq%Qeq_eqR others%IH]%andb_prop.
  rewrite step. cbn [sum_of_logarithms]. rewrite zero, others. lra.
Qed.

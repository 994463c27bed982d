(* What it means for the Rust library's answers to agree with Statements.v,
   and a procedure that decides it. The answers are in Samples.v. *)

From Coq Require Import Bool List QArith Qreals Reals Lra.
From Wint Require Import Statements Fractions Logarithms Compute.
Import ListNotations.
Open Scope R_scope.

Record sample := {
  mantissa_bits : nat;
  exponent_bits : nat;
  values : list Z;
  roundings : list (Q * Z);
  sum_of_triangles : Q;
  as_printed : Q;
  mre : logarithms
}.

(* [IZR] and [Q2R] take an integer and a fraction to the real numbers. *)
Definition agrees (s : sample) : Prop :=
  let m := mantissa_bits s in let e := exponent_bits s in
  regions m e = map IZR (values s) /\
  (forall x v, In (x, v) (roundings s) -> is_nearest m e (Q2R x) (IZR v)) /\
  TA m e = (ln 2 + Q2R (sum_of_triangles s)) / V_max m e /\
  equation_13 m e = Q2R (as_printed s) /\
  MRE m e = sum_of_logarithms (mre s).

Definition scale (c : Q) : logarithms -> logarithms := map (fun '(n, q) => (n, Qred (c * q))).

Lemma scale_correct c terms : sum_of_logarithms (scale c terms) = Q2R c * sum_of_logarithms terms.
Proof.
  induction terms as [|[n q] terms IH]; cbn [scale map sum_of_logarithms]; [ring |].
  fold (scale c terms). rewrite IH, (Qeq_eqR _ _ (Qred_correct _)), Q2R_mult. ring.
Qed.

Definition decide (s : sample) : bool :=
  let m := mantissa_bits s in let e := exponent_bits s in
  let own := integer_regions m e in
  let largest := nth (length own - 1) own 0%Z in
  (1 <=? m)%nat
  && (if list_eq_dec Z.eq_dec own (values s) then true else false)
  && forallb (fun '(x, v) => nearest_among own x v) (roundings s)
  && Qeq_bool (triangles own (length own - 2)) (sum_of_triangles s)
  && Qeq_bool (bracket_of_13 m e) (as_printed s * inject_Z largest)
  (* No prime factor of a value, or of the sum of two neighbours, exceeds 2^(m+1). *)
  && cancels (2^S m) 2 (areas own (length own - 1) ++ scale (- inject_Z largest) (mre s)).

Lemma decide_correct s : decide s = true -> agrees s.
Proof.
  unfold decide, agrees. rewrite !andb_true_iff, forallb_forall.
  intros [[[[[Hm%Nat.leb_le same] nearest] sums] printed] zero%cancels_correct].
  apply Qeq_bool_eq, Qeq_eqR in sums, printed.
  pose proof (Values.V_max_positive _ (exponent_bits s) Hm). split; [| split; [| repeat split]].
  - destruct list_eq_dec as [<- |]; [apply integer_regions_correct | easy].
  - intros x v Hx%nearest. now apply nearest_among_correct.
  - now rewrite TA_computed, sums.
  - rewrite equation_13_computed, printed, Q2R_mult, Q2R_Z, <- V_max_computed by easy.
    field. lra.
  - rewrite sum_of_logarithms_app, scale_correct, Q2R_opp, Q2R_Z in zero.
    rewrite <- V_max_computed in zero by easy. rewrite MRE_computed by easy.
    apply (Rmult_eq_reg_r (V_max (mantissa_bits s) (exponent_bits s))); [field_simplify |]; lra.
Qed.

Fixpoint disagreements (samples : list sample) : list (nat * nat) :=
  match samples with
  | [] => []
  | s :: rest =>
    if decide s then disagreements rest
    else (mantissa_bits s, exponent_bits s) :: disagreements rest
  end.

Lemma no_disagreements samples : disagreements samples = [] -> Forall agrees samples.
Proof.
  induction samples as [|s rest IH]; [easy |]. cbn [disagreements].
  destruct (decide s) eqn:verdict; [auto using decide_correct | easy].
Qed.

Ltac check_samples :=
  apply no_disagreements; vm_compute;
  lazymatch goal with
  | |- [] = [] => reflexivity
  | |- ?formats = _ => fail "the library and Coq disagree on the formats (m, e) in" formats
  end.

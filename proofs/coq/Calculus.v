(* What a derivative says about a function. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums.

Create HintDb derivatives.

Lemma derivative_is (f : R -> R) (x d e : R) : is_derive f x d -> d = e -> is_derive f x e.
Proof. now intros ? <-. Qed.

(* Unlike Coquelicot's [auto_derive], this knows families of functions such as [f j]. It takes
   their derivatives from the context and the hints. *)
Ltac find_derivative :=
  apply is_derive_Reals;
  repeat lazymatch goal with
  | |- has_derivative (fun _ => ?c) _ _ => apply (derivable_pt_lim_const c)
  | |- has_derivative (fun x => x) _ _ => apply derivable_pt_lim_id
  | |- has_derivative (fun x => x^?n) _ _ => apply derivable_pt_lim_pow
  | |- has_derivative (fun x => - @?f x) _ _ => apply (derivable_pt_lim_opp f)
  | |- has_derivative (fun x => @?f x + @?g x) _ _ => apply (derivable_pt_lim_plus f g)
  | |- has_derivative (fun x => @?f x - @?g x) _ _ => apply (derivable_pt_lim_minus f g)
  | |- has_derivative (fun x => @?f x * @?g x) _ _ => apply (derivable_pt_lim_mult f g)
  | |- has_derivative (fun x => ?f (@?g x)) _ _ =>
    apply (derivable_pt_lim_comp g f); [| apply is_derive_Reals; solve [eauto with derivatives]]
  end.

(* Leaves an equation between the derivative found and the one claimed. *)
Ltac differentiate := eapply derivative_is; [find_derivative | cbv beta].

Lemma mean_value (f f' : R -> R) a b : a < b ->
  (forall x, a <= x <= b -> is_derive f x (f' x)) ->
  exists c, f b - f a = f' c * (b - a) /\ a < c < b.
Proof. intros order slope. apply MVT_cor2; [easy |]. intros. now apply is_derive_Reals, slope. Qed.

Lemma constant_slope (f : R -> R) (c : R) :
  (forall x, is_derive f x c) -> forall x, f x = f 0 + c * x.
Proof.
  intros slope x. destruct (Rtotal_order x 0) as [order | [-> | order]]; [| lra |];
    destruct (mean_value f (fun _ => c) _ _ order) as (? & ? & _); auto; lra.
Qed.

Lemma concave_positive (f f' f'' : R -> R) a b x :
  (forall t, is_derive f t (f' t)) -> (forall t, is_derive f' t (f'' t)) ->
  (forall t, a < t < b -> f'' t < 0) -> f a = 0 -> f b = 0 -> a < x < b -> 0 < f x.
Proof.
  intros first second concave at_a at_b inside.
  destruct (mean_value f f' a x) as (s & rise & Hs); [lra | auto |].
  destruct (mean_value f f' x b) as (t & fall & Ht); [lra | auto |].
  destruct (mean_value f' f'' s t) as (u & bend & Hu); [lra | auto |].
  assert (f' t < f' s) by (specialize (concave u ltac:(lra)); nra).
  destruct (Rlt_dec 0 (f' s)); nra.
Qed.

Lemma derivable_continuous (f : R -> R) x : ex_derive f x -> continuous f x.
Proof. apply (@ex_derive_continuous R_AbsRing R_NormedModule). Qed.

Lemma derivable_integrable (f : R -> R) a b : a <= b ->
  (forall x, a <= x <= b -> ex_derive f x) -> integrable f a b.
Proof.
  intros order smooth. apply (@ex_RInt_continuous R_CompleteNormedModule).
  rewrite Rmin_left, Rmax_right by easy. auto using derivable_continuous.
Qed.

(* The fundamental theorem, for an integrand that is a difference. *)
Lemma integral_difference (F f g : R -> R) a b : a <= b ->
  (forall x, a <= x <= b -> ex_derive f x /\ ex_derive g x) ->
  (forall x, a <= x <= b -> is_derive F x (f x - g x)) ->
  integral f a b - integral g a b = F b - F a.
Proof.
  intros order smooth slope. unfold integral.
  etransitivity; [symmetry; apply (@RInt_minus R_CompleteNormedModule f g a b) |].
  1, 2: apply derivable_integrable; [easy | apply smooth].
  apply (@is_RInt_unique R_CompleteNormedModule), (@is_RInt_derive R_CompleteNormedModule F);
    rewrite Rmin_left, Rmax_right by easy; [apply slope |].
  intros x [? ?]%smooth. now apply derivable_continuous, (ex_derive_minus f g).
Qed.

Lemma sum_first_derivative (f : nat -> R -> R) (f' : nat -> R) n x :
  (forall k, (k < n)%nat -> is_derive (f k) x (f' k)) ->
  is_derive (fun t => sum_first n (fun k => f k t)) x (sum_first n f').
Proof.
  induction n as [|n IH]; intros slope; cbn [sum_first]; [now auto_derive |].
  apply (is_derive_plus _ (f n)); auto.
Qed.

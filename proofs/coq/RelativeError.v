(* The relative error between two neighbours, and its integral. *)

From Coq Require Import Reals Lia Lra.
From Coquelicot Require Import Coquelicot.
From Wint Require Import Statements Sums Values.

(* Equation 8, and the triangle of equation 10 with its height filled in. *)
Definition area (a b : R) : R :=
  b * ln (b / ((a + b) / 2)) - a * ln ((a + b) / 2 / a).
Definition triangle_area (a b : R) : R := (b - a)^2 / (2 * (a + b)).

Lemma area_first : area 0 1 = ln 2.
Proof. unfold area. replace (1 / ((0 + 1) / 2)) with 2 by field. ring. Qed.

Lemma RE_nearest m e x v : is_nearest m e x v -> RE m e x = Rabs (v - x) / x.
Proof.
  intros [value nearest]. unfold RE, infimum.
  rewrite (is_glb_Rbar_unique _ (Rabs (v - x))); [easy | split].
  - intros d (w & Hw & ->). now apply nearest.
  - intros bound lower. apply lower. now exists v.
Qed.

Lemma integral_of f a b (y : R) : is_RInt f a b y -> integrable f a b /\ integral f a b = y.
Proof. split; [now exists y | now apply (@is_RInt_unique R_CompleteNormedModule)]. Qed.

(* One antiderivative serves both halves: s = 1 rising, s = -1 falling. *)
Lemma half_integral s v a b : 0 < a <= b ->
  is_RInt (fun x => s * (x - v) / x) a b (s * (b - a - v * ln (b / a))).
Proof.
  intros. set (F x := s * (x - v * ln x)).
  replace (s * _) with (F b - F a) by (unfold F; rewrite ln_div by lra; ring).
  apply (@is_RInt_derive R_CompleteNormedModule F);
    rewrite Rmin_left, Rmax_right by lra; intros x Hx.
  - unfold F. auto_derive; [lra | field; lra].
  - apply (@ex_derive_continuous R_AbsRing R_NormedModule). auto_derive. lra.
Qed.

Lemma integral_inside (f g : R -> R) a b (y : R) : a <= b ->
  (forall x, a < x < b -> g x = f x) -> is_RInt f a b y -> is_RInt g a b y.
Proof.
  intros order same. apply is_RInt_ext. rewrite Rmin_left, Rmax_right by easy.
  intros. symmetry. now apply same.
Qed.

Lemma integral_join (f : R -> R) a b c (y z total : R) :
  is_RInt f a b y -> is_RInt f b c z -> total = y + z -> is_RInt f a c total.
Proof. intros left right ->. exact (is_RInt_Chasles f a b c y z left right). Qed.

Lemma neighbours_order m e a b : neighbours m e a b -> 0 <= a < b.
Proof. intros (Ha%value_nonnegative & _ & order & _). lra. Qed.

Section Neighbours.
Variables (m e : nat) (a b : R).
Hypothesis adjacent : neighbours m e a b.
Let order := neighbours_order m e a b adjacent.

Lemma nearest_below x : a <= x <= (a + b) / 2 -> is_nearest m e x a.
Proof.
  pose proof adjacent as (Ha & _ & _ & gap). split; [easy |].
  intros w [Hw | Hw]%gap; split_Rabs; lra.
Qed.

Lemma nearest_above x : (a + b) / 2 <= x <= b -> is_nearest m e x b.
Proof.
  pose proof adjacent as (_ & Hb & _ & gap). split; [easy |].
  intros w [Hw | Hw]%gap; split_Rabs; lra.
Qed.

Lemma RE_rising x : a <= x <= (a + b) / 2 -> RE m e x = (x - a) / x.
Proof.
  intros. rewrite (RE_nearest m e x a) by now apply nearest_below.
  f_equal. split_Rabs; lra.
Qed.

Lemma RE_falling x : (a + b) / 2 <= x <= b -> RE m e x = (b - x) / x.
Proof.
  intros. rewrite (RE_nearest m e x b) by now apply nearest_above.
  f_equal. split_Rabs; lra.
Qed.

Lemma RE_midpoint : RE m e ((a + b) / 2) = (b - a) / (a + b).
Proof. rewrite RE_rising by lra. field. lra. Qed.

Lemma triangle_closed_form : triangle m e a b = triangle_area a b.
Proof. unfold triangle, triangle_area. rewrite RE_midpoint. field. lra. Qed.

Lemma rising_integral :
  is_RInt (RE m e) a ((a + b) / 2) ((b - a) / 2 - a * ln ((a + b) / 2 / a)).
Proof.
  destruct (Req_dec a 0) as [zero | positive].
  - apply (integral_inside (fun _ => 1)); [lra | |].
    + intros. rewrite RE_rising, zero by lra. field. lra.
    + replace (_ - _) with (((a + b) / 2 - a) * 1) by (rewrite zero; lra).
      apply (@is_RInt_const R_NormedModule).
  - apply (integral_inside (fun x => 1 * (x - a) / x)); [lra | |].
    + intros. rewrite RE_rising by lra. field. lra.
    + replace (_ - _) with (1 * ((a + b) / 2 - a - a * ln ((a + b) / 2 / a))) by lra.
      apply half_integral. lra.
Qed.

Lemma interval_integral : is_RInt (RE m e) a b (area a b).
Proof.
  eapply integral_join; [apply rising_integral | |].
  - apply (integral_inside (fun x => -1 * (x - b) / x)); [lra | | apply half_integral; lra].
    intros. rewrite RE_falling by lra. field. lra.
  - unfold area. lra.
Qed.

Lemma CRE_area : CRE m e a b = area a b.
Proof. apply integral_of, interval_integral. Qed.
End Neighbours.

Theorem midpoint_rule_is_nearest : Statements.midpoint_rule_is_nearest.
Proof.
  intros m e a b x adjacent _. split; split.
  - apply (nearest_below m e a b adjacent). lra.
  - apply (RE_rising m e a b adjacent). lra.
  - now apply (nearest_above m e a b).
  - now apply (RE_falling m e a b).
Qed.

Lemma fraction_lt p q r s : 0 < q -> 0 < s -> p * s < r * q -> p / q < r / s.
Proof.
  intros. apply Rlt_div_l; [easy |]. replace (r / s * q) with (r * q / s) by lra.
  now apply Rlt_div_r.
Qed.

Theorem relative_error_peak : Statements.relative_error_peak.
Proof.
  intros m e a b adjacent Ha. pose proof (neighbours_order m e a b adjacent).
  rewrite (RE_midpoint m e a b adjacent). split; [easy |].
  intros x Hx [below | above]%Rdichotomy.
  - rewrite (RE_rising m e a b adjacent) by lra. apply fraction_lt; nra.
  - rewrite (RE_falling m e a b adjacent) by lra. apply fraction_lt; nra.
Qed.

Theorem first_interval_peak : Statements.first_interval_peak.
Proof.
  intros m e Hm%at_least_one. pose proof (first_neighbours m e Hm) as adjacent.
  split; intros x Hx.
  - rewrite (RE_rising m e 0 1 adjacent) by lra. field. lra.
  - rewrite (RE_falling m e 0 1 adjacent) by lra. apply Rlt_div_l; lra.
Qed.

Theorem cre_closed_form : Statements.cre_closed_form.
Proof. intros m e a b adjacent _. now apply integral_of, interval_integral. Qed.

Theorem first_interval : Statements.first_interval.
Proof.
  intros m e Hm%at_least_one. pose proof (first_neighbours m e Hm).
  split; [easy |]. rewrite <- area_first. now apply integral_of, interval_integral.
Qed.

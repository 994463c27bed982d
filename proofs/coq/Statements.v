(* What is proved about WINT. A reviewer needs to read no other file.

   Each [Claim] below is a proposition, and another file proves a theorem of
   the same name that says exactly that. Equation numbers are the paper's.

   Reading Coq: [f x y] is f(x, y), and [P → Q → S] is "if P and Q, then S".
   [nat] is 0, 1, 2, ... and [R] is the real numbers. Exponents, indices and
   limits of sums are natural numbers; all other arithmetic is real. *)

From Coq Require Import Utf8_core List Reals.
From Coquelicot Require Hierarchy RInt.
Open Scope R_scope.

(* ANCHOR: notation *)
Coercion INR : nat >-> R. (* A natural number is also a real number. *)
Notation Claim := Prop (only parsing).
Notation abs := Rabs.
Notation "x ≤ y" := (x <= y) (at level 70, no associativity).
Notation "x ∈ l" := (In x l) (at level 70, no associativity).

(* f(0) + ... + f(n - 1), and from it f(a) + ... + f(b), which is 0 if b < a. *)
Fixpoint sum_first (n : nat) (f : nat → R) : R :=
  match n with O => 0 | S k => sum_first k f + f k end.
Definition sum (a b : nat) (f : nat → R) : R :=
  sum_first (b + 1 - a) (fun k => f (a + k)%nat).
Notation "'Σ' i 'from' a 'to' b , f" := (sum a b (fun i : nat => f))
  (at level 45, i name, f at level 45).

(* The infimum and the Riemann integral, from the Coquelicot library. *)
Definition infimum (set : R → Prop) : R := Rbar.real (Lub.Glb_Rbar set).
Definition integrable (f : R → R) (a b : R) : Prop :=
  @RInt.ex_RInt Hierarchy.R_NormedModule f a b.
Definition integral (f : R → R) (a b : R) : R :=
  @RInt.RInt Hierarchy.R_CompleteNormedModule f a b.
(* ANCHOR_END: notation *)

(** * Definitions *)

(* ANCHOR: values *)
(* Equation 4: the values of the format with m mantissa and e exponent bits. *)
Definition is_value (m e : nat) (v : R) : Prop :=
  ∃ M E : nat, M < 2^m ∧ E < 2^e ∧ v = M * 2^E.

(* Equation 5. *)
Definition V_max (m e : nat) : R := (2^m - 1) * 2^(2^e - 1).

(* Two values with none between them. *)
Definition neighbours (m e : nat) (a b : R) : Prop :=
  is_value m e a ∧ is_value m e b ∧ a < b ∧
  ∀ v, is_value m e v → v ≤ a ∨ b ≤ v.
(* ANCHOR_END: values *)

(* ANCHOR: regions *)
(* Table I: the mantissas 0 to h - 1 alone, then h to 2h - 1 at each exponent.
   [seq a n] is the list of n numbers from a on, and [++] joins two lists. *)
Definition h (m : nat) : nat := 2^(m - 1).
Definition regions (m e : nat) : list R :=
  map (fun M : nat => M : R) (seq 0 (h m)) ++
  flat_map (fun E => map (fun M : nat => M * 2^E) (seq (h m) (h m))) (seq 0 (2^e)).

(* That list is V(0), ..., V(N - 1). *)
Definition N (m e : nat) : nat := length (regions m e).
Definition V (m e k : nat) : R := nth k (regions m e) 0.
(* ANCHOR_END: regions *)

(* ANCHOR: relative_error *)
Definition is_nearest (m e : nat) (x v : R) : Prop :=
  is_value m e v ∧ ∀ w, is_value m e w → abs (v - x) ≤ abs (w - x).

(* Equation 6: the distance from x to the values, over x. Coq takes RE(0) to
   be 0, and one point makes no difference to an integral. *)
Definition RE (m e : nat) (x : R) : R :=
  infimum (fun d => ∃ v, is_value m e v ∧ d = abs (v - x)) / x.
(* ANCHOR_END: relative_error *)

(* ANCHOR: mre *)
(* The cumulative and the mean relative error. MRE is the tables' column IM. *)
Definition CRE (m e : nat) (a b : R) : R := integral (RE m e) a b.
Definition MRE (m e : nat) : R := CRE m e 0 (V_max m e) / V_max m e.
(* ANCHOR_END: mre *)

(* ANCHOR: triangle *)
(* Equation 10. *)
Definition triangle (m e : nat) (a b : R) : R :=
  1/2 * (b - a) * RE m e ((a + b) / 2).

(* The tables' column TA: ln 2 for [0, 1], then triangles up to V_max. *)
Definition TA (m e : nat) : R :=
  (ln 2 + Σ k from 1 to N m e - 2, triangle m e (V m e k) (V m e (k + 1)))
  / V_max m e.
(* ANCHOR_END: triangle *)

(* ANCHOR: printed_equations *)
(* As the paper prints them, with 2^(j - 2) written 2^j / 4. *)
Definition equation_12 (m e : nat) : R :=
  1 / V_max m e *
  (Σ j from 0 to 2^e - 1,
   Σ i from (if j =? 0 then 1 else 2^(m - 1)) to 2^m - 1, (2^j / 4) / (i + 1/2)).

Definition equation_13 (m e : nat) : R :=
  1 / V_max m e *
  (1/4 * (Σ i from 1 to 2^(m - 1) - 1, 1 / (i + 1/2)) +
   (2^(2^e) / 4 - 1/4) * (Σ i from 2^(m - 1) to 2^m - 1, 1 / (i + 1/2))).
(* ANCHOR_END: printed_equations *)

(* ANCHOR: harmonic *)
(* Equation 18. *)
Definition H (n : nat) : R := Σ i from 1 to n, 1 / i.
(* ANCHOR_END: harmonic *)

(* ANCHOR: finite_sum *)
(* The sum that the library evaluates, given the share c(n) of [n, n + 1]. *)
Definition finite_sum (m e : nat) (c : nat → R) : R :=
  (Σ n from 0 to h m - 1, c n)
  + (2^(2^e) - 1) * (Σ n from h m to 2 * h m - 1, c n)
  - 2^(2^e - 1) * c (2 * h m - 1)%nat.

Definition c_IM (n : nat) : R :=
  if n =? 0 then ln 2
  else (n + 1) * ln ((n + 1) / (n + 1/2)) - n * ln ((n + 1/2) / n).

Definition c_TA (n : nat) : R := if n =? 0 then ln 2 else 1 / (4 * n + 2).
(* ANCHOR_END: finite_sum *)

(** * The values *)

(* ANCHOR: largest_value *)
Definition largest_value : Claim := ∀ m e : nat, 1 ≤ m →
  0 < V_max m e ∧ is_value m e (V_max m e) ∧
  ∀ v, is_value m e v → v ≤ V_max m e.
(* ANCHOR_END: largest_value *)

(* ANCHOR: regions_list_each_value_once *)
(* The list holds the values and nothing else, in strictly increasing order. *)
Definition regions_list_each_value_once : Claim := ∀ m e : nat, 1 ≤ m →
  (∀ v, v ∈ regions m e ↔ is_value m e v) ∧
  ∀ j k : nat, j < k < N m e → V m e j < V m e k.
(* ANCHOR_END: regions_list_each_value_once *)

(* ANCHOR: distinct_values *)
(* [NoDup] says that a list has no duplicates. *)
Definition distinct_values : Claim := ∀ m e : nat, 1 ≤ m →
  ∃ values, NoDup values ∧ (∀ v, v ∈ values ↔ is_value m e v) ∧
            (length values : R) = 2^(m - 1) * (2^e + 1).
(* ANCHOR_END: distinct_values *)

(** * One interval *)

(* ANCHOR: midpoint_rule_is_nearest *)
(* Equation 7. *)
Definition midpoint_rule_is_nearest : Claim := ∀ m e a b x,
  neighbours m e a b → 0 < x →
  (a ≤ x ∧ x < (a + b) / 2 → is_nearest m e x a ∧ RE m e x = (x - a) / x) ∧
  ((a + b) / 2 ≤ x ∧ x ≤ b → is_nearest m e x b ∧ RE m e x = (b - x) / x).
(* ANCHOR_END: midpoint_rule_is_nearest *)

(* ANCHOR: relative_error_peak *)
Definition relative_error_peak : Claim := ∀ m e a b,
  neighbours m e a b → 0 < a →
  RE m e ((a + b) / 2) = (b - a) / (a + b) ∧
  ∀ x, a ≤ x ∧ x ≤ b → x ≠ (a + b) / 2 → RE m e x < RE m e ((a + b) / 2).
(* ANCHOR_END: relative_error_peak *)

(* ANCHOR: first_interval_peak *)
(* On the first interval the peak is a plateau. *)
Definition first_interval_peak : Claim := ∀ m e : nat, 1 ≤ m →
  (∀ x, 0 < x ∧ x ≤ 1/2 → RE m e x = 1) ∧
  (∀ x, 1/2 < x ∧ x ≤ 1 → RE m e x < 1).
(* ANCHOR_END: first_interval_peak *)

(* ANCHOR: cre_closed_form *)
(* Equation 8. *)
Definition cre_closed_form : Claim := ∀ m e a b,
  neighbours m e a b → 0 < a →
  integrable (RE m e) a b ∧
  let half := (a + b) / 2 in CRE m e a b = b * ln (b / half) - a * ln (half / a).
(* ANCHOR_END: cre_closed_form *)

(* ANCHOR: first_interval *)
Definition first_interval : Claim := ∀ m e : nat, 1 ≤ m →
  neighbours m e 0 1 ∧ integrable (RE m e) 0 1 ∧ CRE m e 0 1 = ln 2.
(* ANCHOR_END: first_interval *)

(** * The sums *)

(* ANCHOR: geometric_sum *)
Definition geometric_sum : Claim := ∀ e : nat,
  Σ j from 0 to 2^e - 1, 2^j / 4 = 2^(2^e) / 4 - 1/4.
(* ANCHOR_END: geometric_sum *)

(* ANCHOR: double_sum_factors *)
Definition double_sum_factors : Claim := ∀ m e : nat, 1 ≤ m →
  equation_12 m e = equation_13 m e.
(* ANCHOR_END: double_sum_factors *)

(* ANCHOR: odd_harmonic_split *)
(* Equation 21. *)
Definition odd_harmonic_split : Claim := ∀ n : nat,
  H (2 * n + 1) = (Σ i from 0 to n, 1 / (2 * i + 1)) + 1/2 * H n.
(* ANCHOR_END: odd_harmonic_split *)

(* ANCHOR: odd_harmonic_sum *)
(* Equation 22. *)
Definition odd_harmonic_sum : Claim := ∀ n : nat,
  Σ i from 1 to n, 1 / (2 * i + 1) = H (2 * n + 1) - 1/2 * H n - 1.
(* ANCHOR_END: odd_harmonic_sum *)

(* ANCHOR: half_integer_harmonic *)
(* Equation 23. *)
Definition half_integer_harmonic : Claim := ∀ n : nat,
  Σ i from 1 to n, 1 / (i + 1/2) = 2 * H (2 * n + 1) - H n - 2.
(* ANCHOR_END: half_integer_harmonic *)

(* ANCHOR: mre_finite_sum *)
(* The first equality is equation 9, with its upper limit corrected. *)
Definition mre_finite_sum : Claim := ∀ m e : nat, 1 ≤ m →
  integrable (RE m e) 0 (V_max m e) ∧
  V_max m e * MRE m e = Σ k from 0 to N m e - 2, CRE m e (V m e k) (V m e (k + 1)) ∧
  V_max m e * MRE m e = finite_sum m e c_IM ∧
  V_max m e * TA m e = finite_sum m e c_TA.
(* ANCHOR_END: mre_finite_sum *)

(** * How good the triangle is *)

(* ANCHOR: triangle_below_cre *)
Definition triangle_below_cre : Claim := ∀ m e a b,
  neighbours m e a b → triangle m e a b < CRE m e a b.
(* ANCHOR_END: triangle_below_cre *)

(* ANCHOR: triangle_within_two_percent *)
Definition triangle_within_two_percent : Claim := ∀ m e : nat, 1 ≤ m →
  0 < MRE m e ∧ 0.98 * MRE m e ≤ TA m e ∧ TA m e ≤ MRE m e.
(* ANCHOR_END: triangle_within_two_percent *)

(** * Errata *)

(* ANCHOR: erratum_equation_13 *)
(* For {8,0}, equation 13 as printed is more than 30% too low. *)
Definition erratum_equation_13 : Claim :=
  0 < MRE 8 0 ∧ MRE 8 0 - equation_13 8 0 > 0.3 * MRE 8 0.
(* ANCHOR_END: erratum_equation_13 *)

(* ANCHOR: erratum_accuracy *)
(* For {8,0}, TA is more than 0.2% too low. *)
Definition erratum_accuracy : Claim :=
  0 < MRE 8 0 ∧ MRE 8 0 - TA 8 0 > 0.002 * MRE 8 0.
(* ANCHOR_END: erratum_accuracy *)

(** * WINT against the integer of the same width K, which is the format {K,0} *)

(* ANCHOR: one_exponent_bit_loses *)
Definition one_exponent_bit_loses : Claim := ∀ K : nat, 2 ≤ K →
  MRE (K - 1) 1 > MRE K 0.
(* ANCHOR_END: one_exponent_bit_loses *)

(* ANCHOR: two_exponent_bits_win *)
Definition two_exponent_bits_win : Claim := ∀ K : nat, 9 ≤ K →
  MRE (K - 2) 2 < MRE K 0.
(* ANCHOR_END: two_exponent_bits_win *)

(* ANCHOR: three_exponent_bits_win *)
Definition three_exponent_bits_win : Claim := ∀ K : nat, 13 ≤ K →
  MRE (K - 3) 3 < MRE K 0.
(* ANCHOR_END: three_exponent_bits_win *)

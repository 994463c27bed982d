(* What is proved about WINT. A reviewer needs to read only this file, and
   Cells.v for the digits that the paper's tables print.

   Each claim below is a proposition, and another file proves a theorem of
   the same name that says exactly that. Equation numbers are the paper's.

   Reading Coq: [f x y] is f(x, y), and [P → Q → S] is "if P and Q, then S".
   [nat] is 0, 1, 2, ... and [R] is the real numbers. Exponents, indices and
   limits of sums are natural numbers; all other arithmetic is real. *)

From Coq Require Import Utf8_core List Reals.
From Coquelicot Require Hierarchy Lim_seq RInt.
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

(* From Coq's library. [has_derivative f x d] says that f'(x) = d. *)
Notation choose := Binomial.C.
Notation tends_to := Un_cv.
Notation has_derivative := derivable_pt_lim.

(* The limit, the infimum and the Riemann integral, from the Coquelicot library. *)
Definition limit (u : nat → R) : R := Rbar.real (Lim_seq.Lim_seq u).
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

(* ANCHOR: bernoulli *)
(* The Bernoulli numbers B(j) for j ≤ n, each from those before it. *)
Fixpoint B_up_to (n j : nat) : R :=
  match n with
  | O => 1
  | S k => if j <=? k then B_up_to k j
           else - (Σ i from 0 to k, choose (n + 1) i * B_up_to k i) / (n + 1)
  end.
Definition B (n : nat) : R := B_up_to n n.
Definition B_polynomial (n : nat) (x : R) : R :=
  Σ j from 0 to n, choose n j * B j * x^(n - j).
(* ANCHOR_END: bernoulli *)

(* ANCHOR: series *)
Definition series (c : nat → R) (u : R) (terms : nat) : R :=
  Σ k from 1 to terms, c k * u^k.

(* Wherever the series is cut, it misses x by at most [factor] times the first
   term omitted. The library allows each of its series a factor of 4. *)
Definition expands (x : R) (c : nat → R) (u factor : R) : Prop := ∀ terms : nat,
  abs (x - series c u terms) ≤ factor * abs (c (terms + 1)%nat * u^(terms + 1)).
(* ANCHOR_END: series *)

(* ANCHOR: equation_19 *)
Definition γ : R := limit (fun n => H n - ln n).

(* Equation 19 cut to some Bernoulli terms, with g in the place of γ. *)
Definition harmonic_coefficient (k : nat) : R := - B (2 * k) / (2 * k).
Definition equation_19 (g : R) (terms n : nat) : R :=
  ln n + g + 1 / (2 * n) + series harmonic_coefficient (1 / n^2) terms.
(* ANCHOR_END: equation_19 *)

(* ANCHOR: tsa *)
(* Equation 14 cut to some terms. *)
Definition taylor (terms : nat) (a x : R) : R :=
  sum_first terms (fun n => (-1)^n * (x - a)^n / a^(n + 1)).

(* The tables' column TSA. It expands about 1.5 * 2^k for 2^k ≤ n < 2^(k + 1),
   and takes the first and the last mantissa as TA does. *)
Definition c_TSA (terms m n : nat) : R :=
  if orb (n =? 0) (n =? 2^m - 1) then c_TA n
  else taylor terms (3/2 * 2^Nat.log2 n) (n + 1/2) / 4.
Definition TSA (terms m e : nat) : R := finite_sum m e (c_TSA terms m) / V_max m e.
(* ANCHOR_END: tsa *)

(* ANCHOR: ha *)
(* Equation 23, with equation 19 for both harmonic numbers. *)
Definition equation_23 (g : R) (terms n : nat) : R :=
  if n =? 0 then 0
  else 2 * equation_19 g terms (2 * n + 1) - equation_19 g terms n - 2.

(* The tables' column HA: [finite_sum] for TA, with that for its two sums. *)
Definition HA (terms m e : nat) : R :=
  let lower := equation_23 γ terms (h m - 1) / 4 in
  let upper := equation_23 γ terms (2 * h m - 1) / 4 - lower in
  (ln 2 + lower + (2^(2^e) - 1) * upper - 2^(2^e - 1) * c_TA (2 * h m - 1)) / V_max m e.
(* ANCHOR_END: ha *)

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

(** * Euler–Maclaurin *)

(* ANCHOR: euler_maclaurin *)
(* For every order p. [f j] is the j-th derivative of [f 0] on [a, b]. *)
Definition euler_maclaurin : Claim := ∀ (f : nat → R → R) (a b p : nat), a ≤ b →
  (∀ j x, a ≤ x ∧ x ≤ b → has_derivative (f j) x (f (j + 1)%nat x)) →
  let q := (2 * p + 2)%nat in
  let remainder (i : R) x := (B q - B_polynomial q (x - i)) / fact q * f q x in
  integrable (f O) a b ∧
  (∀ i : nat, a ≤ i ∧ i < b → integrable (remainder i) i (i + 1)) ∧
  Σ i from a to b, f O i =
    integral (f O) a b + (f O a + f O b) / 2
    + (Σ k from 1 to p,
       B (2 * k) / fact (2 * k) * (f (2 * k - 1)%nat b - f (2 * k - 1)%nat a))
    + (Σ i from a + 1 to b, integral (remainder (i - 1)) (i - 1) i).
(* ANCHOR_END: euler_maclaurin *)

(* ANCHOR: harmonic_series *)
(* γ exists, and equation 19 misses by a fraction θ of the first term omitted. *)
Definition harmonic_series : Claim :=
  tends_to (fun n => H n - ln n) γ ∧
  ∀ terms n : nat, 1 ≤ n → ∃ θ, 0 < θ < 1 ∧
    H n = equation_19 γ terms n
          + θ * (harmonic_coefficient (terms + 1) * (1 / n^2)^(terms + 1)).
(* ANCHOR_END: harmonic_series *)

(** * The closed forms that the library evaluates *)

(* ANCHOR: cre_sum_exact *)
(* S(n) and K(n). *)
Definition cre_sum (n : nat) : R := sum_first n c_IM.
Definition log_hyperfactorial (n : nat) : R := Σ k from 1 to n, k * ln k.

Definition cre_sum_exact : Claim := ∀ n : nat, 1 ≤ n →
  cre_sum n = 4 * log_hyperfactorial n - log_hyperfactorial (2 * n)
              - n * ln n + n * (2 * n + 1) * ln 2.
(* ANCHOR_END: cre_sum_exact *)

(* ANCHOR: cre_sum_series *)
(* The limit of this sequence is ln A, for Glaisher's constant A. *)
Definition glaisher (n : nat) : R :=
  log_hyperfactorial n - (n^2 / 2 + n / 2 + 1/12) * ln n + n^2 / 4.
Definition cre_sum_constant : R := 3 * limit glaisher - ln 2 / 12.
Definition cre_sum_coefficient (k : nat) : R :=
  - (4 - 1 / 4^k) * B (2 * k + 2) / (2 * k * (2 * k + 1) * (2 * k + 2)).

Definition cre_sum_series : Claim :=
  tends_to glaisher (limit glaisher) ∧
  ∀ n : nat, 1 ≤ n →
    expands (cre_sum n - ln n / 4 - cre_sum_constant) cre_sum_coefficient (1 / n^2) 2.
(* ANCHOR_END: cre_sum_series *)

(* ANCHOR: last_interval_series *)
Definition last_interval_coefficient (k : nat) : R := (1 - 1 / 2^k) / (k * (k + 1)).

Definition last_interval_series : Claim := ∀ n : nat, 2 ≤ n →
  expands (c_IM (n - 1)) last_interval_coefficient (1 / n) 4.
(* ANCHOR_END: last_interval_series *)

(* ANCHOR: triangle_sum_series *)
(* T(n). *)
Definition triangle_sum (n : nat) : R := sum_first n (fun i => 1 / (4 * i + 2)).
Definition triangle_sum_coefficient (k : nat) : R := (1 - 2 / 4^k) * B (2 * k) / (2 * k).

Definition triangle_sum_series : Claim := ∀ n : nat, 1 ≤ n →
  expands (4 * triangle_sum n - ln n - γ - 2 * ln 2) triangle_sum_coefficient (1 / n^2) 2.
(* ANCHOR_END: triangle_sum_series *)

(* ANCHOR: logarithm_series *)
(* For the logarithm of 2^m - 1 in HA. *)
Definition logarithm_coefficient (k : nat) : R := 1 / k.

Definition logarithm_series : Claim := ∀ u, 0 ≤ u ∧ u ≤ 1/2 →
  expands (- ln (1 - u)) logarithm_coefficient u 2.
(* ANCHOR_END: logarithm_series *)

(** * How good TSA and HA are *)

(* ANCHOR: taylor_series *)
(* Equation 14, and its remainder. *)
Definition taylor_series : Claim := ∀ a x, abs (x - a) < a →
  tends_to (fun terms => taylor terms a x) (1 / x) ∧
  ∀ terms, 1 / x - taylor terms a x = (1 - x / a)^terms / x.
(* ANCHOR_END: taylor_series *)

(* ANCHOR: tsa_close_to_ta *)
(* With ten terms, TSA is within 0.002% of TA. *)
Definition tsa_close_to_ta : Claim := ∀ m e : nat, 1 ≤ m →
  (∀ terms, abs (TSA terms m e - TA m e) ≤ TA m e / 3^terms) ∧
  abs (TSA 10 m e - TA m e) ≤ 0.00002 * TA m e.
(* ANCHOR_END: tsa_close_to_ta *)

(* ANCHOR: ha_within_two_percent *)
Definition ha_within_two_percent : Claim := ∀ m e : nat, 3 ≤ m →
  abs (HA 10 m e - TA m e) ≤ 0.000001 * TA m e ∧
  abs (HA 10 m e - MRE m e) ≤ 0.02 * MRE m e.
(* ANCHOR_END: ha_within_two_percent *)

(** * Errata *)

(* ANCHOR: erratum_equation_13 *)
(* For {8,0}, equation 13 as printed is more than 30% too low. *)
Definition erratum_equation_13 : Claim :=
  0 < MRE 8 0 ∧ MRE 8 0 - equation_13 8 0 > 0.3 * MRE 8 0.
(* ANCHOR_END: erratum_equation_13 *)

(* ANCHOR: erratum_savings *)
(* The abstract's savings start at 12 and at 16 bits. Both are real, and
   equation 13 as printed reverses both. *)
Definition erratum_savings : Claim :=
  MRE 10 2 < MRE 12 0 ∧ equation_13 10 2 > equation_13 12 0 ∧
  MRE 13 3 < MRE 16 0 ∧ equation_13 13 3 > equation_13 16 0.
(* ANCHOR_END: erratum_savings *)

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

(** * The tables, whose claims are in Cells.v *)

(* ANCHOR: printed *)
(* A number keeps its printed digits: 0.200 is 200 units of 10^-3. *)
Record printed := { units : Z; place : Z }.
Definition read (number : Number.number) : option printed :=
  let keep whole fraction exponent :=
    Some {| units := Z.of_int (Decimal.app_int whole fraction);
            place := exponent - Z.of_nat (Decimal.nb_digits fraction) |} in
  match number with
  | Number.Decimal (Decimal.Decimal w f) => keep w f 0%Z
  | Number.Decimal (Decimal.DecimalExp w f e) => keep w f (Z.of_int e)
  | Number.Hexadecimal _ => None
  end.
Definition unread (_ : printed) : option Number.number := None.
Declare Scope printed_scope.
Bind Scope printed_scope with printed.
Number Notation printed read unread : printed_scope.
(* ANCHOR_END: printed *)

(* ANCHOR: row *)
(* x is within half a unit of the last printed digit. *)
Definition rounds_to (x : R) (cell : printed) : Prop :=
  let unit := powerRZ 10 (place cell) in abs (x - IZR (units cell) * unit) ≤ unit / 2.

Definition percent_off (x exact : R) : R := 100 * abs (x - exact) / exact.

(* A row of tables III to VII, without its times. *)
Definition row (m e : nat) (range im ta ta_err tsa tsa_err ha ha_err : printed) : Prop :=
  rounds_to (V_max m e) range ∧ rounds_to (MRE m e) im ∧
  rounds_to (TA m e) ta ∧ rounds_to (percent_off (TA m e) (MRE m e)) ta_err ∧
  rounds_to (TSA 10 m e) tsa ∧ rounds_to (percent_off (TSA 10 m e) (MRE m e)) tsa_err ∧
  rounds_to (HA 10 m e) ha ∧ rounds_to (percent_off (HA 10 m e) (MRE m e)) ha_err.
Notation "'format' { m , e }" := (row m e) (at level 0, only parsing).
(* ANCHOR_END: row *)

(* ANCHOR: gamma_in_binary64 *)
(* Between 1/2 and 1, the binary64 numbers are the multiples of 2^-53. *)
Definition γ_binary64 : R := 5199096506725913 / 2^53.
Definition gamma_in_binary64 : Claim := abs (γ_binary64 - γ) < 1 / 2^54.
(* ANCHOR_END: gamma_in_binary64 *)

(* ANCHOR: term_error *)
(* A cell of table II, with g in the place of γ. *)
Definition term_error (g : R) (m terms : nat) : R :=
  percent_off (equation_23 g terms (h m - 1)) (Σ i from 1 to h m - 1, 1 / (i + 1/2)).

(* Its digits are right; or right only with γ rounded; or wrong either way. *)
Definition term_cell_holds (m terms : nat) (cell : printed) : Prop :=
  rounds_to (term_error γ m terms) cell.
Definition term_cell_needs_binary64 (m terms : nat) (cell : printed) : Prop :=
  ¬ rounds_to (term_error γ m terms) cell ∧ rounds_to (term_error γ_binary64 m terms) cell.
Definition term_cell_wrong (m terms : nat) (cell correction : printed) : Prop :=
  ¬ rounds_to (term_error γ m terms) cell ∧ ¬ rounds_to (term_error γ_binary64 m terms) cell ∧
  rounds_to (term_error γ m terms) correction.
(* ANCHOR_END: term_error *)

(* The cells of the paper's tables, each decided by an enclosure of its true value. *)

From Coq Require Import ZArith. (* So that a rejected cell is shown in decimal. *)
From Wint Require Import Statements Cells Methods.

Theorem table_II : Cells.table_II.
Proof. unfold Cells.table_II. check_digits. Qed.

Theorem table_II_in_binary64 : Cells.table_II_in_binary64.
Proof. unfold Cells.table_II_in_binary64. check_digits. Qed.

Theorem erratum_table_II : Cells.erratum_table_II.
Proof. unfold Cells.erratum_table_II. check_digits. Qed.

Theorem table_III : Cells.table_III.
Proof. unfold Cells.table_III. check_digits. Qed.

Theorem table_IV : Cells.table_IV.
Proof. unfold Cells.table_IV. check_digits. Qed.

Theorem table_V : Cells.table_V.
Proof. unfold Cells.table_V. check_digits. Qed.

Theorem table_VI : Cells.table_VI.
Proof. unfold Cells.table_VI. check_digits. Qed.

Theorem table_VII : Cells.table_VII.
Proof. unfold Cells.table_VII. check_digits. Qed.

(* The tactic can fail: the cells on either side of 1.49e-9 are rejected. *)
Goal rounds_to (MRE 31 1) 1.48e-9. Fail check_digits. Abort.
Goal rounds_to (MRE 31 1) 1.50e-9. Fail check_digits. Abort.

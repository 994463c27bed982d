//! Derivations as people save and paste them, mistakes in them, and input past the limits.

use wint::symbolic::{Derivation, Report, Verdict, check_together};

const CLEAN: &str = "# Title
let n: integer >= 0
let x: real != 0, <= 5
  sum(i, 1, n, 2*i - 1)*x/x  # comment
= n*n - 1e-3*0 by induction n
= n^2 + 1 by algebra
";

fn read(bytes: &[u8]) -> Report {
    Derivation::from_bytes("test", bytes).unwrap().check()
}

fn error(source: &str) -> String {
    Derivation::parse("test", source).unwrap_err().to_string()
}

fn nest(depth: usize, core: &str, wrap: impl Fn(String) -> String) -> String {
    (0..depth).fold(core.to_owned(), |inner, _| wrap(inner))
}

fn join(count: usize, separator: &str, each: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(each)).join(separator)
}

#[test]
fn every_way_of_saving_gives_the_same_report() {
    let clean = read(CLEAN.as_bytes());
    let verdicts = Vec::from_iter(clean.steps().iter().map(|step| step.verdict()));
    assert_eq!(verdicts, [Verdict::Proved, Verdict::Refuted]);
    let marked = format!("\u{feff}{CLEAN}");
    let pasted = CLEAN.replace('-', "−").replace(">=", "≥");
    for text in [
        marked.clone(),
        marked.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', " \t\n"),
        CLEAN.trim_end().to_owned(),
        CLEAN.replace(' ', "\t"),
        CLEAN.replace(' ', "\u{a0}"),
        pasted.replace('*', "×").replace("<=", "≤"),
        pasted.replace('*', "·").replace("!=", "≠"),
        CLEAN.replace('^', "**"),
    ] {
        assert_eq!(read(text.as_bytes()), clean, "{text:?}");
        let parsed = Derivation::parse("test", &text).unwrap();
        assert_eq!(parsed.check(), clean, "{text:?}");
    }
    let utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(read(&utf16), clean);
}

#[test]
fn operators_bind_as_on_paper() {
    for claim in [
        "-2^2 = -4",
        "2^3^2 = 512",
        "2^-1*4 = 2",
        "8/4/2 = 1",
        "1/2*4 = 2",
        "5 - 2 - 1 = 2",
        "2*-3 = -6",
        "1.5e-3 = 3/2000",
        ".5 = 1/2",
    ] {
        let report = read(format!("{claim} by algebra").as_bytes());
        assert_eq!(report.verdict(), Verdict::Proved, "{claim}");
    }
}

#[test]
fn a_mistake_is_named_with_its_place() {
    for (source, expected) in [
        ("", "line 1, column 1: the file holds no derivation"),
        ("# only a comment", "line 1, column 1: the file holds no"),
        ("1 + 1", "line 1, column 6: expected `=`"),
        ("1\n= 1", "line 2, column 1: this step has no rule"),
        ("1 = 1 by magic", "line 1, column 10: expected `algebra`"),
        ("(1 = 1 by algebra", "line 1, column 4: expected `)`"),
        (
            "let x: real\n2x = x",
            "line 2, column 2: expected an operator",
        ),
        (
            "let x: real\nx² = x",
            "line 2, column 2: unexpected character `²`",
        ),
        ("let x: complex", "line 1, column 8: expected `integer` or"),
        (
            "let x, x: real",
            "line 1, column 8: `x` is already declared",
        ),
        ("let x: real > x", "line 1, column 15: `x` is not declared"),
        ("sum(i, 1, i, 1)", "line 1, column 11: `i` is not declared"),
        (
            "define f(x) = f(x)",
            "line 1, column 15: unknown function `f`",
        ),
        ("1 × 1 − log(2)", "line 1, column 9: unknown function `log`"),
        ("1,5 = 3/2 by algebra", "line 1, column 2: expected `=`"),
    ] {
        let message = error(source);
        assert!(message.starts_with(expected), "{source}\n{message}");
    }
}

#[test]
fn text_past_a_limit_is_unreadable() {
    let claim = |left: String| format!("{left} = 1 by algebra");
    let parentheses = |depth| claim(nest(depth, "1", |inner| format!("({inner})")));
    assert_eq!(read(parentheses(200).as_bytes()).verdict(), Verdict::Proved);
    let doubling = join(60, "\n", |k| {
        format!("define f{}(x) = f{k}(f{k}(x))", k + 1)
    });
    for (source, expected) in [
        (parentheses(201), "nesting is limited to 200"),
        ("(".repeat(90_000), "nesting is limited to 200"),
        (claim("-".repeat(90_000) + "1"), "nesting is limited to 200"),
        (
            claim("2^".repeat(40_000) + "1"),
            "nesting is limited to 200",
        ),
        (claim("1+".repeat(50_000) + "1"), "at most 100000 symbols"),
        (claim("1".repeat(4001)), "at most 4000 digits"),
        (claim("1e99999999999".into()), "at most 4000 digits"),
        (claim("x".repeat(101)), "at most 100 characters"),
        (format!("define f0(x) = x + x\n{doubling}"), "200000 parts"),
        (
            "1".to_owned() + &"= 1 by algebra\n".repeat(1001),
            "1000 steps",
        ),
        (join(33, "\n", |k| format!("let x{k}: real")), "at most 32"),
    ] {
        let message = error(&source);
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_calculation_past_a_limit_is_not_proved() {
    let (names, total) = (
        join(32, ", ", |k| format!("x{k}")),
        join(32, " + ", |k| format!("x{k}")),
    );
    let integrals = nest(65, "1", |inner| format!("integral(t, 0, 1, {inner})"));
    for (left, expected) in [
        ("9^9^9^9".to_owned(), "limit of 65536 bits"),
        ("let x: real\n(x + 1)^1000000000".into(), "limit of degree"),
        (format!("let {names}: real\n({total})^100"), "limit on work"),
        (integrals, "limit of 64 variables"),
    ] {
        let report = read(format!("{left} = 1 by algebra").as_bytes());
        assert_ne!(report.verdict(), Verdict::Proved);
        let reason = report.steps()[0].reason().unwrap();
        assert!(reason.contains(expected), "{reason}");
    }
}

#[test]
fn large_operands_and_long_searches_count_as_work() {
    let bounds = join(32, ", ", |_| ">= a".into());
    let names = join(31, ", ", |k| format!("b{k}"));
    let large =
        format!("let a: real >= (7/5)^20000\nlet {names}: real {bounds}\n1 = 1/(a - a) by algebra");
    assert_eq!(read(large.as_bytes()).verdict(), Verdict::NotProved);

    let tenfold = |first: &str| {
        let level = |k| format!("define a{} = {}", k + 1, join(10, "+", |_| format!("a{k}")));
        format!("define a0 = {first}\n{}\n", join(4, "\n", level))
    };
    let many = tenfold("H(0)") + "a4 = 0 by algebra";
    let pairs = tenfold("sum(i, 1, 0, i)") + "a4 = 1 by lemma many";
    let wide = format!(
        "let x: real\n{} = 45000*x by algebra",
        join(45_000, "+", |_| "x".into())
    );
    let factors = join(1500, "*", |k| format!("2^(y^{})", k + 1));
    let widened = format!("let y: real\n0 = 1 by lemma wide(x = {factors})");
    let sources = [
        ("many", many),
        ("pairs", pairs),
        ("wide", wide),
        ("widened", widened),
    ];
    let reports =
        check_together(&sources.map(|(name, text)| Derivation::parse(name, &text).unwrap()));
    for [lemma, user] in reports.as_chunks().0 {
        assert_eq!(lemma.verdict(), Verdict::Proved);
        assert!(user.steps()[0].reason().unwrap().contains("limit on work"));
    }
}

#[test]
fn the_deepest_nesting_fits_on_the_stack() {
    let left = nest(200, "x", |inner| format!("ln(1 + 2*{inner})"));
    let report = read(format!("let x: real > 0\n{left} = -1 by algebra").as_bytes());
    assert_eq!(report.verdict(), Verdict::Refuted);
}

#[test]
fn a_chain_of_lemmas_has_a_limit() {
    let link = |k: usize| match k {
        250 => Derivation::parse("a250", "1 = 1 by algebra"),
        _ => Derivation::parse(&format!("a{k}"), &format!("1 = 1 by lemma a{}", k + 1)),
    };
    let reports = check_together(&Vec::from_iter((0..=250).map(|k| link(k).unwrap())));
    let reason = reports[200].steps()[0].reason().unwrap();
    assert!(reason.contains("limit of 200 lemmas"), "{reason}");
    assert_eq!(reports[0].verdict(), Verdict::NotProved);
    assert_eq!(reports[201].verdict(), Verdict::Proved);
}

#[test]
fn the_latex_keeps_the_grouping() {
    for (text, latex) in [
        ("x - (y - 1)", r"x - \left(y - 1\right)"),
        ("(-x)^2", r"\left(- x\right)^{2}"),
        ("(x^y)^2", r"\left(x^{y}\right)^{2}"),
        ("2*3", r"2 \cdot 3"),
        ("2*(1/2)", r"2\,\left(\frac{1}{2}\right)"),
        ("x/y/2*x", r"\frac{x}{y \cdot 2}\,x"),
        ("1e-6^x", r"\left(1 \cdot 10^{-6}\right)^{x}"),
        ("abs(x - y)", r"\left\lvert x - y\right\rvert"),
        ("sqrt(x)^2", r"\left(\sqrt{x}\right)^{2}"),
        ("ln(x)^2", r"\left(\ln\left(x\right)\right)^{2}"),
        ("sum(i, 1, 2, i)*x", r"\left(\sum_{i = 1}^{2} i\right)\,x"),
        (
            "sum(i, 1, 2, i + x)",
            r"\sum_{i = 1}^{2} \left(i + x\right)",
        ),
    ] {
        let source = format!("let x, y: real > 0\n{text} = {text} by algebra");
        assert_eq!(read(source.as_bytes()).start_latex(), latex);
    }
}

//! Finds the mathematics in the library's plain text, such as `|x − a| < a`, and writes it as TeX.

/// A stretch of a text.
#[derive(Debug, PartialEq)]
pub enum Piece {
    Word(String),
    Formula(String),
}

/// What a word between two spaces can be in a formula.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Never part of one.
    Prose,
    /// Only between two other parts.
    Operator,
    /// A number, or a letter such as "a" that is a word too. Only beside an operator.
    Operand,
    /// A formula even on its own.
    Symbol,
}

const STOPS: [char; 4] = ['.', ',', ';', ':'];

const OPERATORS: &str = "+−-=<>≤≥≈·×/";

/// Letters that on their own may be an article, a Roman numeral or seconds.
const ALSO_WORDS: [&str; 5] = ["a", "A", "I", "V", "s"];

/// Words that the article "a" never stands before.
const AFTER_A_VARIABLE: [&str; 8] = ["and", "are", "is", "of", "or", "than", "to", "up"];

const NAMES: [(&str, &str); 3] = [("ln", r"\ln "), ("max", r"\max "), ("log", r"\log ")];

const SIGNS: [(char, &str); 13] = [
    ('−', "-"),
    ('<', r"\lt "),
    ('>', r"\gt "),
    ('≤', r"\le "),
    ('≥', r"\ge "),
    ('≈', r"\approx "),
    ('·', r"\cdot "),
    ('*', r"\cdot "),
    ('×', r"\times "),
    ('|', r"\vert "),
    ('γ', r"\gamma "),
    ('ψ', r"\psi "),
    ('π', r"\pi "),
];

/// The text's words and formulas, without the spaces between them. A formula is between dollar signs.
pub fn pieces(text: &str) -> Vec<Piece> {
    let text = without_superscripts(text);
    let words = Vec::from_iter(text.split(' '));
    let role = |index: usize| role(words[index], words.get(index + 1).copied());
    let (mut pieces, mut start) = (Vec::new(), 0);
    while start < words.len() {
        // The longest run that is a formula, or else one word.
        let mut last = start;
        while last + 1 < words.len() && joins(&words[last..], [last, last + 1].map(role)) {
            last += 1;
        }
        let formula = (start..=last).rev().find_map(|end| {
            let roles = Vec::from_iter((start..=end).map(role));
            let is_whole = roles[0] != Role::Operator && roles[end - start] != Role::Operator;
            let run = words[start..=end].join(" ");
            let has_letter = run.chars().any(char::is_alphabetic);
            let is_formula = roles.contains(&Role::Symbol) || (end > start && has_letter);
            Some((end, typeset(&run).filter(|_| is_whole && is_formula)?))
        });
        let (end, piece) = match formula {
            Some((end, tex)) => (end, Piece::Formula(tex)),
            None => (start, Piece::Word(words[start].into())),
        };
        pieces.push(piece);
        start = end + 1;
    }
    pieces
}

fn role(word: &str, next: Option<&str>) -> Role {
    let core = word.trim_end_matches(STOPS);
    let is_known = |sign: char| {
        sign.is_ascii_alphanumeric()
            || "+-=/^_()[].,!".contains(sign)
            || SIGNS.iter().any(|(other, _)| *other == sign)
    };
    let is_name = |name: &str| name.len() < 2 || NAMES.iter().any(|(other, _)| *other == name);
    // Such as 1e-9, 4e2 and the section V-C.
    let has_hyphen_or_power = (core.len() > 1 && core.contains('-') && !core.contains('^'))
        || core.parse::<f64>().is_ok() && core.contains('e');
    let is_a_type = ["f32", "f64"].contains(&core);
    if core.is_empty()
        || is_a_type
        || has_hyphen_or_power
        || !core.chars().all(is_known)
        || !core.split(|c: char| !c.is_ascii_alphabetic()).all(is_name)
        || core.contains('.') && !core.contains(|c: char| c.is_ascii_digit())
    {
        Role::Prose
    } else if core.chars().all(|sign| OPERATORS.contains(sign))
        || ["ln", "(ln", "log"].contains(&core)
    {
        Role::Operator
    } else if core == "a" && (core != word || AFTER_A_VARIABLE.contains(&next.unwrap_or("is"))) {
        Role::Symbol
    } else if ALSO_WORDS.contains(&core.trim_matches(['(', ')']))
        || !core.contains(|c: char| c.is_alphabetic() || c == '^')
    {
        Role::Operand
    } else {
        Role::Symbol
    }
}

/// Whether a formula can go on from the first of these words to the second.
fn joins(words: &[&str], roles: [Role; 2]) -> bool {
    let is_in_an_interval = words[0].ends_with(',') && words[1].contains(']');
    let is_in_a_sum = roles.contains(&Role::Operator) && !words[0].ends_with(STOPS);
    !roles.contains(&Role::Prose) && (is_in_an_interval || is_in_a_sum)
}

/// A run of words as TeX between dollar signs, with its punctuation after them, if its brackets match.
fn typeset(run: &str) -> Option<String> {
    let formula = run.trim_end_matches(STOPS);
    let mut depth = 0;
    for sign in formula.chars() {
        depth += i32::from("([".contains(sign)) - i32::from(")]".contains(sign));
        if depth < 0 {
            return None;
        }
    }
    (depth == 0).then(|| format!("${}${}", tex(formula).trim_end(), &run[formula.len()..]))
}

fn tex(formula: &str) -> String {
    let Some(first) = formula.chars().next() else {
        return String::new();
    };
    let rest = &formula[first.len_utf8()..];
    if let Some((name, command)) = NAMES.iter().find(|(name, _)| formula.starts_with(name)) {
        return format!("{command}{}", tex(formula[name.len()..].trim_start()));
    }
    if let '^' | '_' = first {
        let (script, rest) = split_script(rest);
        return format!("{first}{{{}}}{}", tex(script).trim_end(), tex(rest));
    }
    match SIGNS.iter().find(|(sign, _)| *sign == first) {
        Some((_, command)) => format!("{command}{}", tex(rest)).replace("  ", " "),
        None => format!("{first}{}", tex(rest)),
    }
}

/// What a `^` or `_` applies to, which is a bracket or a run of letters and digits, and the rest.
fn split_script(text: &str) -> (&str, &str) {
    let mut depth = 0;
    for (index, sign) in text.char_indices() {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        if text.starts_with('(') {
            if depth == 0 {
                return (&text[1..index], &text[index + 1..]);
            }
        } else if !(sign.is_alphanumeric() || index == 0) {
            return text.split_at(index);
        }
    }
    (text, "")
}

/// Writes 2ᵐ⁻¹ as 2^(m−1).
fn without_superscripts(text: &str) -> String {
    let lowered = |sign| {
        let mut pairs = "ᵐⁿᵏᵉ⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip("mnke+−0123456789".chars());
        pairs.find(|(raised, _)| *raised == sign).map(|pair| pair.1)
    };
    let signs = Vec::from_iter(text.chars());
    let runs = signs.chunk_by(|a, b| lowered(*a).is_some() == lowered(*b).is_some());
    runs.map(|run| {
        match run
            .iter()
            .map(|sign| lowered(*sign))
            .collect::<Option<String>>()
        {
            Some(script) => format!("^({script})"),
            None => String::from_iter(run),
        }
    })
    .collect()
}

#[test]
fn formulas_are_found_and_words_are_left() {
    let shown = |text| {
        let texts = pieces(text).into_iter().map(|piece| match piece {
            Piece::Word(text) | Piece::Formula(text) => text,
        });
        Vec::from_iter(texts).join(" ")
    };
    for (text, expected) in [
        ("the CRE by 2^j", "the CRE by $2^{j}$"),
        ("beyond V_max.", r"beyond $V_{\max}$."),
        ("by (1 − x/a)^T/x, so", "by $(1 - x/a)^{T}/x$, so"),
        ("if |x − a| < a", r"if $\vert x - a\vert \lt a$"),
        ("at m = 4, e = 2 it", "at $m = 4$, $e = 2$ it"),
        ("n = 2ᵐ⁻¹ − 1", "$n = 2^{m-1} - 1$"),
        ("from [0, 1] to [n − 1, n].", "from [0, 1] to $[n - 1, n]$."),
        ("C = 3 ln A − (ln 2)/12", r"$C = 3 \ln A - (\ln 2)/12$"),
        ("a value a up to h", "a value $a$ up to $h$"),
    ] {
        assert_eq!(shown(text), expected);
    }
    for prose in [
        "table V, section V-C and {4,2}",
        "it took 0.5 s, or 3.2e-3 s a segment (equation 7 from 6)",
        "4.10e3 in 8-bit words, e.g. 120/63 = 1.905",
    ] {
        assert_eq!(shown(prose), prose);
    }
}

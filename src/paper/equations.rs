//! The paper's 23 equations, as it prints them.

use super::Origin;

/// One of the equations, as the paper or a file displays it.
pub(crate) struct Display {
    pub number: u32,
    pub tex: String,
    pub origin: Option<Origin>,
}

/// All of them, as the paper displays them.
pub(crate) fn displays() -> Vec<Display> {
    let display = |(number, printed): (u32, &PrintedEquation)| Display {
        number,
        tex: printed.tex.into(),
        origin: None,
    };
    (1..).zip(&EQUATIONS).map(display).collect()
}

/// What an equation is known by.
pub(crate) struct PrintedEquation {
    /// The key of its `\label`.
    pub label: &'static str,
    pub tex: &'static str,
    /// What to print instead, if the formula itself is at fault.
    pub correction: Option<&'static str>,
}

const fn printed(label: &'static str, tex: &'static str) -> PrintedEquation {
    PrintedEquation {
        label,
        tex,
        correction: None,
    }
}

impl PrintedEquation {
    const fn corrected(self, tex: &'static str) -> Self {
        Self {
            correction: Some(tex),
            ..self
        }
    }
}

/// Equation 1 comes first.
pub(crate) const EQUATIONS: [PrintedEquation; 23] = [
    printed("eq:block_format", r"V_i = M_i \times 2^{E_{\mathrm{shared}}}"),
    printed("eq:ieee_format", r"V = (-1)^{S} \times (1.M) \times 2^{(E - E_0)}"),
    printed("eq:posit_format", r"V = (-1)^{S} \times \mathit{useed}^{k} \times 2^{E} \times (1 + F)"),
    printed("eq:wint_value", r"V = M \times 2^{E}"),
    printed("eq:wint_max", r"V_{\max} = (2^{m} - 1) \times 2^{(2^{e} - 1)}"),
    printed("eq:relative_error", r"\mathrm{RE} = \frac{|V_{\mathrm{repr}} - V_{\mathrm{true}}|}{V_{\mathrm{true}}}"),
    printed(
        "eq:re_piecewise",
        concat!(
            r"\mathrm{RE}(V) = \begin{cases} ",
            r"\dfrac{V - V_k}{V} & \text{if } V_k \le V < V_{\mathrm{half}} \\[2ex] ",
            r"\dfrac{V_{k+1} - V}{V} & \text{if } V_{\mathrm{half}} \le V \le V_{k+1} ",
            r"\end{cases}",
        ),
    ),
    printed(
        "eq:cre_result",
        concat!(
            r"\mathrm{CRE}_k = V_{k+1} \ln\left(\frac{V_{k+1}}{V_{\mathrm{half}}}\right) ",
            r"- V_k \ln\left(\frac{V_{\mathrm{half}}}{V_k}\right)",
        ),
    ),
    printed("eq:mre_integral", r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} \sum_{k=0}^{N - 1} \mathrm{CRE}_k")
        .corrected(r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} \sum_{k=0}^{N - 2} \mathrm{CRE}_k"),
    printed("eq:triangle_area", r"\mathrm{CRE}_{\mathrm{TA,k}} = \frac{1}{2} (V_{k+1} - V_k) \times \mathrm{RE}_{\max}"),
    printed(
        "eq:cre_triangle",
        concat!(
            r"\mathrm{CRE}_{\mathrm{TA,k}} \approx \frac{1}{2} \cdot 2^{e_j} \cdot \frac{0.5}{m_i + 0.5} ",
            r"= \frac{2^{e_j - 2}}{m_i + 0.5}",
        ),
    ),
    printed(
        "eq:mre_double_sum",
        concat!(
            r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} ",
            r"\sum_{j=0}^{2^e - 1} \sum_{i=m_{e_j}}^{2^m - 1} \frac{2^{e_j - 2}}{m_i + 0.5}",
        ),
    )
    .corrected(concat!(
        r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} \Biggl[ \ln 2 + ",
        r"\sum_{j=0}^{2^e - 1} \sum_{i=m_{e_j}}^{2^m - 1} \frac{2^{e_j - 2}}{m_i + 0.5} ",
        r"- \frac{2^{2^e - 3}}{2^m - 0.5} \Biggr]",
    )),
    printed(
        "eq:mre_triangle_final",
        concat!(
            r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} \Biggl[ ",
            r"0.25 \sum_{m_i=1}^{2^{m-1} - 1} \frac{1}{m_i + 0.5} ",
            r"+ \bigl(2^{2^e - 2} - 0.25\bigr) \sum_{m_i=2^{m-1}}^{2^m - 1} \frac{1}{m_i + 0.5} \Biggr]",
        ),
    )
    .corrected(concat!(
        r"\mathrm{MRE} = \frac{1}{V_{\mathrm{range}}} \Biggl[ \ln 2 + ",
        r"0.25 \sum_{m_i=1}^{2^{m-1} - 1} \frac{1}{m_i + 0.5} ",
        r"+ \bigl(2^{2^e - 2} - 0.25\bigr) \sum_{m_i=2^{m-1}}^{2^m - 1} \frac{1}{m_i + 0.5} ",
        r"- \frac{2^{2^e - 3}}{2^m - 0.5} \Biggr]",
    )),
    printed("eq:taylor_1x", r"\frac{1}{x} = \sum_{n=0}^{\infty} \frac{(-1)^n (x - a)^n}{a^{n+1}}, \quad |x - a| < a"),
    printed(
        "eq:taylor_expanded",
        concat!(
            r"\frac{1}{x} \approx \frac{6}{a} - \frac{15 x}{a^2} + \frac{20 x^2}{a^3} ",
            r"- \frac{15 x^3}{a^4} + \frac{6 x^4}{a^5} - \frac{x^5}{a^6}",
        ),
    ),
    printed(
        "eq:taylor_power_sums",
        concat!(
            r"\sum_{i=1}^{N} \frac{1}{m_i + 0.5} \approx \frac{6}{a} \sum_{i=1}^{N} 1 ",
            r"- \frac{15}{a^2} \sum_{i=1}^{N} (m_i + 0.5) + \cdots",
        ),
    ),
    printed(
        "eq:harmonic_series",
        r"\sum_{i=1}^{\infty} \frac1i = 1 + \frac12 + \frac13 + \frac14 + \cdots",
    ),
    printed("eq:harmonic_number", r"H_n = \sum_{i=1}^n \frac1i"),
    printed(
        "eq:euler_maclaurin",
        r"H_n \approx \ln(n) + \gamma + \frac1{2n} - \sum_{k=1}^\infty \frac{B_{2k}}{2k \cdot n^{2k}}",
    ),
    printed("eq:to_odd_reciprocals", r"\sum_{i=1}^N \frac1{m_i + 0.5} = 2 \sum_{i=1}^N \frac1{2 m_i + 1}"),
    printed("eq:harmonic_odd_identity", r"H_{2N + 1} = \sum_{i=0}^N \frac1{2i + 1} + \frac12 H_N"),
    printed("eq:odd_sum_result", r"\sum_{i=1}^N \frac1{2i + 1} = H_{2N + 1} - \frac12 H_N - 1"),
    printed("eq:sum_to_harmonic", r"\sum_{i=1}^N \frac1{i + 0.5} = 2 H_{2N + 1} - H_N - 2"),
];

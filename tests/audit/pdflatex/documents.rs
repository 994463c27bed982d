//! Seeded LaTeX documents in which one figure is defined in the many ways that authors have.
//!
//! Each place that prints the figure has a number of its own, by which it is found in the PDF.

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath,ifthen,etoolbox}
\pagestyle{empty}
\newif\iffinal \newboolean{long} \newtoggle{wide}
\newcommand{\val}{255} \newcommand{\other}{254} \newcommand{\setup}{} \def\mode{a} \def\modea{a}
\newcommand{\setval}[1]{\renewcommand{\val}{#1}} \newcommand{\pick}[2][253]{#1}
\def\second#1/#2;{#2} \def\copyswitch{\let\iflong\iffinal}
\NewDocumentCommand{\either}{s O{252} m}{\IfBooleanTF{#1}{#3}{#2}}
\newenvironment{old}{\renewcommand{\val}{251}}{}
\newenvironment{late}{}{\gdef\other{250}}
";

// In these, `#` stands for a figure and `…` for more of the document.
const DEFINITIONS: &[&str] = &[
    r"\renewcommand{\val}{#}",
    r"\renewcommand*\val{\other}",
    r"\def\val{#}",
    r"\gdef\val{#}",
    r"\global\def\other{#}",
    r"\def\other{#}",
    r"\edef\val{\other}",
    r"\xdef\val{\iffinal #\else\other\fi}",
    r"\let\val\other ",
    r"\global\let\val=\other ",
    r"\providecommand{\val}{#}",
    r"\expandafter\def\csname val\endcsname{#}",
    r"\setval{#}",
    r"\def\val{\iffinal #\else 249\fi}",
    r"\def\setup{\def\val{#}}",
    r"\def\setup{\finaltrue}",
    r"\setup ",
    r"\finaltrue ",
    r"\finalfalse ",
    r"\global\finaltrue ",
    r"\setboolean{long}{true}",
    r"\copyswitch ",
    r"\def\mode{b}",
    "% \\def\\val{#}\n",
];
const GROUPS: &[&str] = &[
    "{…}",
    r"\begingroup …\endgroup ",
    r"\iffinal …\else …\fi ",
    r"\iflong …\fi ",
    r"\unless\iffinal …\fi ",
    r"\ifx\mode\modea …\else …\fi ",
    r"\ifnum\val>252 …\else …\fi ",
    r"\ifodd\other\relax …\fi ",
    r"\ifcase 1 …\or …\else …\fi ",
    r"\ifdefined\other …\else …\fi ",
    r"\ifthenelse{\boolean{long}}{…}{…}",
    r"\ifthenelse{\equal{\mode}{a}}{…}{…}",
    r"\iffalse …\fi ",
];
const ENVIRONMENTS: &[&str] = &[
    r"\begin{center}…\end{center}",
    r"\begin{old}…\end{old}",
    r"\begin{late}…\end{late}",
    r"\begin{minipage}{\linewidth}…\end{minipage}\par ",
];
/// What the expander does not follow, and must know that it does not.
const OBSCURE: &[&str] = &[
    r"\ifdefined\nothing …\else …\fi ",
    r"\ifdim\textwidth>1pt …\else …\fi ",
    r"\iftoggle{wide}{…}{…}",
    r"\toggletrue{wide}",
    r"\csdef{val}{#}",
    r"\booltrue{final}",
    r"\edef\val{\the\numexpr #\relax}",
    r"\ifhmode\def\setup{\def\val{#}}\fi ",
    r"\patchcmd{\setup}{\finaltrue}{\finalfalse}{}{}",
];
const FIGURES: &[&str] = &[
    r"\val",
    r"\val",
    r"\val",
    r"\other",
    r"\textbf{\val}",
    r"\pick{1}",
    r"\pick[\val]{1}",
    r"\second 1/\val;",
    r"\either*{\val}",
    r"\either{\val}",
    r"\csname val\endcsname",
];

/// A cell, an equation and a sentence. `@` is the number of the place, and `#` its figure.
const PLACES: [&str; 3] = [
    "\\par\\bigskip\\begin{tabular}{ccc} $m$ & $e$ & Range \\\\ @ & 0 & # \\end{tabular}\\par\\bigskip\n",
    "\\[ V_{\\max} = @ + # \\label{eq:wint_max} \\]\n",
    "\\par The heron with number @ has caught #{} fish.\\par\n",
];

pub struct Generator {
    state: u64,
    places: u32,
    in_body: bool,
}

impl Generator {
    pub fn document(seed: u64) -> String {
        let mut own = Self {
            state: seed,
            places: 10,
            in_body: false,
        };
        let preamble = own.some(1);
        own.in_body = true;
        let body = String::from_iter(PLACES.map(|place| own.some(2) + &own.place(place)));
        // A definition that comes too late must not count.
        let end = own.some(0);
        format!("{PREAMBLE}{preamble}\n\\begin{{document}}\n{body}{end}\n\\end{{document}}\n")
    }

    /// By a linear congruence with the constants of Knuth's MMIX.
    fn below(&mut self, count: usize) -> usize {
        self.state = self
            .state
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % count
    }

    fn any(&mut self, list: &[&'static str]) -> &'static str {
        list[self.below(list.len())]
    }

    fn place(&mut self, form: &str) -> String {
        self.places += 1;
        let form = form.replace('@', &self.places.to_string());
        form.replace('#', self.any(FIGURES))
    }

    fn some(&mut self, depth: u32) -> String {
        String::from_iter((0..=self.below(3)).map(|_| self.one(depth)))
    }

    fn one(&mut self, depth: u32) -> String {
        let form = match self.below(40) {
            0 if depth > 0 => self.any(OBSCURE),
            1..=12 if depth > 0 => self.any(GROUPS),
            13..=16 if depth > 0 && self.in_body => self.any(ENVIRONMENTS),
            17..=22 if self.in_body => {
                let place = self.any(&PLACES);
                return self.place(place);
            }
            _ => self.any(DEFINITIONS),
        };
        let expand = |character| match character {
            '#' => (240 + self.below(16)).to_string(),
            '…' => self.some(depth - 1),
            other => other.to_string(),
        };
        form.chars().map(expand).collect()
    }
}

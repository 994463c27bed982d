//! The commands that print a sign, and those that print nothing.

use super::is_among;

pub(super) fn symbol(name: &str) -> Option<&str> {
    Some(match name {
        "%" | "#" | "&" | "_" | "{" | "}" | "$" => name,
        "," | ";" | ":" | " " | "\n" | "thinspace" | "enspace" => " ",
        "!" | "(" | ")" | "/" | "-" | "@" => "",
        "times" | "cdot" | "texttimes" => "×",
        "dagger" | "ddagger" | "dag" | "ddag" | "ast" | "star" | "S" | "textdagger" => "†",
        "approx" | "sim" => "≈",
        "textminus" | "textendash" | "textemdash" => "–",
        "backslash" | "textbackslash" | "setminus" => "∖",
        "percent" => "%",
        "second" => "s",
        "max" | "bit" => name,
        "milli" => "m",
        "tablename" | "thetable" => "Table ",
        "downarrow" | "uparrow" => "↓",
        _ => return None,
    })
}

/// How many arguments of a command print nothing. What follows them is printed as it is.
pub(super) fn unprinted_arguments(name: &str) -> Option<usize> {
    const NONE: &str = "textbf textit textsl textsc texttt textrm textsf textup textnormal text emph \
        mathbf mathit mathrm mathsf mathtt boldsymbol bm pmb boldmath unboldmath underline uline hl \
        bf it rm sf tt sc em bfseries itshape mdseries upshape rmfamily sffamily ttfamily scshape \
        normalfont selectfont tiny scriptsize footnotesize small normalsize large Large \
        displaystyle textstyle scriptstyle ensuremath mbox fbox boxed makebox makecell thead \
        shortstack centering raggedleft raggedright arraybackslash hfill hfil strut bigstrut relax \
        protect xspace left right rlap llap si unit footnotemark hline hdashline addlinespace \
        morecmidrules endhead endfirsthead endfoot endlastfoot pagebreak nopagebreak newpage \
        RaggedRight RaggedLeft Centering vline Hline uwave operatorname mathnormal";
    const ONE: &str = "cellcolor rowcolor columncolor arrayrulecolor cline cdashline hhline Xhline \
        noalign footnote tablefootnote tabularnote tnote TblrNote label cite citep citet phantom \
        hphantom vphantom parbox raisebox rotatebox scalebox rowfont extracolsep tabucline";
    const TWO: &str = "rule resizebox fontsize fcolorbox setlength let";
    const THREE: &str = "specialrule";
    [NONE, ONE, TWO, THREE]
        .iter()
        .position(|names| is_among(names, name))
}

//! Text as LaTeX must be given it.

/// `text` as it prints itself in a paragraph. A character that the usual fonts lack is spelled by
/// its number, as in `\u{4e2d}`, so that the document compiles with any engine.
pub(super) fn escaped(text: &str) -> String {
    let (mut spelled, mut characters) = (String::new(), text.chars().peekable());
    while let Some(c) = characters.next() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => spelled.extend(['\\', c]),
            '\\' => spelled += r"\textbackslash{}",
            '^' => spelled += r"\textasciicircum{}",
            '~' => spelled += r"\textasciitilde{}",
            '<' => spelled += r"\textless{}",
            '>' => spelled += r"\textgreater{}",
            '|' => spelled += r"\textbar{}",
            // In the default encoding, only the typewriter font has this sign.
            '"' => spelled += r"\texttt{\symbol{34}}",
            '\'' => spelled += r"\textquotesingle{}",
            '`' => spelled += r"\textasciigrave{}",
            // BibTeX would take it for the start of an entry.
            '@' => spelled += r"\symbol{64}",
            '–' => spelled += r"\textendash{}",
            '…' => spelled += r"\dots{}",
            '→' => spelled += r"$\to$",
            // Two in a row would be set as one other sign.
            '-' | ',' if characters.peek() == Some(&c) => spelled.extend([c, '{', '}']),
            ' '..='~' => spelled.push(c),
            'À'..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => spelled.push(c),
            _ => spelled += &escaped(&c.escape_unicode().to_string()),
        }
    }
    spelled
}

/// Whether `text` has a letter that the default font encoding lacks.
pub(super) fn needs_t1(text: &str) -> bool {
    text.contains(|c| "ÐðÞþĐđŊŋĄąĘęĮįŲų".contains(c))
}

/// `text` as code, which may break between lines after every few characters of a long word.
pub(super) fn typewritten(text: &str) -> String {
    const UNBROKEN: usize = 16;
    let word = |word: &str| {
        let characters: Vec<char> = word.chars().collect();
        let pieces = characters.chunks(UNBROKEN).map(|piece| escaped(&String::from_iter(piece)));
        Vec::from_iter(pieces).join(r"\allowbreak{}")
    };
    format!(r"\texttt{{{}}}", Vec::from_iter(text.split(' ').map(word)).join(" "))
}

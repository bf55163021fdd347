//! What the name of a member or a sheet says about it.

#[derive(Clone, Copy)]
pub(super) enum Hint {
    /// The extension of a format that holds nothing but graphs.
    GraphFormat,
    Edges,
    /// A format that is not read, but in which people keep graphs.
    BinaryData,
    /// What comes with a graph, such as the labels of its vertices.
    Companion,
    Nothing,
}

const COMPRESSIONS: &str = "gz xz bz2 zst";
const GRAPH_EXTENSIONS: &str = "adjlist clq dimacs dl edgelist edges g6 gdf gexf gml gr graph graphml \
    gv hcp lgl metis ncol paj s6 sif stp tlp vna xgmml";
const BINARY_EXTENSIONS: &str = "7z arrow bin cys db feather gephi gpickle gt h5 mat npy npz ods \
    parquet pickle pkl pt rar rda rdata rds sqlite tar tgz xls xlsb zip";
/// Documents, pictures, programs and checksums.
const OTHER_EXTENSIONS: &str = "bib bmp c cff cpp css doc docx eps gif h htm html ico ini ipynb java \
    jl jpeg jpg m md md5 pdf png ppt pptx ps py r rmd rs rst rtf sh sha1 sha256 svg tex tif tiff toml webp";
/// Whole names, but for an extension.
const OTHER_NAMES: &str =
    "changelog checksums copying gprops licence license makefile md5sums sha256sums thumbs";

const EDGE_WORDS: &str = "adj adjacency arcs cites edge edgelist edges links ties";
const GRAPH_WORDS: &str = "graph net network";
const COMPANION_WORDS: &str = "about attr attributes attrs circles classes clu cmty codebook \
    communities community content coord coordinates coords description feat featnames features \
    groups info label labels legend mapping meta metadata names node nodeid nodelabels nodelist \
    nodename nodenames nodes notes partition readme stats summary target types vec vertex vertices xy xyz";

pub(super) fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// `None` for a file that is plainly no graph.
pub(super) fn of_member(path: &str) -> Option<Hint> {
    let name = file_name(path).to_lowercase();
    let name = match name.rsplit_once('.') {
        Some((rest, extension)) if is_in(COMPRESSIONS, extension) => rest,
        _ => &name,
    };
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    // Systems and editors leave these behind. `~$` marks the lock of an open workbook.
    let is_litter = name.starts_with('.')
        || name.starts_with("~$")
        || path
            .split('/')
            .any(|folder| matches!(folder, "__MACOSX" | ".git" | ".ipynb_checkpoints"));
    if is_litter || name.starts_with("readme") {
        None
    } else if is_in(GRAPH_EXTENSIONS, extension) {
        Some(Hint::GraphFormat)
    } else if is_in(OTHER_EXTENSIONS, extension) || is_in(OTHER_NAMES, stem) {
        // What follows `out.` is the name of a network, and no extension.
        is_konect_graph(path).then_some(Hint::Nothing)
    } else {
        Some(match of_words(name) {
            Hint::Nothing if is_in(BINARY_EXTENSIONS, extension) => Hint::BinaryData,
            hint => hint,
        })
    }
}

/// A name such as `edge_labels` or `graph_20_nodes` says two things, and so nothing.
pub(super) fn of_words(name: &str) -> Hint {
    let name = name.to_lowercase();
    let has = |list| name.split(|c: char| !c.is_alphabetic()).any(|word| is_in(list, word));
    match (has(EDGE_WORDS), has(COMPANION_WORDS)) {
        (true, false) => Hint::Edges,
        (false, true) if !(has(GRAPH_WORDS) && counts_vertices(&name)) => Hint::Companion,
        _ => Hint::Nothing,
    }
}

/// Whether a number comes before `nodes` or `vertices`.
fn counts_vertices(name: &str) -> bool {
    let before = ["nodes", "vertices"].iter().filter_map(|word| Some(name.split_once(word)?.0));
    before.into_iter().any(|before| {
        before.trim_end_matches(['_', '-', ' ']).ends_with(|c: char| c.is_ascii_digit())
    })
}

pub(super) fn is_konect_graph(path: &str) -> bool {
    file_name(path).starts_with("out.")
}

pub(super) fn is_konect_companion(path: &str) -> bool {
    ["meta.", "ent."].iter().any(|start| file_name(path).starts_with(start))
}

fn file_name(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

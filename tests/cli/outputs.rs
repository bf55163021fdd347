//! Writing a file loses nothing that was there, and a lack of memory is an ordinary failure.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use crate::{BINARY, Folder, Run, SQUARE_WITH_TAIL};

/// Runs a line of shell, in which `graphcert` is the binary.
fn shell(folder: &Folder, line: &str) -> Run {
    let script = format!("graphcert() {{ \"$0\" \"$@\"; }}; {line}");
    let mut command = Command::new("sh");
    let output =
        command.args(["-c", &script, BINARY]).current_dir(folder.0.path()).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

#[test]
fn an_input_is_not_overwritten_under_any_name() {
    for line in [
        "graphcert radius - -c g.txt < g.txt",
        "graphcert radius /dev/stdin -c g.txt < g.txt",
        "graphcert radius - -c /dev/stdin < g.txt",
        "graphcert radius g.txt -c /dev/stdout >> g.txt",
        "ln g.txt twin && graphcert radius g.txt -c twin",
        "ln -s g.txt link && graphcert radius - -c link < g.txt",
        "graphcert treewidth g.txt --td ./g.txt",
        "ln -s g.txt link && graphcert treewidth - --td link < g.txt",
        "ln g.txt g.dot && graphcert report - c.json -o g.dot < g.txt",
        "ln c.json c.html && graphcert report g.txt - -o c.html < c.json",
    ] {
        let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL)]);
        assert_eq!(folder.run("radius g.txt -c c.json").status, 0);
        let run = shell(&folder, line);
        assert!(run.status == 2 && run.stderr.contains("is an input"), "{line}: {}", run.stderr);
        assert_eq!(folder.read("g.txt"), SQUARE_WITH_TAIL, "{line}");
    }
}

#[test]
fn a_decomposition_and_a_certificate_never_share_a_file() {
    for line in [
        "graphcert treewidth g.txt -c new --td new",
        "graphcert treewidth g.txt -c new --td \"$PWD/in/../new\"",
        "ln -s ../new in/link && graphcert treewidth g.txt -c in/link --td new",
        "ln -s .. in/up && graphcert treewidth g.txt -c new --td in/up/new",
        "graphcert treewidth g.txt -c old --td ./old",
        "ln old in/twin && graphcert treewidth g.txt -c old --td in/twin",
        "graphcert treewidth g.txt -c /dev/fd/3 --td old 3>> old",
    ] {
        let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL), ("old", "precious")]);
        let run = shell(&folder, &format!("mkdir in; {line}"));
        assert!(run.status == 2 && run.stderr.contains("the same file"), "{line}: {}", run.stderr);
        let count = fs::read_dir(folder.0.path()).unwrap().count();
        assert_eq!((folder.read("old").as_str(), count), ("precious", 3), "{line}");
    }
}

#[test]
fn a_decomposition_replaces_a_file_and_does_not_write_into_it() {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL), ("g.td", "old")]);
    assert_eq!(shell(&folder, "ln g.td twin && graphcert treewidth g.txt --td g.td").status, 0);
    assert!(folder.read("g.td").contains("s td 3 3 5\n") && folder.read("twin") == "old");
}

#[test]
fn a_certificate_is_appended_to_a_log_that_is_open() {
    let mut redirections = vec![
        "/dev/stdout >> log",
        "/dev/stderr 2>> log",
        "/dev/fd/1 >> log",
        "/dev/fd/3 3>> log",
        "link 3>> log",
        "log >> log",
        "log 2>> log",
    ];
    redirections.extend(cfg!(target_os = "linux").then_some("/proc/self/fd/7 7>> log"));
    for redirection in redirections {
        let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL), ("log", "before\n")]);
        symlink("/dev/fd/3", folder.0.path().join("link")).unwrap();
        let run = shell(&folder, &format!("graphcert radius g.txt -c {redirection}"));
        let log = folder.read("log");
        assert!(run.status == 0 && log.starts_with("before\n{\"format\""), "{redirection}: {log}");
        assert!((log + &run.stdout).contains("VERIFIED"), "{redirection}");
    }
}

#[test]
fn a_certificate_keeps_its_place_in_a_stream_that_does_not_append() {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL)]);
    shell(&folder, "{ echo before; graphcert radius g.txt -c /dev/stdout; echo after; } > log");
    let log = folder.read("log");
    assert!(log.starts_with("before\n{\"format\"") && log.contains("VERIFIED"), "{log}");
    assert!(log.ends_with("after\n"), "{log}");
}

#[test]
fn a_link_to_no_file_is_followed() {
    let folder = Folder::with(&[("g.txt", SQUARE_WITH_TAIL)]);
    let path = |name| folder.0.path().join(name);
    fs::create_dir(path("in")).unwrap();
    for (link, target) in [("first", "in/second"), ("in/second", "c.json"), ("loop", "loop")] {
        symlink(target, path(link)).unwrap();
    }
    assert_eq!(folder.run("radius g.txt -c first").status, 0);
    assert_eq!(folder.run("check g.txt in/c.json").status, 0);
    assert_eq!(folder.run("radius g.txt -c loop").status, 2);
    assert!(["first", "in/second", "loop"].iter().all(|link| path(link).is_symlink()));
}

#[cfg(target_os = "linux")]
#[test]
fn a_graph_that_memory_cannot_hold_is_exit_2() {
    for (n, command, cause) in [
        (2_000_000_000, "radius --max-vertices 2147483646", "more than memory can hold"),
        (90_000_000, "radius", "more than memory can hold"),
        // This one can be read, but not classified.
        (12_000_000, "classify --threads 1", "memory"),
    ] {
        let folder = Folder::with(&[("g.gr", &format!("p tw {n} 0\n"))]);
        let run = shell(&folder, &format!("ulimit -v 400000; graphcert {command} g.gr"));
        assert!(run.status == 2 && run.stderr.contains(cause), "{n}: {}", run.stderr);
    }
}

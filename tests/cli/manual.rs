//! Every `console` block of the README and the docs, run as a reader would run it.

#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::{BINARY, Folder};

#[test]
fn the_commands_in_the_manual_print_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|file| file.unwrap().path())
        .chain([root.join("README.md")]);
    let search_path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut commands_run = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        let (text, folder) = (fs::read_to_string(&page).unwrap(), Folder::with(&[]));
        std::os::unix::fs::symlink(root.join("examples"), folder.0.path().join("examples"))
            .unwrap();
        let blocks =
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
        for entry in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = entry.split_once('\n').unwrap_or((entry, ""));
            let script =
                format!("exec 2>&1; {}", command.replace("cargo run -q --release --", "graphcert"));
            let output = Command::new("sh")
                .args(["-c", &script])
                .env("PATH", &search_path)
                .current_dir(folder.0.path())
                .output()
                .unwrap();
            assert_eq!(
                String::from_utf8(output.stdout).unwrap().trim_end(),
                shown.trim_end(),
                "{}: {command}",
                page.display()
            );
            commands_run += 1;
        }
    }
    assert!(commands_run >= 8);
}

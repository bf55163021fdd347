//! The JSON Schema in `docs/` and the claims of the Python package, generated from the types.
//! Only tests compile this.

use std::borrow::Cow;

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

use super::claims::CLAIMS;
use super::{Claims, Distance, Eccentricities, FORMAT, Lengths, Proof, Stored, VERSION, VertexMap};
use crate::graph::Length;

impl JsonSchema for Distance {
    fn schema_name() -> Cow<'static, str> {
        "Distance".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"anyOf": [u32::json_schema(generator), {"const": "infinite"}]})
    }
}

impl JsonSchema for Length {
    fn schema_name() -> Cow<'static, str> {
        "Length".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let decimal = json!({"type": "string", "pattern": r"^(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$"});
        json_schema!({"anyOf": [u32::json_schema(generator), decimal, {"const": "infinite"}]})
    }
}

impl<T: JsonSchema, V> JsonSchema for VertexMap<T, V> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}_by_vertex", T::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "object", "additionalProperties": generator.subschema_for::<T>()})
    }
}

impl<V> JsonSchema for Eccentricities<V> {
    fn schema_name() -> Cow<'static, str> {
        "Eccentricities".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"anyOf": [generator.subschema_for::<VertexMap<u32>>(), {"const": "infinite"}]})
    }
}

/// An optional key may be absent but not `null`, numbers have 32 bits, and the descriptions,
/// which are written for Rust, stay behind.
fn tighten(schema: &mut Schema) {
    schema.remove("description");
    schema.remove("default");
    if schema.remove("format").is_some_and(|format| format == "uint32") {
        schema.insert("maximum".into(), u32::MAX.into());
    }
    if let Some(Value::Array(types)) = schema.get("type") {
        schema.insert("type".into(), types[0].clone());
    }
    if let Some(Value::Array(choices)) = schema.get_mut("anyOf") {
        choices.retain(|choice| *choice != json!({"type": "null"}));
    }
}

#[test]
fn the_published_schema_is_that_of_the_types() {
    let mut generator =
        SchemaSettings::draft2020_12().with_transform(RecursiveTransform(tighten)).into_generator();
    let lengths = generator.root_schema_for::<Lengths<String>>().to_value();
    let mut schema =
        generator.into_root_schema_for::<Stored<String, Claims<String>, Vec<Proof>>>().to_value();
    for (key, measured) in lengths["properties"].as_object().unwrap() {
        let claim = &mut schema["$defs"]["Claims"]["properties"][key];
        *claim = json!({"anyOf": [claim, measured]});
    }
    schema["title"] = "A graphcert certificate".into();
    schema["description"] = "The shape alone. certificates.md says when one is valid.".into();
    schema["properties"]["format"] = json!({"const": FORMAT});
    schema["properties"]["version"] = json!({"enum": Vec::from_iter(1..=VERSION)});

    assert_current("docs/certificate.schema.json", &format!("{schema:#}\n"));
}

#[test]
fn the_python_package_has_every_claim() {
    const SPELLINGS: [(&str, &str); 13] = [
        ("VertexMap<u32, V>", "dict[V, u32]"),
        ("VertexMap<Bounds, V>", "dict[V, Bounds]"),
        ("Eccentricities<V>", "dict[V, u32] | Distance"),
        ("Obstruction<V>", "Obstruction"),
        ("[V; 2]", "tuple[V, V]"),
        ("[V; 3]", "tuple[V, V, V]"),
        ("[u32; 2]", "tuple[u32, u32]"),
        ("Bounds", "tuple[u32, u32]"),
        ("Vec<", "list["),
        (">", "]"),
        ("u32", "int"),
        ("Distance", "float"),
        ("V", "Vertex"),
    ];
    let path = "python/graphcert/_claims.py";
    let old = std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut text = old.split_inclusive("UPDATE_SCHEMA=1.\n").next().unwrap().to_owned();
    let lengths = schemars::schema_for!(Lengths<String>).to_value();
    for claim in CLAIMS {
        let spelt = SPELLINGS
            .iter()
            .fold(claim.type_name.to_owned(), |name, (rust, python)| name.replace(rust, python));
        let spelt = match spelt.as_str() {
            _ if lengths["properties"].get(claim.key).is_none() => spelt,
            "float" => "Length".to_owned(),
            _ => spelt.replace("int", "Length"),
        };
        text += &format!("    {}: {spelt} | None = None\n", claim.key);
    }
    assert_current(path, &text);
}

fn assert_current(path: &str, text: &str) {
    let path = format!("{}/{path}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_SCHEMA").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == text,
        "run with UPDATE_SCHEMA=1, and read the diff"
    );
}

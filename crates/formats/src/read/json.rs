//! JSON: a list of points, an array `a[x][y][z]`, a picture as the library takes it, or a complex.

use serde_json::Value;

use super::{facets, points};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::limits::{self, MAX_JSON_BYTES};
use crate::source::{Content, Facets};
use crate::text::quoted;
use crate::values::Values;
use crate::volume::Volume;

/// Brackets also open lists of points in Python's and Mathematica's notation, or one to a line.
pub fn recognise(head: &str) -> bool {
    let mut marks = head.chars().filter(|c| !c.is_whitespace());
    match (marks.next(), marks.next()) {
        (Some('{'), second) => matches!(second, Some('"' | '}') | None),
        (Some('['), Some('[' | ']' | '{') | None) => {
            !serde_json::from_str::<Value>(head).is_err_and(|error| error.is_syntax() && is_loose_list(head))
        }
        _ => head.contains("\"facets\""),
    }
}

/// NumPy prints its rows without commas, and Python allows one after the last.
fn is_loose_list(head: &str) -> bool {
    let marks: String = head.chars().filter(|c| !c.is_whitespace()).collect();
    !marks.contains(['{', '"'])
        && !marks.starts_with("[[[")
        && (marks.contains("][") || marks.ends_with("],]"))
}

pub fn read(text: &str, context: &mut Context) -> Result<Content> {
    if text.len() > MAX_JSON_BYTES {
        refuse!(
            "The JSON is longer than the limit of {} MB. Save it as .npy or CSV.",
            MAX_JSON_BYTES / 1_000_000
        );
    }
    // The parser counts lines by their line feeds.
    let json: Value = serde_json::from_str(&text.replace("\r\n", "\n").replace('\r', "\n")).map_err(
        |error| match error {
            _ if error.is_eof() => Error::cut_short(&format!("its JSON, on line {}", error.line())),
            _ => Error::new(format!("The JSON is not valid: {error}.")),
        },
    )?;
    if let Some(facets) = json.get("facets") {
        return complex(facets, &json["positions"]).map(Content::Complex);
    }
    if let (Some(size), Some(data)) = (json.get("size"), json.get("data")) {
        return picture(size, data).map(Content::Volume);
    }
    match json.get("points").or(json.get("voxels")).unwrap_or(&json) {
        rows @ Value::Array(_) if context.options.as_complex => {
            complex(rows, &Value::Null).map(Content::Complex)
        }
        Value::Array(planes) if planes.first().is_some_and(|plane| plane[0].is_array()) => {
            nested_array(planes).map(Content::Volume)
        }
        Value::Array(list) => {
            let points = each(list, "Point", "two or three whole numbers", point)
                .map_err(|error| facets::offered(error, complex(&json, &Value::Null)))?;
            if list.iter().any(|point| point.as_array().is_some_and(|coordinates| coordinates.len() == 2)) {
                context.note(points::FLAT);
            }
            Ok(Content::Points(points))
        }
        _ => refuse!("The JSON holds neither a list of points, nor “facets”, nor “size” and “data”."),
    }
}

/// Reads every entry of a list, and names the first that is not as `expected`.
fn each<T>(
    list: &[Value],
    entry: &str,
    expected: &str,
    read: impl Fn(&Value) -> Option<T>,
) -> Result<Vec<T>> {
    let fault = |number, value: &Value| {
        format!("{entry} {number}, {}, is not {expected}.", quoted(&value.to_string()))
    };
    list.iter()
        .zip(1..)
        .map(|(value, number)| read(value).ok_or_else(|| Error::new(fault(number, value))))
        .collect()
}

fn list<'a>(value: &'a Value, name: &str) -> Result<&'a [Value]> {
    value
        .as_array()
        .map(Vec::as_slice)
        .ok_or_else(|| Error::new(format!("In the JSON, “{name}” is not a list.")))
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.trim().parse().ok())
}

fn whole(value: &Value) -> Option<i64> {
    points::whole(number(value)?)
}

/// `[x, y, z]`, `[x, y]` or `{"x": …, "y": …, "z": …}`.
fn coordinates<T: Default>(value: &Value, read: impl Fn(&Value) -> Option<T>) -> Option<[T; 3]> {
    let at =
        |index: usize, name: &str| value.get(index).or(value.get(name)).or(value.get(name.to_uppercase()));
    let z = at(2, "z").map_or(Some(T::default()), &read)?;
    value.get(3).is_none().then_some([read(at(0, "x")?)?, read(at(1, "y")?)?, z])
}

fn point(value: &Value) -> Option<[i64; 3]> {
    coordinates(value, whole)
}

fn complex(facets: &Value, positions: &Value) -> Result<Facets> {
    let facet =
        |facet: &Value| facet.as_array()?.iter().map(|vertex| facets::vertex(number(vertex)?)).collect();
    let position = |position: &Value| coordinates(position, |value| number(value).filter(|x| x.is_finite()));
    Ok(Facets {
        facets: each(list(facets, "facets")?, "Facet", "a list of whole numbers", facet)?,
        positions: match positions {
            Value::Null => None,
            _ => Some(each(list(positions, "positions")?, "Position", "two or three numbers", position)?),
        },
    })
}

fn voxel(value: &Value) -> Option<f64> {
    match value {
        Value::Null => Some(f64::NAN),
        Value::Bool(black) => Some(f64::from(*black)),
        _ => number(value),
    }
}

fn picture(size: &Value, data: &Value) -> Result<Volume> {
    let Some(size) = coordinates(size, |side| u64::try_from(whole(side)?).ok()) else {
        refuse!("In the JSON, “size” is not three whole numbers.");
    };
    let size = limits::checked_size(size)?;
    let numbers = each(list(data, "data")?, "Value", "a number", voxel)?;
    let count: usize = size.iter().product();
    if numbers.len() != count {
        refuse!("In the JSON, “size” calls for {count} values, but “data” holds {}.", numbers.len());
    }
    Ok(Volume::new(size, Values::of_numbers(&numbers)))
}

fn nested_array(planes: &[Value]) -> Result<Volume> {
    let length = |value: &Value| value.as_array().map_or(0, Vec::len);
    let size =
        limits::checked_size([planes.len(), length(&planes[0]), length(&planes[0][0])].map(|n| n as u64))?;
    let [_, ny, nz] = size;
    let plane = |plane: &Value| {
        let rows =
            plane.as_array().filter(|rows| rows.len() == ny && rows.iter().all(|row| length(row) == nz))?;
        rows.iter().filter_map(Value::as_array).flatten().map(voxel).collect::<Option<Vec<f64>>>()
    };
    let numbers = each(planes, "Plane", &format!("{ny} lists of {nz} numbers"), plane)?.concat();
    Ok(Volume::new(size, Values::of_numbers(&numbers).gather(0, size, [ny * nz, nz, 1])?))
}

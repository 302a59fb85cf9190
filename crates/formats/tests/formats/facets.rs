//! Lists of facets, and rows that may be either points or facets.

use voxcup_formats::{File, Kind, Options, Question, Source, read, read_with};

use crate::support::{assert_refused, encodings, npy, one, open, part};

const FACETS: [&[i64]; 3] = [&[1, 2, 13], &[13, 4], &[4, 5, 6, 7]];
const BY_NAME: [&str; 2] = ["; CHomP\n{1,2,13}\n{13,4}\n{4,5,6,7}\n", "(1, 2, 13)\n13 4\n\n[4 5 6 7]\n"];
const GAP: [&str; 4] = [
    "manifold_lex_d2_#1=[[1,2,\n  13],[13,4],[4,5,6,7]]\n",
    "## a library, with [[1]] in it\nfacets:=[ [ 1, 2, 1\\\n3 ], [ 13, 4 ],\n [ 4, 5, 6, 7 ] ];\n",
    "LoadPackage(\"simpcomp\");\nc:=SCFromFacets([[1,2,13],[13,4],[4,5,6,7]]);;\n",
    "c := SC( [[1,2,13],[13,4],[4,5,6,7]] );\n",
];
const ROWS: [&str; 4] = [
    "1 2 13\n13 4\n4 5 6 7\n",
    "3\n1,2,13,\n13,4,,\n4,5,6,7\n",
    ",a,b,c,d\n0,1,2,13,\n1,13,4,,\n2,4,5,6,7\n",
    "[[1, 2, 13], [13, 4], [4, 5, 6, 7]]",
];

pub fn samples() -> Vec<Vec<File>> {
    BY_NAME.iter().map(|&text| vec![File::new("a.simp", text)]).chain(GAP.map(one)).collect()
}

pub fn as_complex(bytes: impl Into<Vec<u8>>) -> Source {
    let mut options = Options::default();
    options.as_complex = true;
    read_with(one(bytes), &options).unwrap()
}

#[test]
fn facet_lists_read_alike_however_they_are_saved() {
    for sample in samples() {
        for bytes in encodings(str::from_utf8(&sample[0].bytes).unwrap()) {
            assert_eq!(open(vec![File::new(&sample[0].name, bytes)]).facets().unwrap().facets, FACETS);
        }
    }
    for text in ROWS {
        encodings(text)
            .into_iter()
            .for_each(|bytes| assert_eq!(as_complex(bytes).facets().unwrap().facets, FACETS));
        assert_eq!(read(one(text)).err().unwrap().question(), Some(&Question::Complex), "{text}");
    }
    assert_eq!(as_complex(npy("2, 2", &[1.0, 2.0, 3.0, 4.0])).facets().unwrap().facets, [[1, 3], [2, 4]]);
    assert_refused(one("facets:=[[1,2],\n[2,x]];"), "line 2, “x”");
    assert_refused(one("facets:=[[1,2],[2,3"), "cut short");
}

#[test]
fn a_file_of_several_manifolds_has_parts() {
    let text = "manifold_1=[[1,2]]\n\nmanifold_2=[[3,4]]\n";
    assert_refused(one(text), "“manifold_1”, “manifold_2”");
    assert_eq!(part(one(text), "manifold_2").unwrap().facets().unwrap().facets, [[3, 4]]);
}

#[test]
fn bare_triples_stay_points_and_tell_if_they_close_up() {
    let sphere = open(one("[[1,2,3],[1,2,4],[1,3,4],[2,3,4]]"));
    assert_eq!((sphere.info().kind, sphere.details().points_form_surface), (Kind::Points, true));
    assert!(!open(one("[[1,2,3],[1,2,4],[1,3,4],[2,3,5]]")).details().points_form_surface);
    for text in ["points = [[1, 2, 3], [4, 5, 6]]", "a = [[0, 0, 3], [4, 5, 6]]"] {
        assert_eq!(open(one(text)).info().kind, Kind::Points, "{text}");
    }
}

#[test]
fn labels_may_be_any_safe_integers() {
    let source = open(one(r#"{"facets": [[-2, 9007199254740991]]}"#));
    assert_eq!(source.facets().unwrap().facets, [[-2, (1 << 53) - 1]]);
    assert!(source.complex().is_err());
}

//! Point lists, JSON and Perseus, as people and programs write them.

use voxcup_formats::{Complex, File, Grid, Rule, Selection};

use crate::support::{
    assert_noted, assert_pattern, assert_refused, encodings, one, open, pattern, picture, select,
};

/// Each lists the points (0, 0, 4), (−1, 3, 2) and (1, 0, 2).
const LISTS: &[&str] = &[
    "0 0 4\n-1 3 2\n1 0 2\n",
    "\n  0\t0\t4\t\n\n-1\t3\t2\n+1\t0\t2\n1 0 2 # again\n",
    "0,0,4,\n-1, 3, 2\n,,\n1 ,0 , 2\n",
    "0|0|4\n−1|3|2\n1|0|2\n",
    "0.0e0 0.000 4.0E+00\n-1. 3.0e0 2\n1.0D0 -0 20e-1\n",
    "0,0;0,0;4,0\n-1,0;3,0;2,0\n1,0;0,0;2,0\n",
    "\"0,0\",\"0,0\",\"4,0\"\n\"-1,0\",\"3,0\",\"2,0\"\n\"1,0\",\"0,0\",\"2,0\"\n",
    "Größe 3;;\nX;Y;Z\n0;0;4\n-1;3;2\n1;0;2\n;;\n",
    "sep=;\n;X;Y;Z\n;0;0;4\n;-1;3;2\n;1;0;2\n",
    "3\n0 0 4\n-1 3 2\n1 0 2\n",
    "column 1, column 2, column 3\n0,0,4\n-1,3,2\n1,0,2\n",
    "z,y,x\n4,0,0\n2,3,-1\n2,0,1\n",
    ",x,y,z\n0,0,0,4\n1,-1,3,2\n2,1,0,2\n",
    "\tx\ty\tz\n0\t0\t0\t4\n1\t-1\t3\t2\n2\t1\t0\t2\n",
    ",row,col,slice\n5,0,0,4\n6,-1,3,2\n9,1,0,2\n",
    "Slice,row,col\n4,0,0\n2,-1,3\n2,1,0\n",
    " ,Area,Mean,X,Y,Slice\n1,0,255,0,0,4\n2,0,255,-1,3,2\n3,0,255,1,0,2\nMean,0,255,0,1,2.7\nSD,0,0,1,2,1\n",
    "x,y,z,name\n0,0,4,a\n-1,3,2,b\n1,0,2,c\n0,3,8,Total\n",
    ";a;b;c\n0;0;0;4\n1;-1;3;2\n2;1;0;2\nTotal;0;3;8\n",
    "\t0\t1\t2\n0\t0\t0\t4\n1\t-1\t3\t2\n2\t1\t0\t2\n",
    ",0,1,2\n0,0,0,4\n1,-1,3,2\n2,1,0,2\n",
    "\"x\" \"y\" \"z\"\n\"1\" 0 0 4\n\"2\" -1 3 2\n\"3\" 1 0 2\n",
    "name,X (px),Y (px),Z (px),remark\n\"a, b\",0,0,4,\nc d,-1,3,2,odd\n,1,0,2\n",
    "# One line per voxel\n# X Y Z RRGGBB\n0 0 4 ff00aa\n-1 3 2 000000\n1 0 2 123456\n",
    "# points as x y z\n0 0 4\n-1 3 2\n1 0 2\n",
    "0 0 4 255 0 0\n-1 3 2 0 255 0\n1 0 2 0 0 255\n",
    "; 3 cubes; 2 3; 4\ndimension 3\n(0, 0, 4)\n(-1,3,2)\n(1,0,2)\n",
    "[(0, 0, 4), (-1, 3, 2), (1, 0, 2)]\n",
    "{{0, 0, 4}, {-1, 3, 2},\n {1, 0, 2}}\n",
    "[[ 0  0  4]\n [-1  3  2]\n [ 1  0  2]]\n",
    "[0, 0, 4]\n[-1, 3, 2]\n[1, 0, 2]\n",
    "[[0, 0, 4],\n [-1, 3.0, 2e0],\n [1, 0, 2]]\n",
    r#"{"points": [{"x": 0, "y": 0, "z": 4}, {"z": 2, "y": 3, "x": -1}, {"x": "1", "y": "0", "z": "2"}]}"#,
];

const TRIANGLE: &str =
    r#"{"facets": [[7, 2], [2, 5], [5, 7]], "positions": [[0, 0], [1, 0, 0.5], [0, 1, 0]]}"#;

fn arrays() -> [String; 3] {
    let data = pattern();
    let nested: Vec<Vec<Vec<u8>>> = (0..19)
        .map(|x| (0..5).map(|y| (0..3).map(|z| data[x + 19 * (y + 5 * z)]).collect()).collect())
        .collect();
    let lines: String = data.iter().map(|value| format!("{value}\n")).collect();
    [
        format!("3\n19\n5\n3\n{lines}"),
        format!("{nested:?}"),
        format!(r#"{{"size": [19, 5, 3], "data": {data:?}}}"#),
    ]
}

pub fn samples() -> Vec<Vec<File>> {
    LISTS.iter().map(|&text| text.into()).chain(arrays()).chain([TRIANGLE.into()]).map(one).collect()
}

#[test]
fn lists_read_alike_however_they_are_saved() {
    for list in LISTS {
        for bytes in encodings(list) {
            let mask = picture(&open(vec![File::new(list, bytes)]));
            assert_eq!(mask.origin, Some([-1, 0, 2]), "{list}");
            assert_eq!(mask.black_voxels().collect::<Vec<_>>(), [[2, 0, 0], [0, 3, 0], [1, 0, 2]], "{list}");
        }
    }
}

#[test]
fn a_first_row_of_0_1_2_may_be_a_header() {
    assert_noted(&open(one("0,1,2\n5,5,5\n")), "If it is a header");
}

#[test]
fn a_title_may_be_in_a_code_page() {
    assert_eq!(picture(&open(one(*b"Gr\xf6\xdfe\n1 2 3\n"))).origin, Some([1, 2, 3]));
}

#[test]
fn two_columns_are_a_flat_picture() {
    for list in [
        "x,y\n0,0\n2,1\n",
        ",x,y\n0,0,0\n1,2,1\n",
        ",0,1\n0,0,0\n1,2,1\n",
        "# just x y\n0 0\n2 1\n",
        "(0,0)\n(2,1)\n",
        "[[0,0],[2,1]]",
    ] {
        let source = open(one(list));
        assert_eq!(picture(&source).data, [1, 0, 0, 0, 0, 1]);
        assert_noted(&source, "flat");
    }
}

#[test]
fn a_bad_line_is_named() {
    for (list, cause) in [
        ("0 0 0\n\n2 zero 0\n", "line 3, “zero” is not a number"),
        ("0 zero 0\n1 1 1\n", "line 1, “zero”"),
        ("x,y,z\n0,zero,\n1,1,1\n", "line 2, “zero”"),
        ("0 0 0\n1 0.5 0\n", "line 2, “0.5” is not a whole number"),
        ("0 0 0\n1 nan 0\n", "line 2, “nan”"),
        ("0 0 0\n1 1e300 0\n", "line 2, “1e300” is past the limit"),
        ("0 0 0\n1 1\n", "line 2, the number of values is 2"),
        ("0,0,0\n#N/A,1,1\n", "line 2, “#N/A”"),
        ("// a point\n{\"facets\": [[1]]}", "JSON is not valid"),
        ("x,y,z\n0,0,0\n1,,1\n", "line 3, a coordinate is missing"),
        ("0 0 0 1\n1 1 1 0\n", "line 1, the number of values is 4"),
        ("x\ty\tz\n0\t0\t\n1\t1\t\n", "line 2, the number of values is 2"),
        ("x,y,z\n0,0\n1,1\n", "line 2, the number of values is 2"),
        ("0;0;0\n1,000;2;3\n", "line 2, “1,000” may have a decimal comma"),
        ("[(0,0,0)(1,0,0)]\n", "line 1, there is a cell of CHomP"),
        ("[[0,0,0],\n[1,1,x]]", "line 2"),
        ("[[0,0,0],\n[1,1,1]", "cut short"),
        ("[[0,0,0],[1,1,0.5]]", "Point 2"),
        ("x,y,z\n0,0,0\nTotal,1,1\n1,1,1\n", "line 3, “Total”"),
        (r#"{"facets": [[1, 2.5]]}"#, "Facet 1"),
        ("2\n2\n1\n5\nfive\n", "line 5, “five”"),
        ("2\n2\n2\n5\n", "after 1 of 4"),
        ("2\n1\n1\n5\n6\n", "line 5, there are more values"),
        ("2\n-3\n3\n", "periodic"),
        ("Dear diary\n", "not recognised"),
    ] {
        encodings(list).into_iter().for_each(|bytes| assert_refused(one(bytes), cause));
    }
}

#[test]
fn arrays_in_text_keep_their_axes() {
    arrays().iter().flat_map(|text| encodings(text)).for_each(|bytes| assert_pattern(&open(one(bytes))));
}

#[test]
fn a_cube_that_perseus_never_adds_is_white() {
    assert_eq!(select(&open(one("1\n3\n1\n-1\n4\n")), Rule::Below(2.0)).data, [1, 0, 0]);
    assert_eq!(select(&open(one("1\n3\n0\n-1\ninf\n")), Rule::Below(2.0)).data, [1, 1, 0]);
}

#[test]
fn a_complex_keeps_its_labels_and_positions() {
    let positions = Some(vec![[0.0; 3], [1.0, 0.0, 0.5], [0.0, 1.0, 0.0]]);
    let complex = Complex { facets: vec![vec![7, 2], vec![2, 5], vec![5, 7]], positions };
    assert_eq!(open(one(TRIANGLE)).complex(), Ok(&complex));
}

#[test]
fn points_may_lie_on_the_bcc_grid() {
    let bcc = Selection { grid: Some(Grid::Bcc), ..Selection::default() };
    let mask = open(one("0 0 0\n2 0 0\n")).picture(&bcc).unwrap();
    assert_eq!((mask.size, mask.grid), ([1, 1, 2], Some(Grid::Bcc)));
    assert_eq!(open(one("[[[1]], [[0]], [[1]]]")).picture(&bcc), Ok(mask));
    assert!(open(one("0 0 0\n1 0 0\n")).picture(&bcc).unwrap_err().to_string().contains("parity"));
}

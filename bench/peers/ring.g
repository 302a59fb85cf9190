# Times GAP HAP on the picture A, a list indexed z, y, x, and prints one line of JSON.
LoadPackage("hap");;
start := Runtime();;
R := CohomologyRing(Nerve(ContractedComplex(PurePermutahedralComplex(A))), 2);;
milliseconds := Runtime() - start;;

# HAP's ring comes without its grading. The basis elements of positive degree are the nilpotent ones.
positive := Filtered(BasisVectors(Basis(R)), a -> IsZero(a ^ 4));;
products := Subspace(R, ListX(positive, positive, \*));;
SetPrintFormattingStatus("*stdout*", false);;
Print("{\"seconds\": ", milliseconds, "e-3, \"pieces\": ", Dimension(R) - Length(positive),
      ", \"dimension\": ", Dimension(R), ", \"hb1\": ", Dimension(products), "}\n");
QUIT;

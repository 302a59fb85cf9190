# Times GAP HAP on the picture A, a list indexed z, y, x, and prints one line of JSON.
LoadPackage("hap");;
start := Runtime();;
G := FundamentalGroup(RegularCWComplex(Nerve(ContractedComplex(PurePermutahedralComplex(A)))));;
homology := AbelianInvariants(G);;
alexander := [];;
if homology = [0] then
  alexander := CoefficientsOfLaurentPolynomial(AlexanderPolynomial(G))[1];
fi;
milliseconds := Runtime() - start;;

# HAP's polynomial is monic over Q. The whole one is ±1 at t = 1.
if alexander <> [] then
  alexander := alexander / AbsoluteValue(Sum(alexander)) * SignInt(NumeratorRat(alexander[1]));
fi;
SetPrintFormattingStatus("*stdout*", false);;
Print("{\"seconds\": ", milliseconds, "e-3, \"generators\": ", Length(GeneratorsOfGroup(G)),
      ", \"b1\": ", Length(homology), ", \"alexander\": ", alexander, "}\n");
QUIT;

# Elements of the Monster as words in 3^(1+12).2.Suz:2 and T.

DeclareCategory("IsThreeLocalElement", IsMultiplicativeElementWithInverse
                and IsAssociativeElement and IsFiniteOrderElement);
DeclareAttribute("ThreeLocalLength", IsThreeLocalElement);

InstallTrueMethod(IsGeneratorsOfMagmaWithInverses,
                  CategoryCollections(IsThreeLocalElement));

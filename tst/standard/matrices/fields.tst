# Every operation over every kind of field, against GAP's plain lists.
gap> START_TEST("matrices/fields.tst");
gap> ReadPackage("Monster", "tst/matrices.g");;
gap> T := _MonsterTests.Matrices;;
gap> T.OnFields(F -> T.Arithmetic(F, 1, 1));
[  ]
gap> T.OnFields(F -> T.Arithmetic(F, 5, 67));
[  ]
gap> T.OnFields(F -> T.Echelon(F, 9, 5, 11));
[  ]
gap> T.OnFields(F -> T.Echelon(F, 7, 6, 4));
[  ]
gap> T.OnFields(F -> T.Square(RandomPackedMatrix(F, 1, 1)));
[  ]
gap> T.OnFields(F -> T.Square(RandomPackedMatrix(F, 7, 7)));
[  ]
gap> T.OnFields(F -> T.Square(T.Derogatory(F, 2)));
[  ]
gap> STOP_TEST("matrices/fields.tst");

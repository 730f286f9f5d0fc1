# What the tests of the Griess algebra share.

return rec(
  beta := MonsterElement("d_200h"),

  # A dense vector, with numerators up to <bound> in size.
  RandomRational := {bound, denominator} -> 1 / denominator *
    RationalMonsterVector(List([1 .. 196884], i -> Random(-bound, bound))),

  Distance := {v, w} -> Sqrt((v - w) * (v - w)),

  # beta times its conjugate by the word lies in the class.
  pairs := [["1A", "1"],
    ["2A", "p_127174800*l_2*p_7225800*l_1*t_2*p_89227200*l_1*p_13382600*l_1"],
    ["2B", "p_86828600*l_2*p_187483400*l_1*t_1*p_8097800*l_1*p_51600*l_1"],
    ["3A", Concatenation(
      "p_81058800*l_2*p_157117400*l_1*t_2*p_30639400*l_2*p_79904400*l_1*",
      "t_1*p_95577000*l_2*p_70021600*l_1*t_2*p_43841200*l_1*p_148911400*l_1")],
    ["3C", Concatenation(
      "p_163060400*l_2*p_181133000*l_1*t_1*p_171999800*l_1*p_74752400*",
      "l_1*t_1*p_81286200*l_1*p_116938000*l_1")],
    ["4A", "p_73496400*l_2*p_5081400*l_1*t_1*p_60628200*l_1*p_25545600*l_1"],
    ["4B", "p_11625200*l_2*p_463200*l_1*t_2*p_49049200*l_1*p_65838600*l_1"],
    ["5A", Concatenation(
      "p_69714400*l_1*p_90780200*l_1*t_1*p_48098600*l_1*p_165017000*l_1*",
      "t_2*p_326400*l_1*p_42521600*l_1")],
    ["6A", Concatenation(
      "p_3447000*l_1*p_69109000*l_1*t_1*p_23572000*l_1*p_10830200*l_1*",
      "t_1*p_34038800*l_1*p_2403000*l_1")]]);

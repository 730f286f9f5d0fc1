# Published presentations, each with a subgroup of small index. They are
# collected, with these sources, in L. H. Soicher's tcenum.
#
# [S85] L. H. Soicher, Presentations of some finite groups, thesis, Cambridge
#       1985.
# [S87] L. H. Soicher, J. Algebra 108 (1987), 310-316.
# [S91] L. H. Soicher, Bull. London Math. Soc. 23 (1991), 235-238.
# [CNS] J. H. Conway, S. P. Norton, L. H. Soicher, The Bimonster, the group Y555
#       and the projective plane of order 3, in Computers in Algebra, 1988.
# [CP]  J. H. Conway, A. D. Pritchard, Hyperbolic reflections for the Bimonster
#       and 3Fi24, in Groups, Combinatorics and Geometry, 1992.
# [BC]  J. N. Bray, R. T. Curtis, J. Algebra 268 (2003), 723-743.
# [BCM] J. D. Bradley, R. T. Curtis, M. Aslam Malik, J. London Math. Soc. 82
#       (2010), 643-662.
# [Web] R. A. Wilson et al., ATLAS of Finite Group Representations.

_Sporadic@.Presentations := function()
  local Coxeter, Join, spider, conway, co2, co3, m24;
  Join := Concatenation;
  Coxeter := function(paths, relators, subgroup)
    local letters;
    letters := Set(Filtered(Join(paths), IsAlphaChar));
    return rec(letters := letters, involutions := letters, coxeter := paths,
               relators := relators, subgroup := List(subgroup, c -> [c]));
  end;
  spider := ["(abcafgajk)^10"];
  conway := ["(abe)^3", "(abc)^5", "(bcd)^5", "(bce)^5", "(acde)^4",
    "(abce)^8"];
  co2 := Join(conway, ["a(cf)^2", "e(bg)^2", "b(ef)^3", "(baefg)^3"]);
  co3 := Join(conway, ["d(bh)^2", "d(aeh)^3"]);
  m24 := ["a3b5c3d3f4c3e4a", "e6f4g4b"];
  return rec(
    # [S85], over M23, McL, McL, M22:2, U3(3):2 and G2(4):2.
    M24 := Coxeter(m24, Join(co2, ["(bcef)^4"]), "abcdef"),
    Co2 := Coxeter(m24, Join(co2, ["(cef)^7"]), "abcdef"),
    Co3 := Coxeter(["a3b5c3d3f4c3e4a", "e6f6h4b", "a3h"],
      Join(co3, ["a(cf)^2", "b(ef)^3", "(adfh)^3", "(cef)^7"]), "abcdef"),
    ("HS.2") := Coxeter(["a3b5c3d", "c3e4a3h4b4g"], Join(co3, ["e(bg)^2"]),
      "abcdeg"),
    ("J2.2") := Coxeter(["a3b3c8d3e3f"], ["a(cd)^4", "(bcde)^8"], "abcde"),
    ("Suz.2") := Coxeter(["a3b3c8d3e3f3g3h"],
      ["a(cd)^4", "(bcde)^8", "(bcdcdefgh)^13"], "abcdefg"),
    # [S87], due to Conway and Parker, over L2(11).
    J1 := Coxeter(["a3b5c3d5e"], ["a(cde)^5", "(abc)^5", "(bcd)^5"], "abcd"),
    # [S91], over 3.S7 x 2.
    ("He.2") := Coxeter(["a4b3c10d3e", "d3f8t"],
      ["e(ft)^4", "e(abc)^3", "a(cd)^5", "(cdftft)^4", "(cde)^5"], "abcdet"),
    # [CNS], over 2.Fi22.
    Fi23 := Coxeter(["e3d3c3b3a3f3g3h", "a3j3k"],
      Join(spider, ["(cbafghj)^9"]), "abcdfghjk"),
    # [CNS], with the symmetry t of the diagram, over O7(3).
    ("Fi22.2") := rec(letters := "abcdfghjkt", involutions := "abcdfghjkt",
      coxeter := ["d3c3b3a3f3g3h", "a3j3k"],
      relators := Join(spider, ["(cbafghj)^9", "(gfabcdj)^9", "b^tf", "c^tg",
                                "d^th", "[a, t]", "[j, t]", "[k, t]"]),
      subgroup := ["a", "b", "c", "f", "g", "h", "j", "k"]),
    # [CP] presents 3.Fi24. The last word generates the normal subgroup of order
    # 3, so the subgroup is S3 x Fi23 and the action is that of Fi24. The
    # redundant nodes y and z shorten the enumeration.
    Fi24 := rec(letters := "abcdefghijkyz", involutions := "abcdefghijkyz",
      coxeter := ["y3e3d3c3b3a3f3g3h3i3z", "a3j3k"], stride := 64,
      relators := Join(spider, ["y(gfabcdj)^9", "z(cbafghj)^9"]),
      subgroup := ["a", "b", "c", "d", "e", "f", "g", "h", "j", "k", "y", "z",
                   "(afghizabcdeajk)^17"]),
    # [Web], without a subgroup.
    ("J3.2") := rec(letters := "cd", involutions := "c", subgroup := [],
      relators := ["d^3", "(cd)^24", "[c, d]^9", "(cd(cdcd^-1)^2)^4",
        "(cdcdcd^-1(cdcd(cd^-1)^2)^2)^2", "[c, (dc)^4(d^-1c)^2d]^2",
        "[c, d(cd^-1)^2(cd)^4]^2"]),
    # [BCM], over 2F4(2).
    Ru := rec(letters := "uvt", involutions := "vt",
      relators := ["u^4", "(uv)^7", "(u^2v)^3", "[t, vuv]", "[t, v^u]",
        "(ut)^10", "(uvut)^13", "(u[t, u^-1][t^(u^2), [u^-1, t]])^3",
        "(ut^(uv)(tu^2)^4t^(uv))^2", "(uvtv[t^(uv), u]^2)^2"],
      subgroup := ["t", "u", "(t^(uvu)vtv[t, u]^2vtv)^2"]),
    # [BC], over 4.HS:2.
    ("HN.2") := rec(letters := "xyzta", involutions := "z",
      relators := ["y^6", "x^2yx^2y^-1", "[x, y]^3", "((y^2)^xy^3)^3",
        "(xy)^8", "(xyxy^3)^4", "(zx)^2", "[z, yxyxy^2xy^-1]x^-2",
        "z(z^(y^3xyxy)x)^3", "t^5", "t^xt^2", "[t, y]", "(zt)^3", "a^-2x^2",
        "[a, x]", "[a, y]", "z^azx^2", "t^at^-2"],
      subgroup := ["x", "y", "z", "a"]));
end;

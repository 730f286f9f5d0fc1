#@local g, word
# A million letters, a fifth of them tau
gap> word := "p_123456789*l_1*x_5a5h*t_1*y_321h";; g := MonsterElement(word);;
gap> MonsterElement(JoinStringsWithSeparator(
>   ListWithIdenticalEntries(200000, word), "*")) = g ^ 200000;
true

# Composition, socle and radical series.

DeclareGlobalFunction("ModuleCompositionSeries");
DeclareGlobalFunction("ModuleSocleSeries");
DeclareGlobalFunction("ModuleRadicalSeries");

# The 3-local construction follows S. Linton, R. Parker, P. Walsh and R. Wilson,
# Computer construction of the Monster, J. Group Theory 1 (1998). The files of
# this folder cite its sections.

_ThreeLocal@.IsCompact := NewCategory("IsThreeLocalCompactElement",
  IsMultiplicativeElementWithInverse and IsAssociativeElement);

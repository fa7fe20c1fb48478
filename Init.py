"""FreeCAD runs this at launch. Stored chains import their own modules, unless they were saved without DimChain."""

import dimchain.objects.recovery  # noqa: F401

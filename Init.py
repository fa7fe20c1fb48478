"""FreeCAD runs this at launch. There is nothing to set up: stored chains import their own modules."""

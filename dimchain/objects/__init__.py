"""Document objects and their stored format. Module and class names here are part of the file format."""

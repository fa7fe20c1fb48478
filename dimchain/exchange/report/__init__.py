"""Reports: one description of the content, drawn as HTML or PDF."""

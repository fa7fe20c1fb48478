"""Inside one part: how its driving dimensions move its faces, edges and vertices."""

"""The workbench: commands, panels, the tree and the 3D view. It edits documents only through `dimchain.api`."""

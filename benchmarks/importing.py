"""Importing 1,000 and 10,000 links into a document, beside adding as many empty objects. Needs FreeCAD."""

import time

import FreeCAD

from dimchain import api

if __name__ == "__main__":
    for count in (1000, 10_000):
        rows = "".join(f"L{i},{1 + i % 97},0.05,-0.1,{(-1) ** i}\n" for i in range(count))
        doc, plain = FreeCAD.newDocument(), FreeCAD.newDocument()
        start = time.process_time()
        api.paste_chains(doc, f"name,nominal,upper,lower,ratio\n{rows}")
        middle = time.process_time()
        for _ in range(count):
            plain.addObject("App::FeaturePython", "Empty")
        print(f"{count} links: {middle - start:.2f} s; as many empty objects: {time.process_time() - middle:.2f} s")

from dimchain.gui import workbench

workbench.register()
